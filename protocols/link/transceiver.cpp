// The port, and what comes in on it.

#include "protocols/link/transceiver.h"

namespace flowsmith {
namespace {

constexpr Duration longestPauseInFrame = 150ms;
/// The outcome of a command must be heard even by a job that is being cancelled, but not at any price.
constexpr Duration longestUnquestionedWait = 1500ms;
constexpr Duration cancelCheckInterval = 100ms;

} // namespace

Transceiver::Transceiver(std::unique_ptr<Stream> stream, const LineSettings &settings,
                         Line::DialectOf dialectOf, MayWait mayWait)
    : m_stream(std::move(stream))
    , m_dialectOf(dialectOf)
    , m_mayWait(std::move(mayWait))
    , m_monitor(clock())
    , m_company(m_monitor, clock())
    , m_settings(settings)
    , m_lastActivity(clock().now())
    , m_lastListened(m_lastActivity)
{}

bool Transceiver::hasMissedEcho() const
{
    // Noise in every exchange so far leaves the echo as unknown as a new adapter does.
    return m_echo == Echo::Unknown && (m_wasReopened || m_monitor.counters().replies > 0);
}

Result<> Transceiver::prepare(const Connection &meter)
{
    FS_CHECK(m_cancellation.check());
    if (meter.port != m_meter.port || meter.protocol != m_meter.protocol || meter.line != m_meter.line) {
        const Transport transport = meter.transport();
        m_isOverNetwork = transport == Transport::RawTcp || transport == Transport::Rfc2217
                          || transport == Transport::ModbusTcp;
        m_company.follow(m_dialectOf ? m_dialectOf(meter) : nullptr, meter.line);
    }
    m_meter = meter;
    if (m_lost || (m_isOverNetwork && m_habits.isSpent()))
        FS_CHECK(reopen());
    if (meter.line != m_settings) {
        m_settings = meter.line;
        FS_CHECK(m_stream->configure(m_settings).or_else([this](const Error &) { lose(); }));
        m_monitor.note("line set to " + m_settings.toString());
    }
    if (std::exchange(m_rts, meter.rts) != meter.rts && meter.rts != RtsMode::None)
        m_stream->setRts(meter.rts == RtsMode::Low);
    return {};
}

Result<> Transceiver::reopen()
{
    const bool wasLost = std::exchange(m_lost, true);
    m_habits.noteOpened();
    FS_CHECK(m_stream->open());
    m_monitor.note(wasLost ? "port opened again" : "the server closes after each reply: connected again");
    m_lost = false;
    m_rts = RtsMode::None;
    // It may be another adapter now; assuming an echo is the safe mistake. A server stays what it is.
    if (!m_isOverNetwork) {
        m_wasReopened = true;
        m_echo = m_echo == Echo::Absent ? Echo::Unknown : m_echo;
    }
    return {};
}

void Transceiver::lose()
{
    m_buffer.clear();
    m_company.forgetUnheard();
    // Nothing is amiss when a server does what it is known to do.
    if (m_lost || (m_isOverNetwork && m_habits.isSpent()))
        return;
    m_lost = true;
    ++m_losses;
    m_habits.noteLost();
}

void Transceiver::noteSilence(const QString &meter)
{
    m_habits.noteSilence(meter);
    if (m_isOverNetwork && m_habits.takeIsMute()) {
        m_monitor.note("the connection carries nothing: giving it up");
        m_lost = true;
        ++m_losses;
    }
}

Result<std::optional<QByteArray>> Transceiver::listen(ReplyFinder &finder, const Request &request,
                                                      TimePoint deadline)
{
    const TimePoint start = clock().now();
    const Duration pause = frameEndPause();
    const TimePoint limit =
        deadline + m_settings.transferTime(double(request.longestReply)) * 2 + longestPauseInFrame;
    const auto found = [this](std::optional<QByteArray> reply) {
        m_habits.noteReply();
        return reply;
    };
    while (true) {
        if (auto reply = finder.next(m_buffer))
            return found(reply);
        if (m_buffer.isEmpty())
            FS_CHECK(mayStillWait(start));
        // A frame that has begun may run past the deadline, as long as its bytes keep coming.
        const TimePoint stillComing = m_lastActivity + pause + longestPauseInFrame;
        // So may a garbled one. A frame gap can be shorter than the pause between two of an adapter's
        // batches, and the rest would be taken for an answer to the next request. Beside another master,
        // this wait would use up the pause that the next request needs.
        const bool awaitsEndOfNoise = finder.heardNoise() && !m_company.isPolling();
        const TimePoint stillGarbled = awaitsEndOfNoise ? m_lastActivity + usbBatchPause : deadline;
        const TimePoint end = std::clamp(m_buffer.isEmpty() ? stillGarbled : stillComing, deadline, limit);
        FS_TRY(const bool heard, receive(std::min(end, clock().now() + pause)));
        if (heard && clock().now() < limit)
            continue;
        if (auto reply = finder.next(m_buffer))
            return found(reply);
        if (auto reply = finder.nextBehindNoise(m_buffer))
            return found(reply);
        if (clock().now() >= end || (request.repeat == Repeat::Safe && isReplyLost()))
            return std::nullopt;
        FS_CHECK(request.repeat == Repeat::Safe ? m_cancellation.check() : Result<>());
        FS_CHECK(mayStillWait(std::max(start, m_lastActivity)));
    }
}

/// To wait out the timeout behind a wreck would let many of the other master's pauses pass unused.
bool Transceiver::isReplyLost()
{
    if (!m_company.isNoticed() || !m_buffer.isEmpty())
        return false;
    m_company.finishFrame();
    return m_company.hasWreckedReply();
}

Result<> Transceiver::standBy(TimePoint deadline)
{
    const TimePoint limit = deadline + m_settings.transferTime(double(Request().longestReply));
    while (!m_lost) {
        m_company.hear(std::exchange(m_buffer, {}));
        const bool isInFrame = m_company.unfinishedBytes() > 1;
        const TimePoint end =
            isInFrame ? std::clamp(m_lastActivity + frameEndPause(), deadline, limit) : deadline;
        FS_TRY(const bool heard, receive(std::min(end, clock().now() + cancelCheckInterval)));
        if (clock().now() >= (heard ? limit : end))
            break;
        FS_CHECK(m_cancellation.check());
    }
    m_company.hear(std::exchange(m_buffer, {}));
    return {};
}

Result<> Transceiver::pauseUntil(TimePoint time)
{
    for (const TimePoint start = clock().now(); clock().now() < time;) {
        FS_CHECK(m_cancellation.check());
        FS_CHECK(mayStillWait(start));
        clock().sleepUntil(std::min(time, clock().now() + cancelCheckInterval));
    }
    return {};
}

Result<> Transceiver::mayStillWait(TimePoint since)
{
    return clock().now() - since < longestUnquestionedWait ? Result<>() : m_mayWait(m_meter);
}

Result<QByteArray> Transceiver::collect(const Connection &line, TimePoint deadline)
{
    FS_TRY(const QByteArray bytes, takeIn(line, deadline));
    m_company.forgetUnheard();
    return bytes;
}

Result<QByteArray> Transceiver::takeIn(const Connection &line, TimePoint deadline)
{
    FS_CHECK(prepare(line));
    FS_CHECK(receive(m_buffer.isEmpty() ? deadline : clock().now()));
    return std::exchange(m_buffer, {});
}

Result<QByteArray> Transceiver::overhear(const Connection &line, TimePoint deadline)
{
    FS_TRY(const QByteArray bytes, takeIn(line, deadline));
    m_company.hear(bytes);
    if (clock().now() - m_lastActivity >= frameEndPause())
        m_company.finishFrame();
    return bytes;
}

Result<bool> Transceiver::receive(TimePoint deadline)
{
    const auto bytes = m_stream->read(deadline);
    m_lastListened = clock().now();
    if (!bytes) {
        lose();
        return fail(bytes.error());
    }
    if (bytes->isEmpty())
        return false;
    m_buffer += *bytes;
    m_company.noteArrival(bytes->size());
    m_lastActivity = m_lastListened;
    return true;
}

} // namespace flowsmith
