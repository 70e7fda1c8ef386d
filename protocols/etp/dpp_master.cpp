#include "protocols/etp/dpp_master.h"

#include "protocols/etp/explain.h"
#include "protocols/link/bytes.h"

namespace flowsmith::etp {
namespace {

// The master may have any address. These are the ones of the manual's examples.
constexpr quint8 commandMaster = 255;
constexpr quint8 textMaster = 170;

bool comesBackFor(const Block &sent, const Block &block)
{
    return block.to == sent.from && block.from == sent.to;
}

Match matchOther(const Block &sent, QByteArrayView bytes, const DecodedBlock &decoded)
{
    if (decoded.block)
        return Match::foreign(decoded.block->length());
    return decoded.needsMore && byteAt(bytes, 0) == sent.from ? Match::needMore() : Match::garbage();
}

/// All blocks up to the last count as one reply, so that losing any repeats the request.
Match matchText(const Block &sent, QByteArrayView bytes)
{
    QByteArray text;
    for (qsizetype length = 0;;) {
        const DecodedBlock decoded = decodeBlock(bytes.sliced(length));
        const auto &block = decoded.block;
        const bool isLast = block && block->code == (LastText | replyBit);
        if (!block || !comesBackFor(sent, *block) || !(isLast || block->code == (MoreText | replyBit))) {
            if (length == 0)
                return matchOther(sent, bytes, decoded);
            return decoded.needsMore ? Match::needMore() : Match::garbage(length);
        }
        length += block->length();
        text += block->data;
        if (isLast)
            return text.isEmpty() || text.endsWith("\r\n") ? Match::reply(length) : Match::garbage(length);
    }
}

QByteArray joinedText(QByteArrayView bytes)
{
    QByteArray text;
    while (const auto block = decodeBlock(bytes).block) {
        text += block->data;
        bytes = bytes.sliced(block->length());
    }
    return text;
}

} // namespace

Block DppMaster::blockTo(quint8 code, const QByteArray &data) const
{
    const Connection &connection = m_channel.connection();
    const auto meter = quint8(connection.address.toInt());
    const quint8 usual = code >= LastText ? textMaster : commandMaster;
    const quint8 own = meter == usual ? usual - 1 : usual;
    return {meter, connection.options.value("relay") == "on" ? relayAddress : own, code, data};
}

void DppMaster::address(Request &request, const Block &block) const
{
    request.bytes = encodeBlock(block);
    request.station = "dpp" + bigEndian(block.to);
    request.gap = m_channel.connection().line.transferTime(3);
    // The relay takes in a whole block before it passes it on, each way.
    if (block.from == relayAddress)
        request.replyTime +=
            m_channel.connection().line.transferTime(double(block.length() + mostDataAccepted));
}

Result<QByteArray> DppMaster::command(quint8 code, const QByteArray &data, Repeat repeat,
                                      const std::function<bool(const QByteArray &)> &fits)
{
    const Block sent = blockTo(code, data);
    Request request{.replyTime = converterReplyTime, .repeat = repeat};
    request.match = [sent, fits](QByteArrayView bytes) {
        const DecodedBlock decoded = decodeBlock(bytes);
        const auto &block = decoded.block;
        const bool isOurs = block && comesBackFor(sent, *block) && block->code == (sent.code | replyBit)
                            && (block->data.isEmpty() || !fits || fits(block->data));
        return isOurs ? Match::reply(block->length()) : matchOther(sent, bytes, decoded);
    };
    request.explain = [](QByteArrayView bytes, Direction) {
        return describeBlock(*decodeBlock(bytes).block);
    };
    address(request, sent);
    FS_TRY(const QByteArray reply, m_channel.transact(request));
    const QByteArray answer = decodeBlock(reply).block->data;
    if (answer.isEmpty())
        return fail(ErrorKind::Unsupported,
                    Tr::tr("The converter does not offer BCP command %1, or has it switched off.").arg(code));
    return answer;
}

/// A block's checksum can miss a collision, and the line does not put a list to the vote.
Result<QString> DppMaster::list(const QString &line, const QStringList &movingNames)
{
    FS_TRY(const QString text, TextLink::list(line, movingNames));
    if (!m_channel.line().hasCompany())
        return text;
    FS_TRY(const QString again, TextLink::list(line, movingNames));
    if (steadyPartOf(again, movingNames) != steadyPartOf(text, movingNames))
        return fail(m_channel.neverAgrees());
    return text;
}

Result<QString> DppMaster::exchange(const QString &line, LineKind kind, Split split)
{
    Request request = requestFor(line, kind, split);
    const Duration replyTime = request.replyTime;
    // A secret could straddle two blocks, so the trace shows the whole line for each.
    request.explain = [line](QByteArrayView bytes, Direction direction) {
        return traceText(line, direction == Direction::Request ? line.toLatin1() : joinedText(bytes),
                         direction);
    };
    QByteArray rest = line.toLatin1() + '\r';
    for (; rest.size() > mostDataSent; rest.remove(0, mostDataSent)) {
        address(request, blockTo(MoreText, rest.left(mostDataSent)));
        FS_CHECK(m_channel.send(request));
        m_channel.clock().sleep(converterReplyTime);
        // On its own, the last block would be half a command.
        request.repeat = Repeat::Never;
        request.replyTime = replyTime;
    }
    const Block sent = blockTo(LastText, rest);
    request.match = [sent](QByteArrayView bytes) { return matchText(sent, bytes); };
    request.mostNoiseBefore = 2 * blockOverhead;
    address(request, sent);
    FS_TRY(const QByteArray reply, kind == LineKind::Listing
                                       ? m_listings.receive(m_channel, request, request.match, joinedText)
                                       : m_channel.transact(request));
    QString answer = QString::fromLatin1(joinedText(reply));
    answer.chop(2);
    return answer;
}

} // namespace flowsmith::etp
