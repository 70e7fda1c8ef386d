#include "protocols/etp/text_link.h"

#include "protocols/etp/dpp_master.h"
#include "protocols/etp/htp_link.h"
#include "protocols/etp/text.h"
#include "protocols/link/bytes.h"
#include "protocols/modbus/master.h"

namespace flowsmith::etp {
namespace {

class ModbusTextLink : public TextLink
{
public:
    explicit ModbusTextLink(Channel &channel)
        : m_channel(channel)
    {}

    qsizetype longestLine() const override
    {
        return m_channel.line().hasCompany() ? longestLineInCompany : TextLink::longestLine();
    }
    bool carriesListings() const override { return false; }

    Result<QString> exchange(const QString &line, LineKind kind, Split split) override
    {
        constexpr qsizetype longestText = 250;
        if (line.size() > longestText)
            return fail(*errorOf(ResultCode::BufferFull, false));
        const Request wanted = requestFor(line, kind, split);
        const auto describe = [line](QByteArrayView pdu, Direction direction) {
            return byteAt(pdu, 0) == modbus::EtpText ? traceText(line, pdu.sliced(1).toByteArray(), direction)
                                                     : QString("exception %1").arg(byteAt(pdu, 1));
        };
        FS_TRY(const QByteArray reply,
               modbus::Master(m_channel, wanted.replyTime)
                   .exchange(bigEndian(quint8(modbus::EtpText)) + line.toLatin1() + '\r',
                             {.repeat = wanted.repeat,
                              .secret = wanted.secret,
                              .describe = describe,
                              .toleratesDouble = wanted.toleratesDouble,
                              .split = split}));
        return QString::fromLatin1(reply.mid(1, reply.size() - (reply.endsWith("\r\n") ? 3 : 1)));
    }

private:
    Channel &m_channel;
};

} // namespace

Request TextLink::requestFor(const QString &line, LineKind kind, Split split)
{
    constexpr qsizetype longestAnswer = 1200;
    constexpr qsizetype longestListing = 16000;
    // Every write is answered alike, and is read back.
    const auto onlyConfirms = [kind](QByteArrayView reply) {
        return kind == LineKind::Write && reply.contains(":OK") && reply.count(":OK") == reply.count(':');
    };
    return {.toleratesDouble = onlyConfirms,
            .replyTime =
                kind == LineKind::Command || kind == LineKind::Listing ? Duration(2s) : converterReplyTime,
            .longestReply = kind == LineKind::Listing ? longestListing : longestAnswer,
            .repeat = kind == LineKind::Command ? Repeat::Never : Repeat::Safe,
            .split = split,
            .secret = touchesSecret(line)};
}

QString traceText(const QString &line, const QByteArray &text, Direction direction)
{
    if (direction == Direction::Reply && asksForSecret(line))
        return "ETP ***";
    return "ETP " + printable(maskSecrets(QString::fromLatin1(text)).toLatin1());
}

std::unique_ptr<TextLink> makeTextLink(Channel &channel)
{
    if (channel.connection().protocol == "dpp")
        return std::make_unique<DppMaster>(channel);
    if (channel.connection().protocol == "htp")
        return std::make_unique<HtpLink>(channel);
    return std::make_unique<ModbusTextLink>(channel);
}

} // namespace flowsmith::etp
