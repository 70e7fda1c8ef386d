#include "protocols/fuji/master.h"

#include "protocols/link/bcd.h"
#include "protocols/link/bytes.h"

#include <QRegularExpression>

namespace flowsmith::fuji {
namespace {

constexpr const char *addressQuery = "DID";
constexpr const char *closingCommand = "PDID";
constexpr qsizetype longestAnswer = 48;

struct Closing
{
    qsizetype start = 0;
    qsizetype end = 0;
    int address = 0;
};

/// The `count`th checksummed address. It need not start a line, since the display's text may lack a line end.
std::optional<Closing> findClosing(QByteArrayView bytes, qsizetype count)
{
    static const QRegularExpression line(R"((\d{5} *)!([0-9A-Fa-f]{2}) *[\r\n]\n?)");
    for (const auto &found : line.globalMatch(QString::fromLatin1(bytes))) {
        const bool holds = bcd::byteSum(found.captured(1).toLatin1()) == found.captured(2).toInt(nullptr, 16);
        if (holds && --count == 0)
            return Closing{found.capturedStart(), found.capturedEnd(), found.captured(1).toInt()};
    }
    return std::nullopt;
}

qsizetype closingCount(const QStringList &commands)
{
    return std::ranges::count_if(commands, [](const QString &command) {
        return command.compare(closingCommand, Qt::CaseInsensitive) == 0;
    });
}

Match matchReply(const Address &address, const QStringList &commands, QByteArrayView bytes)
{
    const auto checksumsAsked = std::ranges::count_if(
        commands, [](const QString &c) { return c.startsWith('P', Qt::CaseInsensitive); });
    const bool allChecked = checksumsAsked == commands.size();
    if (bytes.startsWith('\n') || (allChecked && (byteAt(bytes, 0) < ' ' || byteAt(bytes, 0) > '~')))
        return Match::garbage();
    const auto closing = findClosing(bytes, closingCount(commands));
    if (!closing)
        return Match::needMore();
    if (address.form != Address::Form::None && closing->address != address.number)
        return Match::foreign(closing->end);
    const QList<ReplyLine> lines = splitReply(bytes.first(closing->start));
    const bool damaged = std::ranges::any_of(lines, [&](const ReplyLine &line) {
        return line.checksum == ReplyLine::Checksum::Bad
               || (allChecked
                   && (line.checksum == ReplyLine::Checksum::Absent || isMangledText(line.text.toLatin1())));
    });
    if (damaged)
        return Match::garbage(closing->end);
    // The closing is one of those asked for. Any more answer an earlier request.
    if (std::ranges::count(lines, ReplyLine::Checksum::Good, &ReplyLine::checksum) >= checksumsAsked)
        return Match::foreign(closing->end);
    return Match::reply(closing->end, bytes.first(closing->end).endsWith("\r\n") ? 1 : 0);
}

} // namespace

Result<Request> Master::request(const QStringList &commands) const
{
    FS_TRY(const Address address, Address::parse(m_channel.connection().address));
    FS_TRY(const QByteArray line, encode(address, commands));
    const bool onlyReads =
        std::ranges::all_of(commands, [](const QString &c) { return findCommand(c)->onlyReads; });
    // Keys can spell the keypad's password.
    static const QRegularExpression digitKey(R"(^P?M\d$)", QRegularExpression::CaseInsensitiveOption);
    const bool secret = commands.indexOf(digitKey) >= 0;
    return Request{
        .bytes = line,
        .match = [address, commands](QByteArrayView bytes) { return matchReply(address, commands, bytes); },
        .explain = [secret](QByteArrayView bytes,
                            Direction) { return "FUJI " + (secret ? "keys" : printable(bytes)); },
        // The closing alone only says "heard", and whoever sent a command looks at its effect.
        .toleratesDouble =
            [onlyReads](QByteArrayView bytes) { return !onlyReads && splitReply(bytes).size() == 1; },
        .station = "fuji" + address.prefix(),
        .replyTime = m_replyTime,
        .longestReply = longestAnswer * commands.size(),
        .repeat = onlyReads ? Repeat::Safe : Repeat::Never,
        .secret = secret};
}

Result<Master::Reply> Master::exchange(const QStringList &commands, Split split)
{
    const QStringList closed = commands + QStringList{closingCommand};
    FS_TRY(Request sent, request(closed));
    sent.split = split;
    FS_TRY(const QByteArray bytes, m_channel.transact(sent));
    const Closing closing = findClosing(bytes, closingCount(closed)).value_or(Closing());
    return Reply{splitReply(bytes.first(closing.start)), closing.address};
}

Result<> Master::sendAlone(const QString &command)
{
    FS_TRY(const Request sent, request({command}));
    FS_CHECK(m_channel.send(sent));
    // The meter may answer, and must not be talked over.
    m_channel.clock().sleep(m_replyTime + m_channel.connection().line.transferTime(longestAnswer));
    return {};
}

Result<QMap<QString, QString>> Master::query(const QStringList &queries)
{
    constexpr qsizetype room = longestLine - qsizetype(sizeof "W65535PDID");
    QMap<QString, QString> answers;
    QStringList batch;
    for (const QString &next : queries) {
        if (answers.contains(next) || batch.contains(next))
            continue;
        if (batch.join("&P").size() + next.size() + 4 > room)
            FS_CHECK(queryTogether(std::exchange(batch, {}), answers));
        batch.append(next);
    }
    if (!batch.isEmpty())
        FS_CHECK(queryTogether(batch, answers));
    return answers;
}

Result<> Master::queryTogether(QStringList queries, QMap<QString, QString> &answers)
{
    // The closing gives the address. Asked for twice, it would let a double and the reply pass as one frame.
    const bool wantsAddress = queries.removeAll(addressQuery) > 0;
    QStringList checked;
    for (const QString &query : std::as_const(queries))
        checked.append('P' + query);
    const auto reply = exchange(checked, splitAmong(queries.size()));
    if (!reply && !isTooLongForLine(reply))
        return fail(reply.error());
    if (reply && wantsAddress)
        answers.insert(addressQuery, QString::asprintf("%05d", reply->address));
    if (reply && reply->lines.size() == queries.size()) {
        for (qsizetype i = 0; i < queries.size(); ++i)
            answers.insert(queries[i], reply->lines[i].text.trimmed());
    } else if (queries.size() > 1) {
        // Where an answer is missing, nothing tells which, so none of them can be placed.
        const QStringList address = wantsAddress ? QStringList{addressQuery} : QStringList();
        FS_CHECK(queryTogether(queries.first(queries.size() / 2) + address, answers));
        FS_CHECK(queryTogether(queries.sliced(queries.size() / 2), answers));
    }
    return {};
}

Result<QString> Master::exchangeTyped(const QString &typed)
{
    FS_TRY(const Reply reply, exchange(typed.trimmed().split('&')));
    QStringList texts;
    for (const ReplyLine &line : reply.lines)
        texts.append(printable(line.text.toLatin1()));
    return texts.isEmpty() ? Tr::tr("The meter sent no answer to it.") : texts.join('\n');
}

Result<bool> Master::typedOnlyReads(const QString &typed)
{
    bool onlyReads = true;
    for (const QString &command : typed.trimmed().split('&')) {
        FS_TRY(const CommandInfo info, findCommand(command));
        onlyReads = onlyReads && info.onlyReads;
    }
    return onlyReads;
}

} // namespace flowsmith::fuji
