// Whose a reply is, beside another master.

#include "protocols/link/company.h"

#include <algorithm>

namespace flowsmith {
namespace {

/// A master that has not been heard for so long has gone.
constexpr Duration longestRivalry = 5min;
/// Fewer stray bytes are a driver switching on, not a damaged request.
constexpr qint64 shortestDamagedRequest = 4;

} // namespace

void Company::noteSent(const QByteArray &request)
{
    m_sent = {request, m_clock.now()};
    m_noiseBytesAtSending = m_noiseBytes;
    m_rhythm.noteOurRequest();
    if (m_dialect)
        m_ledger.noteSent(*m_dialect, request, m_sent.time);
}

bool Company::hasHeardWreck() const
{
    return m_noiseBytes - m_noiseBytesAtSending >= shortestDamagedRequest;
}

bool Company::hasWreckedReply() const
{
    return m_isNoticed && m_dialect && hasHeardWreck()
           && 2 * (m_noiseBytes - m_noiseBytesAtSending) >= m_dialect->replyLength(m_sent.bytes);
}

bool Company::claims(const Request &request, const QByteArray &reply)
{
    if (!m_dialect)
        return false;
    // Whoever sent our very request has asked for what we want.
    const bool isAwaited =
        !openRequest().isEmpty() && m_open.bytes != request.bytes && m_dialect->answers(m_open.bytes, reply);
    const bool mayFollowDamagedRequest =
        m_noiseBytes - m_noiseBytesAtTurn >= shortestDamagedRequest && !m_dialect->repliesNameTheirContent()
        && std::ranges::any_of(m_pairedReplies,
                               [&](const QByteArray &its) { return m_dialect->answers(request.bytes, its); });
    const bool mayFollowOurWreck = hasHeardWreck() && isRivalled(request.bytes);
    if (!isAwaited && !mayFollowDamagedRequest && !mayFollowOurWreck && !holdsOthersRequest(reply))
        return false;
    hear(reply);
    finishFrame();
    return true;
}

bool Company::holdsOthersRequest(const QByteArray &reply) const
{
    if (!m_dialect->framesRunTogether())
        return false;
    FrameCutter cutter({m_dialect});
    cutter.feed(reply);
    while (const auto piece = cutter.next({}, true)) {
        if (piece->dialect && piece->frame.direction == Direction::Request)
            return true;
    }
    return false;
}

void Company::noteReply(const Request &request, const QByteArray &reply)
{
    const TimePoint now = m_heardAt = m_arrivals.take(reply.size(), m_clock.now());
    if (!m_dialect)
        return;
    const bool isChange = onlyConfirms(request, reply);
    const bool wasOwed = m_ledger.noteReply(
        {.dialect = m_dialect,
         .request = request.bytes,
         .reply = reply,
         .time = now,
         .isChange = isChange,
         .isProved = isChange || m_dialect->repliesNameTheirContent() || isRivalled(request.bytes),
         .isWitnessed = m_hasHadReply && m_noiseBytes - m_noiseBytesAtTurn < shortestDamagedRequest});
    m_hasHadReply = true;
    m_noiseBytesAtTurn = m_noiseBytes;
    m_spokeLast = false;
    if (wasOwed) {
        const Duration onWire = m_settings.transferTime(double(m_sent.bytes.size() + reply.size()));
        m_thinkingTime = std::max<Duration>(now - m_sent.time - onWire, 0ms);
        m_lastReadTime = isChange ? m_lastReadTime : now - m_sent.time;
    } else if (!openRequest().isEmpty() && m_open.bytes == request.bytes) {
        m_repliesDue = 0;
        m_rhythm.noteFrame(now);
    } else {
        takeUnpaired(
            {reply, m_dialect, m_dialect->cut(reply, {}, true).frame.value_or(HeardFrame{.isFaint = true})});
    }
}

bool Company::isRivalled(const QByteArray &request) const
{
    return m_dialect && !m_dialect->repliesNameTheirContent() && m_clock.now() - m_lastSign < longestRivalry
           && std::ranges::any_of(
               m_rivals, [&](const Overheard &rival) { return m_dialect->answers(request, rival.bytes); });
}

bool Company::onlyConfirms(const Request &request, const QByteArray &reply) const
{
    // Without checksums, a master tolerates a double in reads too: it compares two answers.
    return request.toleratesDouble && request.toleratesDouble(reply) && !m_dialect->framesRunTogether();
}

bool Company::wasHeardUnasked(const QByteArray &reply) const
{
    if (!m_dialect || !m_dialect->framesRunTogether())
        return std::ranges::any_of(m_rivals,
                                   [&](const Overheard &rival) { return reply.contains(rival.bytes); });
    // Each line was heard by itself, and some, such as the closing address, are in every reply.
    return std::ranges::all_of(reply.trimmed().split('\n'), [&](const QByteArray &line) {
        return std::ranges::any_of(m_rivals, [text = line.trimmed()](const Overheard &rival) {
            return rival.bytes.trimmed() == text;
        });
    });
}

} // namespace flowsmith
