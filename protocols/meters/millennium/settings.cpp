#include "protocols/meters/millennium/settings.h"

#include "protocols/etp/text.h"
#include "protocols/meters/millennium/unit_table.h"
#include <QRegularExpression>

namespace flowsmith::millennium {
namespace {

etp::Query queryFor(const Parameter &parameter, const QString &mnemonic)
{
    etp::Query query{.command = mnemonic + '?',
                     .fields = parameter.wire["fields"].toInt(1),
                     .moves = parameter.parameterClass == ParameterClass::Volatile};
    if (parameter.group.isEmpty())
        query.fields = 0;
    if (!parameter.isNumeric())
        query.answerLength = std::max(parameter.limits.maximumLength, 20);
    return query;
}

} // namespace

bool Settings::isExpected(const Parameter &parameter) const
{
    const QString manual = parameter.wire["manual"].toString();
    return manual.isEmpty() || manual == (m_model == Model::McCrometer ? "mccrometer" : "isoil");
}

void Settings::forgetFirmware()
{
    m_spellings.clear();
    m_missing.clear();
    m_rangeSteps.clear();
    m_dateFormat.reset();
}

Result<ParameterValues> Settings::read(const QList<Parameter> &parameters)
{
    ParameterValues values;
    FS_CHECK(askInto(values, parameters));
    FS_CHECK(addUnits(values, parameters));
    return values;
}

Result<ParameterValue> Settings::readOne(const QString &key)
{
    FS_TRY(const ParameterValues values, read({*m_profile.findParameter(key)}));
    const ParameterValue value = values.value(key);
    return value.problem ? fail(*value.problem) : Result<ParameterValue>(value);
}

/// Asks for those that `values` lacks.
Result<> Settings::askInto(ParameterValues &values, QList<Parameter> parameters)
{
    parameters.removeIf([&](const Parameter &parameter) { return values.contains(parameter.key); });
    // One unknown name spoils a line's count, so the likely, the unlikely and the doubtful each keep to
    // themselves.
    QMap<QString, QList<Parameter>> companies;
    for (const Parameter &parameter : std::as_const(parameters)) {
        if (m_missing.contains(parameter.key))
            values.insert(parameter.key, ParameterValue::failed(etp::Master::unknownName().error()));
        else if (m_master.isKnown(spelling(parameter))
                 || (isExpected(parameter) && parameter.aliases.isEmpty()))
            companies["likely"].append(parameter);
        else
            companies[isExpected(parameter) ? parameter.key : "unlikely"].append(parameter);
    }
    QList<Parameter> respelled;
    for (QList<Parameter> &company : companies) {
        // A number right behind a label, as in "6:m3,3", reads like a decimal comma and would split the line.
        std::stable_partition(company.begin(), company.end(),
                              [](const Parameter &parameter) { return parameter.type != ValueType::Choice; });
        QList<etp::Query> queries;
        for (const Parameter &parameter : std::as_const(company))
            queries.append(queryFor(parameter, spelling(parameter)));
        FS_TRY(const QList<etp::Answer> answers, m_master.ask(queries));
        for (qsizetype i = 0; i < company.size(); ++i) {
            const Parameter &parameter = company[i];
            const bool isUnknown = etp::Master::isUnknownName(answers[i]);
            if (isUnknown && !parameter.aliases.isEmpty() && !m_spellings.contains(parameter.key)) {
                m_spellings.insert(parameter.key, parameter.aliases.first());
                respelled.append(parameter);
                continue;
            }
            if (isUnknown)
                m_missing.insert(parameter.key);
            const auto value =
                answers[i].and_then([&](const QString &text) { return interpret(parameter, text); });
            FS_CHECK(checkContact(value));
            values.insert(parameter.key, value ? *value : ParameterValue::failed(value.error()));
        }
    }
    return respelled.isEmpty() ? Result<>() : askInto(values, respelled);
}

Result<> Settings::addUnits(ParameterValues &values, const QList<Parameter> &parameters)
{
    for (const Parameter &parameter : parameters) {
        const QString unitKey = parameter.wire["unit"].toString();
        if (unitKey.isEmpty() || values.value(parameter.key).problem
            || !values.value(parameter.key).unit.isEmpty())
            continue;
        FS_CHECK(askInto(values, {*m_profile.findParameter(unitKey)}));
        values[parameter.key].unit = listedUnit(values.value(unitKey).label);
    }
    return {};
}

Result<ParameterValue> Settings::interpret(const Parameter &parameter, const QString &text)
{
    const auto unreadable = [&] {
        return fail(ErrorKind::Refused, Tr::tr("The converter's answer \"%1\" is not understood.")
                                            .arg(parameter.isSecret() ? "***" : text));
    };
    if (parameter.type == ValueType::DateTime) {
        const auto format = dateFormat();
        FS_CHECK(checkContact(format));
        if (!format && etp::DateFormat::yearIn(text) != etp::DateFormat::Year::FullAndFirst) {
            return fail(
                ErrorKind::Refused,
                Tr::tr("The converter shows \"%1\", and does not tell the order of day, month and year.")
                    .arg(text));
        }
        const QDateTime time = format ? format->parse(text) : etp::DateFormat::guess(text);
        return time.isValid() ? Result<ParameterValue>(ParameterValue{formatMeterTime(time)}) : unreadable();
    }
    // These units can be anything, a currency too.
    static const QRegularExpression unitFirst(R"(^(?!\s*[+-]?[\d.]+\s*,)[^,]*,)");
    const bool leadsWithUnit = parameter.wire["fields"].toInt() == 2 && text.contains(unitFirst);
    auto value = parseListedValue(parameter, leadsWithUnit ? text.section(',', 1) : text);
    if (!value)
        return unreadable();
    if (leadsWithUnit)
        value->unit = listedUnit(text.section(',', 0, 0));
    // Some firmware drops a number's trailing zeros, but not those of its range.
    if (value->resolution && !text.contains('.'))
        value->resolution = std::min(*value->resolution, m_rangeSteps.value(parameter.key, 1));
    if (spelling(parameter) != parameter.ref)
        value->ref = spelling(parameter);
    return value;
}

Result<etp::DateFormat> Settings::dateFormat()
{
    if (m_dateFormat)
        return *m_dateFormat;
    auto pattern = m_master.askOne({.command = "DTIME=?", .fields = 0});
    if (!pattern && (m_model != Model::McCrometer || !wasRefused(pattern)))
        return fail(pattern.error());
    m_dateFormat = etp::DateFormat::fromPattern(pattern.value_or(QString()));
    if (!m_dateFormat && m_model == Model::McCrometer)
        m_dateFormat = etp::DateFormat::fromPattern("YYYY/MM/DD HH:MM:SS");
    if (!m_dateFormat)
        return fail(ErrorKind::Refused,
                    Tr::tr("The converter's answer \"%1\" is not understood.").arg(*pattern));
    return *m_dateFormat;
}

Result<Limits> Settings::limits(const Parameter &parameter)
{
    if (parameter.type == ValueType::DateTime || parameter.group.isEmpty())
        return parameter.limits;
    const auto answer = m_master.askOne({.command = spelling(parameter) + "=?", .fields = 0});
    if (!answer && answer.error().meterCode == int(etp::ResultCode::BufferFull)
        && parameter.key == "flow_unit")
        return flowUnitsByManual();
    static const QRegularExpression decimalRange(R"(\.(\d+)\s*<>\s*[+-]?\d*\.(\d+))");
    if (const auto range = decimalRange.match(answer.value_or(QString())); range.hasMatch()) {
        const auto decimals = int(std::min(range.capturedLength(1), range.capturedLength(2)));
        m_rangeSteps[parameter.key] = Value::fromScaled(1, decimals).toDouble();
    }
    return answer.map([&](const QString &text) { return etp::parseLimits(text, parameter.limits); });
}

Result<Limits> Settings::flowUnitsByManual()
{
    FS_TRY(const ParameterValue type, readOne("flow_unit_type"));
    FS_TRY(const ParameterValue unit, readOne("flow_unit"));
    const Limits table{.choices = documentedFlowUnits(type.value.toInteger())};
    // Only McCrometer prints the table, so the converter's present unit must bear it out.
    return listedUnit(table.choiceLabel(unit.value.toInteger())) == listedUnit(unit.label) ? table : Limits();
}

Result<Value> Settings::normalize(const Parameter &parameter, const Value &value)
{
    static const QRegularExpression ipAddress(R"(\A((25[0-5]|2[0-4]\d|[01]?\d?\d)(\.(?!\z)|\z)){4}\z)");
    if (parameter.type != ValueType::Text)
        return value;
    // These would end the value, and let the rest run as a second command.
    const QString reserved = parameter.group.isEmpty() ? ",=?" : ",=?:";
    const QString text = value.toString().trimmed();
    const bool isSymbol = parameter.group.isEmpty() || parameter.wire["fixedLength"].toBool();
    for (const QChar c : parameter.wire["fixedLength"].toBool() ? value.toString() : text) {
        // Units and currencies have Latin-1 signs, such as that of degrees.
        const bool isSign = c.unicode() > 0xA0 && c.unicode() <= 0xFF && (isSymbol || !c.isLetter());
        if (c < ' ' || (c > '~' && !isSign) || reserved.contains(c))
            return fail(ErrorKind::BadInput,
                        Tr::tr("The converter cannot take the character \"%1\" in a text.").arg(c));
    }
    if (parameter.wire["ip"].toBool() && !ipAddress.match(text).hasMatch())
        return fail(ErrorKind::BadInput, Tr::tr("\"%1\" is not an IP address.").arg(text));
    const auto parsed = parseListedValue(parameter, value.toString());
    return parsed ? Result<Value>(parsed->value) : fail(ErrorKind::BadInput, parsed.error().message);
}

/// A setting that no manual lists is kept as it is printed, such as "90.0 °C". It takes only the number.
Result<QString> Settings::withoutUnit(const Parameter &parameter, const QString &text)
{
    static const QRegularExpression digits(R"([+-]?\d*\.?\d+)");
    const auto wanted = parseListedValue({}, text);
    if (!wanted || wanted->unit.isEmpty())
        return text;
    const auto help = m_master.askOne({.command = spelling(parameter) + "=?", .fields = 0});
    FS_CHECK(checkContact(help));
    if (help && !help->contains("<>"))
        return text;
    FS_TRY(const QString shown, m_master.askOne({.command = spelling(parameter) + '?', .fields = 0}));
    if (const auto held = parseListedValue({}, shown); !held || held->unit != wanted->unit) {
        return fail(ErrorKind::Refused,
                    Tr::tr("Not written: %1 is in another unit than the meter's %2.").arg(text, shown));
    }
    return digits.match(text).captured();
}

Result<> Settings::write(const Parameter &parameter, const Value &value, etp::LineKind kind)
{
    QString text = value.toString();
    const bool isTime = parameter.type == ValueType::DateTime;
    if (isTime) {
        FS_TRY(const etp::DateFormat format, dateFormat());
        const QDateTime time = parseMeterTime(text).addSecs(format.hasSeconds() ? 0 : 30);
        if (time < etp::converterEpoch() || time >= etp::converterEpoch().addYears(100))
            return fail(ErrorKind::BadInput, Tr::tr("The converter's clock runs from 1992 to 2091."));
        text = format.format(time);
    }
    if (parameter.group.isEmpty()) {
        FS_TRY(text, withoutUnit(parameter, text));
    }
    // Whatever else it answers, the read-back tells what it holds.
    FS_CHECK(m_master.set(spelling(parameter), text, kind));
    return {};
}

} // namespace flowsmith::millennium
