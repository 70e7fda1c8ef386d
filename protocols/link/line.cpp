#include "protocols/link/line.h"

namespace flowsmith {
namespace {

/// USB adapters hand over bytes in batches 16 ms apart, so a shorter pause means nothing.
constexpr Duration usbBatchPause = 20ms;
constexpr Duration longestPauseInFrame = 150ms;
constexpr Duration reopenPause = 500ms;
constexpr Duration longestWaitForSilence = 10s;
/// A reply is waited out until this many timeouts after its request.
constexpr int lateReplyTimeouts = 3;
constexpr int mostStaleReplies = 8;

QString placeOnLine(const Connection &meter)
{
    return meter.protocol + ' ' + meter.address + ' ' + meter.line.toString();
}

Duration replyTimeout(const Connection &meter, const Request &request)
{
    const Transport transport = meter.transport();
    const bool isLocal = transport == Transport::Serial || transport == Transport::Simulated;
    return meter.timeout.value_or(request.replyTime + (isLocal ? 400ms : 1500ms));
}

Error silenceError(const Connection &meter, bool heardNoise)
{
    if (heardNoise) {
        return {ErrorKind::Garbled,
                Tr::tr("Garbled reply from %1. Check speed and parity, the termination, and that no second "
                       "meter has this address.")
                    .arg(meter.toString())};
    }
    return {ErrorKind::NoReply,
            Tr::tr("No reply from %1. Check the power, the wiring (A and B swapped?), and the address, "
                   "speed, parity and protocol set in the meter.")
                .arg(meter.toString())};
}

} // namespace

QString withUnknownOutcome(const QString &message)
{
    return message + ' ' + Tr::tr("The meter may have carried the command out, so it was not sent again.");
}

Line::Line(std::unique_ptr<Stream> stream, const LineSettings &settings)
    : m_stream(std::move(stream))
    , m_monitor(clock())
    , m_settings(settings)
    , m_lastActivity(clock().now())
{}

Result<QByteArray> Line::transact(const Connection &meter, const Request &request)
{
    FS_CHECK(m_cancellation.check());
    if (meter.line == m_settings)
        FS_CHECK(settleDebt(request));
    Patience patience = patienceWith(meter);
    if (request.mayOnlyWake)
        patience.allowOneMore();
    FS_TRY(Heard heard, insist(meter, request, patience));
    // A double can stand in for a reply that was lost. Only the same answer again proves it the meter's.
    for (int asks = 0; request.repeat == Repeat::Safe && m_history.mayBeStale(request, heard.reply); ++asks) {
        if (asks == mostStaleReplies)
            return fail(silenceError(meter, true));
        m_monitor.note("same reply as to another request: asking again");
        FS_TRY(const Heard again, insist(meter, request, patience));
        if (again.reply == heard.reply)
            break;
        noteDebt(meter, request, 1);
        heard = again;
    }
    m_history.add(request, heard.reply, heard.replyTime);
    return heard.reply;
}

Patience Line::patienceWith(const Connection &meter)
{
    return {meter, m_answering.contains(placeOnLine(meter)), clock().now()};
}

Result<Line::Heard> Line::insist(const Connection &meter, const Request &request, Patience &patience)
{
    while (true) {
        const qint64 sentBefore = m_monitor.counters().requests;
        auto heard = attempt(meter, request);
        if (heard)
            m_answering.insert(placeOnLine(meter));
        if (heard || heard.error().kind == ErrorKind::Cancelled)
            return heard;
        const bool wasSent = m_monitor.counters().requests > sentBefore;
        if (request.repeat == Repeat::Never && wasSent) {
            heard.error().message = withUnknownOutcome(heard.error().message);
            return heard;
        }
        if (!patience.allowsRetry(heard.error(), wasSent, clock().now())) {
            // A meter that is gone costs the long wait only once.
            m_answering.remove(placeOnLine(meter));
            return heard;
        }
        m_monitor.countRetry();
        if (m_lost)
            clock().sleep(reopenPause);
    }
}

Result<> Line::send(const Connection &meter, const Request &request)
{
    FS_CHECK(prepare(meter));
    FS_CHECK(awaitSilence(meter, request));
    FS_TRY(m_lastActivity, transmit(meter, request));
    clock().sleepUntil(m_lastActivity);
    return {};
}

Result<Line::Heard> Line::attempt(const Connection &meter, const Request &request)
{
    FS_CHECK(prepare(meter));
    // Noise in every exchange so far leaves the echo as unknown as a new adapter does.
    const bool isInUse = m_wasReopened || m_monitor.counters().replies > 0;
    if (isInUse && m_echo == Echo::Unknown && request.replyEqualsRequest && request.echoProbe)
        FS_CHECK(attempt(meter, request.echoProbe()));
    FS_CHECK(awaitSilence(meter, request));
    FS_TRY(m_lastSent, transmit(meter, request));

    ReplyFinder finder(request, m_monitor, &m_echo);
    const TimePoint deadline = m_lastSent + replyTimeout(meter, request);
    const auto heard = listen(finder, request, deadline);
    const bool answered = heard && heard->has_value();
    // After a retry we cannot tell which of the requests the reply was for.
    if (!answered || m_debts.contains(request.station))
        noteDebt(meter, request, answered ? 0 : 1);
    if (!heard)
        return fail(heard.error());
    if (answered) {
        FS_TRY(Heard latest, passOverDoubles(finder, request, **heard, deadline));
        if (request.checkRelayed)
            FS_CHECK(request.checkRelayed(latest.reply));
        return latest;
    }

    finder.giveUp(m_buffer);
    if (finder.heardNoise())
        m_monitor.countGarbled();
    else
        m_monitor.record(TrafficEvent::Kind::Timeout, request, {});
    return fail(silenceError(meter, finder.heardNoise()));
}

void Line::noteDebt(const Connection &meter, const Request &request, int replies)
{
    if (request.station.isEmpty())
        return;
    Debt &debt = m_debts[request.station];
    debt = {request, debt.replies + replies, m_lastSent + lateReplyTimeouts * replyTimeout(meter, request)};
}

Result<> Line::prepare(const Connection &meter)
{
    FS_CHECK(m_cancellation.check());
    if (m_lost) {
        FS_CHECK(m_stream->open());
        m_monitor.note("port opened again");
        m_lost = false;
        m_wasReopened = true;
        m_rts = RtsMode::None;
        // It may be another adapter now; assuming an echo is the safe mistake.
        m_echo = m_echo == Echo::Absent ? Echo::Unknown : m_echo;
    }
    if (meter.line != m_settings) {
        m_settings = meter.line;
        m_debts.clear();
        m_lost = true;
        FS_CHECK(m_stream->configure(m_settings));
        m_lost = false;
        m_monitor.note("line set to " + m_settings.toString());
    }
    if (std::exchange(m_rts, meter.rts) != meter.rts && meter.rts != RtsMode::None)
        m_stream->setRts(meter.rts == RtsMode::Low);
    return {};
}

Result<> Line::settleDebt(const Request &next)
{
    const auto debt = m_debts.find(next.station);
    if (debt == m_debts.end())
        return {};
    // What comes while the port is closed is lost, but not what comes after it is opened again.
    if (m_lost)
        clock().sleepUntil(debt->lapses);
    ReplyFinder finder(debt->request, m_monitor, nullptr);
    for (; !m_lost && debt->replies > 0; --debt->replies) {
        const auto late = listen(finder, debt->request, debt->lapses);
        FS_CHECK(m_cancellation.check());
        if (!late || !late->has_value())
            break;
        m_monitor.note("late reply dropped");
    }
    finder.giveUp(m_buffer);
    m_debts.erase(debt);
    return {};
}

Result<> Line::awaitSilence(const Connection &meter, const Request &request)
{
    const TimePoint limit = clock().now() + longestWaitForSilence;
    Duration gap = request.gap;
    if (request.gapAfter) {
        // What piled up while we were not listening says nothing of whose turn it is now.
        FS_TRY(const bool piledUp, receive(clock().now()));
        gap = piledUp ? request.gapAfter({}) : gap;
    }
    for (bool heard = true; heard;) {
        FS_CHECK(m_cancellation.check());
        if (clock().now() > limit) {
            m_buffer.clear();
            return fail(ErrorKind::Garbled,
                        Tr::tr("The line to %1 never falls silent. Is another master polling, or a meter "
                               "printing, on it?")
                            .arg(meter.toString()));
        }
        // Reads wait in whole milliseconds, which would stretch a short gap; sleeping does not.
        const TimePoint silentAt = m_lastActivity + gap;
        if (silentAt - clock().now() < usbBatchPause)
            clock().sleepUntil(silentAt);
        FS_TRY(heard, receive(silentAt));
        if (heard && request.gapAfter)
            gap = request.gapAfter(m_buffer);
    }
    const auto kind = request.gapAfter ? TrafficEvent::Kind::Foreign : TrafficEvent::Kind::Noise;
    if (!m_buffer.isEmpty())
        m_monitor.record(kind, request, std::exchange(m_buffer, {}));
    return {};
}

Result<TimePoint> Line::transmit(const Connection &meter, const Request &request)
{
    const bool keyed = meter.rts != RtsMode::None;
    if (keyed) {
        // Receivers need a driven, idle line for three characters to shake off false start bits.
        m_stream->setRts(meter.rts == RtsMode::High);
        clock().sleep(m_settings.transferTime(3));
    }
    QByteArrayView rest = request.bytes;
    Result<> written;
    for (; written && request.characterPause > 0ms && rest.size() > 1; rest = rest.sliced(1)) {
        written = m_stream->write(rest.first(1));
        clock().sleep(m_settings.characterTime() + request.characterPause);
    }
    const TimePoint start = clock().now();
    if (written)
        written = m_stream->write(rest);
    m_monitor.record(TrafficEvent::Kind::Sent, request, request.bytes);
    const TimePoint end = start + m_settings.transferTime(double(rest.size()));
    if (keyed) {
        clock().sleepUntil(end + m_settings.transferTime(0.5));
        m_stream->setRts(meter.rts == RtsMode::Low);
    }
    m_lastActivity = clock().now();
    m_lost = !written;
    return written.map([end] { return end; });
}

Result<std::optional<QByteArray>> Line::listen(ReplyFinder &finder, const Request &request,
                                               TimePoint deadline)
{
    const Duration pause = 2 * usbBatchPause + m_settings.transferTime(4);
    const TimePoint limit =
        deadline + m_settings.transferTime(double(request.longestReply)) * 2 + longestPauseInFrame;
    while (true) {
        if (auto reply = finder.next(m_buffer))
            return reply;
        // A frame that has begun may run past the deadline, as long as its bytes keep coming.
        const TimePoint stillComing = m_lastActivity + pause + longestPauseInFrame;
        const TimePoint end = m_buffer.isEmpty() ? deadline : std::clamp(stillComing, deadline, limit);
        FS_TRY(const bool heard, receive(std::min(end, clock().now() + pause)));
        if (heard && clock().now() < limit)
            continue;
        if (auto reply = finder.next(m_buffer))
            return reply;
        if (auto reply = finder.nextBehindNoise(m_buffer))
            return reply;
        if (clock().now() >= end)
            return std::nullopt;
        // The outcome of a command must be heard even by a job that is being cancelled.
        if (request.repeat == Repeat::Safe)
            FS_CHECK(m_cancellation.check());
    }
}

/// Behind a double of an earlier reply, the real one follows within the meter's usual time.
Result<Line::Heard> Line::passOverDoubles(ReplyFinder &finder, const Request &request, QByteArray reply,
                                          TimePoint deadline)
{
    const Duration replyTime = m_lastActivity - m_lastSent - m_settings.transferTime(double(reply.size()));
    // A command cannot be asked again, so where a late reply may be about, it gets all its time.
    const bool waitsItOut = request.repeat == Repeat::Never && m_monitor.counters().timeouts > 0;
    for (int passed = 0; passed < mostStaleReplies && m_history.mayBeStale(request, reply); ++passed) {
        const TimePoint usual = m_lastSent + std::min(2 * m_history.slowestReply(), request.replyTime);
        FS_TRY(
            const auto next,
            listen(finder, request, waitsItOut ? deadline : std::max(clock().now(), usual) + usbBatchPause));
        if (!next)
            break;
        reply = *next;
    }
    return Heard{reply, replyTime};
}

Result<bool> Line::receive(TimePoint deadline)
{
    const auto bytes = m_stream->read(deadline);
    if (!bytes) {
        m_lost = true;
        m_buffer.clear();
        return fail(bytes.error());
    }
    if (bytes->isEmpty())
        return false;
    m_buffer += *bytes;
    m_lastActivity = clock().now();
    return true;
}

} // namespace flowsmith
