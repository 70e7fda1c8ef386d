#include "protocols/etp/master.h"

#include "protocols/etp/text.h"

#include <QRegularExpression>

namespace flowsmith::etp {
namespace {

/// Every converter answers it, so it also marks the end of a line whose other commands may get no answer.
constexpr auto greetingCommand = "MODSV?";
constexpr int unknownNameCode = -1;
/// What 251 characters leave beside the greeting's and the access code's answers.
constexpr qsizetype roomForAnswers = 190;

QString mnemonicOf(const QString &command)
{
    return command.left(5).toUpper();
}

} // namespace

Answer Master::unknownName()
{
    return fail(ErrorKind::Unsupported, Tr::tr("This converter does not have it."), unknownNameCode);
}

bool Master::isUnknownName(const Answer &answer)
{
    return !answer && answer.error().meterCode == unknownNameCode;
}

QString Master::accessPrefix() const
{
    const QString &code = m_channel.connection().accessCode;
    return code.isEmpty() ? QString() : "ACODE=" + code + ',';
}

Answer Master::judge(const QString &text) const
{
    const auto code = parseResultCode(text);
    const auto error = code ? errorOf(*code, !accessPrefix().isEmpty()) : std::nullopt;
    return error ? fail(*error) : Answer(text);
}

Answer Master::judgeValue(const QString &text) const
{
    const Answer answer = judge(text);
    if (answer && parseResultCode(text))
        return fail(ErrorKind::Refused, Tr::tr("The converter answered %1 in place of a value.").arg(text));
    return answer;
}

Result<QString> Master::askWithGreeting(const QString &command)
{
    return m_link->exchange(accessPrefix() + command + ',' + greetingCommand, LineKind::Setting,
                            Split::Never);
}

Result<Answer> Master::greet()
{
    if (std::exchange(m_protocol, m_channel.connection().protocol) != m_channel.connection().protocol)
        m_link = makeTextLink(m_channel);
    FS_TRY(const QString text,
           m_link->exchange(accessPrefix() + greetingCommand, LineKind::Setting, Split::Never));
    m_answersAccessCode =
        !accessPrefix().isEmpty() && text.contains(',') && parseResultCode(text.section(',', 0, 0));
    m_greeting = m_answersAccessCode ? text.section(',', 1) : text;
    m_known.insert(mnemonicOf(greetingCommand));
    return Result<Answer>(tl::in_place, judge(m_greeting));
}

Result<std::optional<QString>> Master::exchange(const QStringList &commands, LineKind kind, bool mayBeBlank,
                                                Split split)
{
    // Over HTP, an empty text on its own could not be told from a stray line end.
    const bool marksEnd =
        (mayBeBlank && m_protocol == "htp") || !std::ranges::all_of(commands, [this](const QString &command) {
            return isKnown(mnemonicOf(command));
        });
    const QString line =
        accessPrefix() + (marksEnd ? commands + QStringList{greetingCommand} : commands).join(',');
    const int mostRetries = kind == LineKind::Command ? 0 : m_channel.mostRetries();
    for (int retry = 0; retry <= mostRetries; ++retry) {
        if (retry > 0)
            FS_CHECK(m_channel.mayAskAgain());
        FS_TRY(QString text, m_link->exchange(line, kind, split));
        if (parseResultCode(text.section(',', -1)) == ResultCode::BufferFull)
            return text.section(',', -1);
        if (m_answersAccessCode && !parseResultCode(text.section(',', 0, 0)))
            continue;
        if (m_answersAccessCode)
            text = text.section(',', 1);
        if (!marksEnd)
            return text;
        if (text == m_greeting)
            return std::nullopt;
        if (text.endsWith(',' + m_greeting))
            return text.chopped(m_greeting.size() + 1);
    }
    return fail(misfit(kind));
}

Error Master::misfit(LineKind kind) const
{
    const QString message =
        Tr::tr("The answer of %1 does not fit the request.").arg(m_channel.connection().toString());
    return m_channel.line().blamingCompany(
        {ErrorKind::Garbled, kind == LineKind::Command ? withUnknownOutcome(message) : message});
}

Result<QList<Answer>> Master::ask(const QList<Query> &queries)
{
    QList<Answer> answers;
    for (qsizetype first = 0; first < queries.size(); first = answers.size()) {
        qsizetype lineLength = accessPrefix().size() + qsizetype(qstrlen(greetingCommand));
        qsizetype answerLength = 0;
        qsizetype count = 0;
        for (; first + count < queries.size(); ++count) {
            const Query &query = queries[first + count];
            lineLength += query.command.size() + 1;
            answerLength += query.answerLength + 1;
            const bool fits = lineLength <= m_link->longestLine() && answerLength <= roomForAnswers
                              && query.fields > 0 && queries[first].fields > 0
                              && query.moves == queries[first].moves;
            if (count > 0 && !fits)
                break;
        }
        FS_TRY(const QList<Answer> some, askTogether(queries.mid(first, count)));
        answers += some;
    }
    return answers;
}

Result<QList<Answer>> Master::askTogether(const QList<Query> &queries)
{
    QStringList commands;
    for (const Query &query : queries)
        commands.append(query.command);
    const Query &first = queries.first();
    const bool mayBeBlank =
        queries.size() == 1 && first.command.size() == 6 && (first.fields == 0 || first.isText());
    const auto reply = exchange(commands, first.moves ? LineKind::Measurement : LineKind::Setting, mayBeBlank,
                                splitAmong(queries.size()));
    if (isTooLongForLine(reply))
        return askInHalves(queries);
    FS_CHECK(reply);
    const std::optional<QString> &text = *reply;
    if (!text)
        return QList<Answer>(queries.size(), unknownName());
    const auto answers = queries.size() == 1 ? QList{judgeValue(*text)} : lineUp(queries, *text);
    if (!answers)
        return askInHalves(queries);
    for (const QString &command : std::as_const(commands))
        m_known.insert(mnemonicOf(command));
    return *answers;
}

Result<QList<Answer>> Master::askInHalves(const QList<Query> &queries)
{
    const qsizetype half = queries.size() / 2;
    FS_TRY(const QList<Answer> front, askTogether(queries.first(half)));
    FS_TRY(const QList<Answer> back, askTogether(queries.sliced(half)));
    return front + back;
}

/// The right number of fields is no proof by itself: a missing answer and an answer with a comma in it
/// cancel out. So where a name may be unknown, each field must also look like a whole answer.
std::optional<QList<Answer>> Master::lineUp(const QList<Query> &queries, const QString &text) const
{
    static const QRegularExpression number(R"(^\s*[+-]?\d*\.?\d+\s*$)");
    static const QRegularExpression option(R"(^\d+:.*$)");
    static const QRegularExpression decimalCommaInLabel(R"((^|,)\d+:[^,]*\d,\d+(,|$))");
    const bool allKnown = std::ranges::all_of(
        queries, [this](const Query &query) { return isKnown(mnemonicOf(query.command)); });
    if (!allKnown && text.contains(decimalCommaInLabel))
        return std::nullopt;

    const QStringList fields = text.split(',');
    QList<Answer> answers;
    qsizetype next = 0;
    for (const Query &query : queries) {
        const QString first = fields.value(next);
        const qsizetype count = parseResultCode(first) ? 1 : query.fields;

        const QString last = fields.value(next + count - 1);
        const bool looksWhole =
            number.match(last).hasMatch() || option.match(last).hasMatch() || query.isText();
        if (next + count > fields.size() || !(allKnown || looksWhole)
            || parseResultCode(first) == ResultCode::BufferFull)
            return std::nullopt;
        answers.append(judgeValue(fields.mid(next, count).join(',')));
        next += count;
    }
    return next == fields.size() ? std::optional(answers) : std::nullopt;
}

Result<QString> Master::askOne(const Query &query)
{
    FS_TRY(const QList<Answer> answers, ask({query}));
    return answers.first();
}

Result<QString> Master::set(const QString &mnemonic, const QString &value, LineKind kind)
{
    return send(mnemonic + '=' + value, kind);
}

Result<QString> Master::trigger(const QString &mnemonic)
{
    return send(mnemonic + '?', LineKind::Command);
}

Result<QString> Master::send(const QString &command, LineKind kind)
{
    FS_TRY(const auto text, exchange({command}, kind));
    if (!text && kind == LineKind::Command) {
        // A stray copy of the greeting looks just like the answer to a name that the converter lacks.
        FS_TRY(const auto help, exchange({mnemonicOf(command) + "=?"}, LineKind::Setting));
        if (help)
            return fail(misfit(kind));
    }
    return text ? judge(*text) : unknownName();
}

Result<QString> Master::list(const QString &mnemonic, const QStringList &movingNames)
{
    if (!m_link->carriesListings())
        return askOne({.command = mnemonic + '?', .fields = 0});
    return m_link->list(accessPrefix() + mnemonic + '?', movingNames);
}

Result<QString> Master::listConfiguration()
{
    if (!m_link->carriesListings())
        return fail(*errorOf(ResultCode::BufferFull, false));
    FS_TRY(const QString text, list("CFLST"));
    const Answer end =
        judge(text.trimmed().section('\n', -1).section(',', -1, -1, QString::SectionSkipEmpty));
    if (!end)
        return end;
    return text.contains('=') ? Answer(text) : unknownName();
}

Result<QString> Master::sendLine(const QString &line, LineKind kind)
{
    if (line.compare("CFLST?", Qt::CaseInsensitive) == 0)
        return listConfiguration();
    // The user's own access code brings its own answer.
    if (line.startsWith("ACODE", Qt::CaseInsensitive))
        return m_link->exchange(line, line.endsWith("CFLST?", Qt::CaseInsensitive) ? LineKind::Listing : kind,
                                Split::Never);
    FS_TRY(const auto text, exchange(line.split(','), kind));
    return text ? judge(*text) : unknownName();
}

} // namespace flowsmith::etp
