#include "protocols/etp/htp_link.h"

#include "protocols/etp/text.h"
#include "protocols/link/bytes.h"

namespace flowsmith::etp {
namespace {

/// The converter shuts its port down after 30 s without traffic, and the next command only wakes it.
constexpr Duration safelyAwake = 25s;
/// As the manual sets a terminal up.
constexpr Duration terminalCharacterDelay = 10ms;
constexpr Duration pauseOnBadLine = 50ms;
constexpr int mostAsksForAgreement = 12;
constexpr qsizetype rememberedAnswers = 8;

Match matchLine(QByteArrayView bytes)
{
    const qsizetype end = bytes.indexOf("\r\n");
    return end < 0 ? Match::needMore(bytes.size()) : Match::reply(end + 2);
}

Match matchAnswer(QByteArrayView bytes)
{
    // A unit or a currency may begin with one of these Latin-1 signs: degree, micro, pound.
    const bool isSign = QByteArrayView("\xB0\xB5\xA3").contains(bytes.front());
    if ((byteAt(bytes, 0) < ' ' || byteAt(bytes, 0) > '~') && !isSign)
        return Match::garbage();
    return matchLine(bytes);
}

} // namespace

Result<QString> HtpLink::exchange(const QString &line, LineKind kind, Split split)
{
    if (kind == LineKind::Command && mayBeAsleep())
        FS_CHECK(askOnce("MODSV?", LineKind::Setting, Split::Never));
    if (kind == LineKind::Measurement || kind == LineKind::Command)
        return askOnce(line, kind, split);
    return askUntilAgreed(line, kind, split, {});
}

Result<QString> HtpLink::list(const QString &line, const QStringList &movingNames)
{
    return askUntilAgreed(line, LineKind::Listing, Split::Never, movingNames);
}

Result<QString> HtpLink::askUntilAgreed(const QString &line, LineKind kind, Split split,
                                        const QStringList &movingNames)
{
    QStringList answers;
    while (answers.size() < mostAsksForAgreement) {
        if (m_hasSeenDamage && answers.size() > 2)
            FS_CHECK(m_channel.mayAskAgain());
        FS_TRY(const QString answer, askOnce(line, kind, split));
        // No damage turns a refusal into a success, and the read-back follows.
        if (kind == LineKind::Write && parseResultCode(answer.section(',', -1)) == ResultCode::Ok)
            return answer;
        const QString steady = kind == LineKind::Listing ? steadyPartOf(answer, movingNames) : answer;
        answers.append(steady);
        // A short answer can be damaged twice in the same way.
        m_hasSeenDamage = m_hasSeenDamage || steady != answers.first();
        // Both answers to an earlier line can be doubled.
        if (answers.count(steady) >= (m_hasSeenDamage || m_latestAnswers.contains(steady) ? 3 : 2)) {
            m_latestAnswers = QStringList{steady} + m_latestAnswers.mid(0, rememberedAnswers - 1);
            return answer;
        }
    }
    return fail(m_channel.neverAgrees());
}

Result<QString> HtpLink::askOnce(const QString &line, LineKind kind, Split split)
{
    Request request = requestFor(line, kind, split);
    request.bytes = line.toLatin1() + '\r';
    request.station = "htp";
    if (m_channel.connection().options.value("typing") == "slow")
        request.characterPause = terminalCharacterDelay;
    // Asking twice brings a first double to light.
    if (kind == LineKind::Setting && !m_hasSeenDamage)
        request.toleratesDouble = [](QByteArrayView) { return true; };
    // The rest of a damaged or doubled answer must not run into the next.
    request.gap = m_hasSeenDamage ? pauseOnBadLine : Duration();
    request.match = matchAnswer;
    request.explain = [line](QByteArrayView bytes, Direction direction) {
        return traceText(line, bytes.toByteArray(), direction);
    };
    request.mayOnlyWake = mayBeAsleep();
    const auto asText = [](QByteArrayView bytes) {
        return QByteArray::fromRawData(bytes.data(), bytes.size());
    };
    FS_TRY(const QByteArray reply, kind == LineKind::Listing
                                       ? m_listings.receive(m_channel, request, matchLine, asText)
                                       : m_channel.transact(request));
    m_lastAnswer = m_channel.clock().now();
    return QString::fromLatin1(reply.chopped(2));
}

bool HtpLink::mayBeAsleep() const
{
    return !m_lastAnswer || m_channel.clock().now() - *m_lastAnswer > safelyAwake;
}

} // namespace flowsmith::etp
