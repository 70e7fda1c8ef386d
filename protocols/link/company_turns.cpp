// When to send beside another master, and how much.

#include "protocols/link/company.h"

namespace flowsmith {
namespace {

constexpr Duration allowanceForAnswer = 60ms;
/// Then long exchanges are tried again, since the other master may have gone.
constexpr Duration longestCramp = 5min;

} // namespace

void Company::acquaintAnew()
{
    m_rhythm = {};
    // For a different time each time, or we could come back at the same place in its cycle again and again.
    m_stagger = (m_stagger + 190ms) % 500ms;
    m_acquaintedAt = m_clock.now() + 2 * usualPollingCycle + m_stagger;
}

/// A longer gap than any protocol's own is a precaution after damage, and may never come beside this master.
Duration Company::gapBefore(const Request &request) const
{
    const Duration longestFrameGap = std::max<Duration>(m_settings.transferTime(4), 2ms);
    return m_isNoticed && !request.gapAfter ? std::min(request.gap, longestFrameGap) : request.gap;
}

bool Company::isOurTurn(const Request &request) const
{
    if (!m_isNoticed || !m_dialect)
        return true;
    const TimePoint now = m_clock.now();
    const bool awaitsAnswer =
        !openRequest().isEmpty() && now - m_open.time < 2 * m_slowestAnswer + allowanceForAnswer;
    return now >= acquaintedAt() && !awaitsAnswer
           && m_rhythm.isGoodTime(now, timeFor(request), gapBefore(request));
}

bool Company::mayBeInTheWay(const Request &request) const
{
    return isPolling() && m_dialect && !m_rhythm.leavesAmpleRoom(timeFor(request));
}

bool Company::getsAnswersFrom(const Request &request) const
{
    const auto hasAnswered = [this](const QString &address) {
        return m_answeredAt.contains(address)
               && m_clock.now() - m_answeredAt[address] < 2 * usualPollingCycle;
    };
    const auto frame = m_dialect ? m_dialect->cut(request.bytes, {}, true).frame : std::nullopt;
    return hasAnswered({}) || (frame && hasAnswered(frame->address));
}

Duration Company::timeFor(const Request &request) const
{
    const Duration asking = m_settings.transferTime(double(request.bytes.size())) + m_thinkingTime;
    const Duration answering = m_settings.transferTime(double(m_dialect->replyLength(request.bytes)));
    // What a write has set, such as an archive's index, is read next. The other master must not get in
    // between.
    const Duration sequel = onlyConfirms(request, {}) ? m_lastReadTime : 0ms;
    // A pause between two replies also holds the request that we do not hear.
    return asking * (hidesRequests() ? 2 : 1) + answering + sequel + gapBefore(request);
}

void Company::noteTooLong(const Request &request)
{
    // Shorter exchanges would gain little, and each has to be proved.
    constexpr qsizetype alwaysTried = 64;
    m_longestExchange = std::max(exchangeLength(request) * 3 / 4, alwaysTried);
    m_crampedUntil = m_clock.now() + longestCramp;
}

bool Company::isTooLong(const Request &request) const
{
    return m_clock.now() < m_crampedUntil && exchangeLength(request) > m_longestExchange;
}

qsizetype Company::exchangeLength(const Request &request) const
{
    return request.bytes.size() + (m_dialect ? m_dialect->replyLength(request.bytes) : 0);
}

} // namespace flowsmith
