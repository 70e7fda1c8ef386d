#include "protocols/meters/millennium/simulator/text_port.h"

#include <QRegularExpression>

namespace flowsmith::millennium::sim {
namespace {

QString helpText(const Setting &setting)
{
    QStringList options;
    switch (setting.kind) {
    case Setting::Kind::Number:
        return QString::number(setting.minimum, 'f', setting.decimals) + " <> "
               + QString::number(setting.maximum, 'f', setting.decimals)
               + (setting.unit.isEmpty() ? QString() : " (" + setting.unit + ')');
    case Setting::Kind::Option:
        for (const QString &option : setting.options)
            options.append(QString::number(options.size()) + ':' + option);
        return options.join(',');
    case Setting::Kind::Text:
        return QString("MAX %1 CHR STRING").arg(setting.maximum);
    case Setting::Kind::FixedText:
        return QString("%1 CHR STRING").arg(setting.maximum);
    case Setting::Kind::Address:
        break;
    }
    return "xxx.xxx.xxx.xxx";
}

QString alarmText(quint32 flags)
{
    if (flags == 0x000300FF)
        return "SYSTEM STARTUP";
    static const QMap<int, QString> names{
        {1, "MAX FLOW"}, {2, "MIN FLOW"}, {3, "OVERFLOW"}, {6, "PIPE EMPTY"}, {17, "POWER SUPPLY"}};
    QStringList alarms;
    for (const auto &[bit, name] : names.asKeyValueRange()) {
        if ((flags >> bit) & 1)
            alarms.append(name);
    }
    return alarms.isEmpty() ? "NO ALARM" : alarms.join(',');
}

} // namespace

void TextPort::seal()
{
    m_factoryData = m_userData = m_converter.settings;
}

QByteArray TextPort::execute(const QByteArray &line, qsizetype longestAnswer)
{
    static const QRegularExpression form(R"(^([A-Za-z0-9]{5})(\?$|=\?$|=(.*)$))");
    m_unlocked = !m_converter.settings.isOn("L2ACD");
    QStringList answers;
    for (const QString &sequence : QString::fromLatin1(line).remove('\n').split(',')) {
        const auto match = form.match(sequence);
        const Command::Operator operation = match.captured(2) == "?"    ? Command::Read
                                            : match.captured(2) == "=?" ? Command::Help
                                                                        : Command::Set;
        if (const Reply reply = match.hasMatch()
                                    ? answer({match.captured(1).toUpper(), operation, match.captured(3)})
                                    : std::nullopt)
            answers.append(*reply);
    }
    if (answers.isEmpty())
        return {};
    const QByteArray text = answers.join(',').toLatin1();
    const bool isTerminalListing =
        longestAnswer >= 1000 && (line.toUpper().endsWith("CFLST?") || line.toUpper().endsWith("CLIST?"));
    return (text.size() > longestAnswer && !isTerminalListing ? "6:BUFFER FULL" : text) + "\r\n";
}

TextPort::Reply TextPort::answer(const Command &command)
{
    if (command.name == "ACODE" && command.operation == Command::Set) {
        m_unlocked = m_unlocked || command.value.toDouble() == m_converter.settings["L2ACD"].number();
        return m_otherDialect ? Reply() : resultText(m_unlocked ? Outcome::Ok : Outcome::AccessError);
    }
    if (quirks.refused.contains(command.name))
        return resultText(Outcome::AccessError);
    if (quirks.ignored.contains(command.name) && command.operation == Command::Set)
        return resultText(Outcome::Ok);
    for (const auto part : {&TextPort::answerList, &TextPort::answerSetting, &TextPort::answerProcessValue,
                            &TextPort::answerClock, &TextPort::answerLog, &TextPort::answerOneShot}) {
        if (Reply reply = std::invoke(part, this, command))
            return reply;
    }
    return std::nullopt;
}

TextPort::Reply TextPort::answerSetting(const Command &command)
{
    Configuration &settings = m_converter.settings;
    if (!settings.knows(command.name))
        return std::nullopt;
    const Setting setting = settings[command.name];
    if (!m_unlocked)
        return resultText(Outcome::AccessError);
    if (command.operation == Command::Set)
        return resultText(settings.set(command.name, command.value.section(':', 0, 0)));
    if (!settings.isEnabled(command.name) || (command.name == "GPPSW" && command.operation == Command::Read))
        return resultText(Outcome::CommandError);
    return command.operation == Command::Read ? shownValue(setting) : helpText(setting);
}

QString TextPort::flowText(double flow) const
{
    return m_converter.settings.flowUnit().symbol + ','
           + QString::number(flow, 'f', m_converter.settings["FRFS1"].decimals);
}

QString TextPort::totalText(quint32 count, int decimals) const
{
    return QString::number(count / std::pow(10.0, decimals), 'f', decimals);
}

TextPort::Reply TextPort::answerProcessValue(const Command &command)
{
    const Converter &meter = m_converter;
    const Configuration &settings = meter.settings;
    const int decimals = settings["VTDPP"].text.toInt();
    const auto total = [&](Totalizer totalizer) {
        return settings.totalUnit().symbol + ',' + totalText(meter.count(totalizer), decimals)
               + (!quirks.padsTotals ? ""
                  : decimals > 0     ? "00"
                                     : ".00");
    };
    const auto percent = [&](bool withCutOff) {
        return "%," + QString::number(meter.percent(withCutOff), 'f', 2);
    };
    const auto money = [&](Totalizer totalizer, const char *price) {
        const double amount =
            totalText(meter.count(totalizer), decimals).toDouble() * settings[price].number();
        return settings.isOn("TCMDE") ? settings["CUSYT"].label() + ',' + QString::number(amount, 'f', 2)
                                      : resultText(Outcome::CommandError);
    };
    // These are the identities of the manuals' examples.
    const QString software = isMcCrometer()       ? " VER.3.01.0500 Nov  3 2014 13:38:54"
                             : meter.is("ML 110") ? " VER.3.60 Apr 14 2008"
                                                  : " VER.3.60 May 15 2007";
    // Each is worked out only when it is asked for, since seeded tests ask millions of times.
    QHash<QString, std::function<QString()>> values{
        {"MODSV", [&] { return meter.model + software; }},
        {"SRNUM", [&] { return meter.serial; }},
        {"TONTM", [] { return "18342"; }},
        {"FRVPC", [&] { return percent(true); }},
        {"FRVTU", [&] { return flowText(meter.flow()); }},
        {"VTTPV", [&] { return total(TotalForward); }},
        {"VTPPV", [&] { return total(PartialForward); }},
        {"VTTNV", [&] { return total(TotalReverse); }},
        {"VTPNV", [&] { return total(PartialReverse); }},
        {"ALARM", [&] { return quirks.numberedAlarms ? "6,7" : alarmText(meter.processFlags()); }}};
    if (isMcCrometer()) {
        values.insert({{"FRVPX", [&] { return percent(false); }},
                       {"FRVTX", [&] { return flowText(meter.flow(false)); }},
                       {"INSRD", [] { return "0:OFF"; }}});
    } else {
        const auto range = [&] {
            return !settings.isEnabled("FRFS2") ? resultText(Outcome::CommandError)
                   : meter.isOnSecondRange()    ? "2"
                                                : "1";
        };
        values.insert({{"FRSRN", range},
                       {"CUTPV", [&] { return money(PartialForward, "CUPCF"); }},
                       {"CUTNV", [&] { return money(PartialReverse, "CUNCF"); }},
                       {"AIN1V", [&] { return settings["A1MUV"].label() + ",4.20"; }},
                       {"BATTS", [] { return "%,87"; }}});
    }
    if (!values.contains(command.name))
        return std::nullopt;
    if (command.operation == Command::Read)
        return values[command.name]();
    if (!command.name.startsWith("FRVP"))
        return resultText(Outcome::CommandError);
    if (command.operation == Command::Help)
        return "-125.00 <> 125.00 (%)";
    bool isNumber = false;
    const double wanted = command.value.toDouble(&isNumber);
    if (!isNumber || std::abs(wanted) > 125 || !meter.isSimulating())
        return resultText(Outcome::ParameterError);
    m_converter.simulatedPercent = wanted;
    return resultText(Outcome::Ok);
}

QString TextPort::timePattern() const
{
    return isMcCrometer() != m_otherDialect ? "yyyy/MM/dd HH:mm:ss" : "dd/MM/yy HH:mm";
}

TextPort::Reply TextPort::answerClock(const Command &command)
{
    const bool isClock = command.name == "DTIME";
    if (!isClock && (isMcCrometer() || (command.name != "DLTST" && command.name != "DLTPT")))
        return std::nullopt;
    if (!m_unlocked || !m_converter.settings.isOn("DLOGE"))
        return resultText(m_unlocked ? Outcome::CommandError : Outcome::AccessError);
    if (command.operation == Command::Help)
        return quirks.hidesDateFormat ? QString("17 CHR STRING") : timePattern().toUpper();
    if (command.operation == Command::Set) {
        const bool hasCentury = timePattern().startsWith("yyyy");
        const QString date = command.value.section(' ', 0, 0);
        QDateTime time =
            meterTime(hasCentury ? QDate::fromString(date, "yyyy/MM/dd")
                                 : QDate::fromString(QString(date).insert(6, "20"), "dd/MM/yyyy"),
                      QTime::fromString(command.value.section(' ', 1), timePattern().section(' ', 1)));
        // As the manual warns, a malformed time is no error, only a wrong time.
        if (!time.isValid())
            time = meterTime(QDate(1992, 1, 1), QTime(0, 0));
        if (isClock)
            m_converter.setClock(time);
        else
            m_stepTimes[command.name] = time;
    }
    const QDateTime never = meterTime(QDate(2000, 1, 1), QTime(0, 0));
    return QLocale::c().toString(isClock ? m_converter.now() : m_stepTimes.value(command.name, never),
                                 timePattern());
}

TextPort::Reply TextPort::answerLog(const Command &command)
{
    const QString &name = command.name;
    if (name != "DLDRD" && name != "DLERD" && name != "DLMRD" && (name != "DLYRD" || isMcCrometer()))
        return std::nullopt;
    if (!m_converter.settings.isOn("DLOGE") || m_converter.is("ML 3F1")
        || (name == "DLMRD" && command.operation != Command::Read))
        return resultText(Outcome::CommandError);
    if (name == "DLMRD")
        return flowText(m_converter.highestFlow()) + ',' + flowText(m_converter.lowestFlow());

    const QList<DataRecord> &data = name == "DLDRD" ? m_converter.dataLog : m_converter.dynamicLog;
    const qsizetype count = name == "DLERD" ? m_converter.eventLog.size() : data.size();
    const int first = m_otherDialect ? 0 : 1;
    if (command.operation == Command::Read)
        return QString::number(count);
    if (command.operation == Command::Help)
        return QString("%1 <> %2")
            .arg(first)
            .arg(std::max<qsizetype>(count, name == "DLERD" ? 64 : 32) + first - 1);
    const int index = command.value.toInt() - first;
    if (index < 0 || index >= count)
        return resultText(Outcome::ParameterError);
    const auto stamp = [&](const QDateTime &time) {
        return QLocale::c().toString(time, timePattern()).replace(' ', ',') + ',';
    };
    if (name == "DLERD")
        return stamp(m_converter.eventLog[index].time) + alarmText(m_converter.eventLog[index].flags);
    const DataRecord &record = data[index];
    if (m_otherDialect) {
        return command.value + ',' + stamp(record.time)
               + QStringList{totalText(record.forward, record.totalDecimals),
                             totalText(record.reverse, record.totalDecimals), record.totalUnit,
                             QString::number(record.flow, 'f', 2), record.flowUnit}
                     .join(',');
    }
    return stamp(record.time)
           + QStringList{record.totalUnit, totalText(record.forward, record.totalDecimals),
                         record.totalUnit, totalText(record.reverse, record.totalDecimals),
                         record.flowUnit,  QString::number(record.flow, 'f', 2)}
                 .join(',');
}

TextPort::Reply TextPort::answerOneShot(const Command &command)
{
    static const QStringList common =
        QString("VTTPR VTTNR DLDRE DLERE CALIC ATSIC LFDIC LUDIC SUDIC").split(' ');
    static const QStringList millenniumOnly =
        QString("SZPCC SZPCR VTPPR VTPNR DLYRE DLMRE DTSON DTSOF SPDSC STBYC GPDTS GPCFS SFDIC CMRIC")
            .split(' ');
    const QString &name = command.name;
    if (!common.contains(name) && (isMcCrometer() || !millenniumOnly.contains(name)))
        return std::nullopt;
    const bool needsCode = name != "CALIC" && name != "DLERE";
    if ((needsCode && !m_unlocked) || name == "SFDIC" || name == "CMRIC")
        return resultText(Outcome::AccessError);
    if (name == "ATSIC" && isMcCrometer())
        return resultText(command.operation == Command::Read ? carryOut(name) : Outcome::CommandError);
    if (command.operation == Command::Help)
        return "1:EXECUTE";
    if (command.operation == Command::Read && (name == "CALIC" || name == "SZPCC" || name == "DTSON"))
        return QString::number(int(name == "DTSON" ? m_stepTest : m_converter.isCalibrating()));
    if (command.operation == Command::Read)
        return resultText(Outcome::CommandError);
    return resultText(command.value == "1" ? carryOut(name) : Outcome::ParameterError);
}

Outcome TextPort::carryOut(const QString &name)
{
    Converter &meter = m_converter;
    if (name.startsWith("DL") && !meter.settings.isOn("DLOGE"))
        return Outcome::CommandError;
    if (name == "DTSON" && !(m_stepTimes.value("DLTPT") > meter.now()))
        return Outcome::ExecutionError;
    m_executed.append(name);
    const QHash<QString, std::function<void()>> effects{
        {"VTTPR", [&] { meter.resetTotalizer(TotalForward); }},
        {"VTPPR", [&] { meter.resetTotalizer(PartialForward); }},
        {"VTTNR", [&] { meter.resetTotalizer(TotalReverse); }},
        {"VTPNR", [&] { meter.resetTotalizer(PartialReverse); }},
        {"DLDRE", [&] { meter.dataLog.clear(); }},
        {"DLYRE", [&] { meter.dynamicLog.clear(); }},
        {"DLERE", [&] { meter.eventLog.clear(); }},
        {"DLMRE", [&] { meter.resetMinMax(); }},
        {"CALIC", [&] { meter.startCalibration(false); }},
        {"SZPCC", [&] { meter.startCalibration(true); }},
        {"SZPCR", [&] { meter.settings.preset("CFFKZ", "0"); }},
        {"ATSIC", [&] { meter.restart(); }},
        {"LFDIC", [&] { meter.settings = *m_factoryData; }},
        {"LUDIC", [&] { meter.settings = *m_userData; }},
        {"SUDIC", [&] { m_userData = meter.settings; }},
        {"DTSON", [&] { m_stepTest = true; }},
        {"DTSOF", [&] { m_stepTest = false; }},
        {"STBYC", [&] { m_standBy = true; }}};
    // Messages by SMS and e-mail leave no trace in the converter.
    if (effects.contains(name))
        effects[name]();
    return Outcome::Ok;
}

} // namespace flowsmith::millennium::sim
