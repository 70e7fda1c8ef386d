// When a request may go, and how it leaves.

#include "protocols/link/transceiver.h"

namespace flowsmith {
namespace {

constexpr Duration longestWaitForSilence = 10s;
/// After that, any moment between two of the other master's frames must do.
constexpr Duration longestWaitForPause = 3s;
/// The last look at the line is taken within the gap, and not on top of it. No character is that short.
constexpr Duration lookingTime = 40us;
constexpr Duration turnCheckInterval = 4ms;

} // namespace

Result<TimePoint> Transceiver::send(const Connection &meter, const Request &request)
{
    FS_CHECK(awaitTurn(meter, request));
    m_company.finishFrame();
    return transmit(meter, request);
}

Result<> Transceiver::sendAndFinish(const Connection &meter, const Request &request)
{
    FS_TRY(m_lastActivity, send(meter, request));
    clock().sleepUntil(m_lastActivity);
    return {};
}

Result<> Transceiver::takeBacklog()
{
    m_company.hear(std::exchange(m_buffer, {}));
    if (clock().now() - m_lastListened <= usbBatchPause)
        return {};
    FS_TRY(const bool piledUp, receive(clock().now()));
    if (piledUp)
        m_company.hearBacklog(std::exchange(m_buffer, {}));
    return {};
}

Result<> Transceiver::awaitTurn(const Connection &meter, const Request &request)
{
    const TimePoint start = clock().now();
    // Such a protocol has rules of its own for taking turns.
    if (request.gapAfter)
        return awaitSilence(meter, request, start);
    FS_CHECK(takeBacklog());
    while (true) {
        FS_CHECK(awaitSilence(meter, request, start));
        const TimePoint now = clock().now();
        const bool isInFrame = m_company.unfinishedBytes() > (m_company.isNoticed() ? 0 : 1)
                               && now - m_lastActivity < frameEndPause();
        if (!isInFrame) {
            m_company.finishFrame();
            if (m_company.isOurTurn(request) || now - start > longestWaitForPause)
                return {};
        }
        FS_CHECK(receive(now + turnCheckInterval));
    }
}

Result<> Transceiver::awaitSilence(const Connection &meter, const Request &request, TimePoint since)
{
    Duration gap = m_company.gapBefore(request);
    if (request.gapAfter) {
        // What piled up while we were not listening says nothing of whose turn it is now.
        FS_TRY(const bool piledUp, receive(clock().now()));
        gap = piledUp ? request.gapAfter({}) : gap;
    }
    QByteArray heardSoFar;
    for (bool heard = true; heard;) {
        heardSoFar += m_buffer;
        m_company.hear(std::exchange(m_buffer, {}));
        FS_CHECK(m_cancellation.check());
        FS_CHECK(mayStillWait(since));
        if (clock().now() - since > longestWaitForSilence) {
            return fail(ErrorKind::Garbled,
                        Tr::tr("The line to %1 never falls silent. Is another master polling, or a meter "
                               "printing, on it?")
                            .arg(meter.toString()));
        }
        // Silence gives no turn where it can hide the other master's request, as it just has.
        if (request.gapAfter && gap > 0ms && m_company.hidesRequests() && m_company.hasHeardWreck())
            gap = std::max(gap, usualPollingCycle);
        // Reads wait in whole milliseconds, which would stretch a short gap; sleeping does not.
        const TimePoint silentAt = m_lastActivity + gap;
        const TimePoint lastLook = silentAt - lookingTime;
        if (silentAt - clock().now() < usbBatchPause)
            clock().sleepUntil(lastLook);
        FS_TRY(heard, receive(lastLook));
        if (!heard)
            clock().sleepUntil(silentAt);
        if (heard)
            gap = request.gapAfter ? request.gapAfter(heardSoFar + m_buffer) : m_company.gapBefore(request);
    }
    return {};
}

Result<TimePoint> Transceiver::transmit(const Connection &meter, const Request &request)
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
    m_company.noteSent(request.bytes);
    TimePoint end = start + m_settings.transferTime(double(rest.size()));
    if (keyed) {
        // Some USB adapters call their buffer empty too soon, so the bytes get their time in any case.
        clock().sleepUntil(end + m_settings.transferTime(0.5));
        m_stream->drain();
        m_stream->setRts(meter.rts == RtsMode::Low);
        end = std::max(end, clock().now() - m_settings.transferTime(0.5));
    }
    m_lastActivity = clock().now();
    if (!written)
        lose();
    return written.map([end] { return end; });
}

} // namespace flowsmith
