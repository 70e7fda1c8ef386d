#pragma once

#include "core/model/cancellation.h"
#include "protocols/link/line.h"
#include "protocols/link/reply_finder.h"
#include "protocols/link/server_habits.h"

namespace flowsmith {

/// USB adapters hand over bytes in batches 16 ms apart, so a shorter pause means nothing.
inline constexpr Duration usbBatchPause = 20ms;

/// Puts frames on a stream and takes them off it: line settings, frame gap, turns, RTS, echo and noise.
/// Which reply to believe, and when to ask again, is Line's business.
class Transceiver
{
public:
    /// Asked again and again once a wait has grown long. Its error ends the wait.
    using MayWait = std::function<Result<>(const Connection &)>;

    /// The stream is open, and set to `settings`.
    Transceiver(std::unique_ptr<Stream> stream, const LineSettings &settings, Line::DialectOf dialectOf,
                MayWait mayWait);

    /// Opens a lost port again, and sets it up for this meter.
    Result<> prepare(const Connection &meter);
    /// Waits for the request's turn. Returns when its last byte will have left the wire.
    Result<TimePoint> send(const Connection &meter, const Request &request);
    /// The same, but returns only once it has.
    Result<> sendAndFinish(const Connection &meter, const Request &request);

    /// For the request that was just sent.
    ReplyFinder expectReply(const Request &request) { return {request, m_monitor, m_company, &m_echo}; }
    ReplyFinder expectLateReply(const Request &request) { return {request, m_monitor, m_company, nullptr}; }
    /// Empty at the deadline.
    Result<std::optional<QByteArray>> listen(ReplyFinder &finder, const Request &request, TimePoint deadline);
    void giveUp(ReplyFinder &finder) { finder.giveUp(m_buffer); }
    /// Leaves all that comes by the deadline, and the end of a frame that has begun, to the company.
    Result<> standBy(TimePoint deadline);
    /// Sleeps, unless the user cancels.
    Result<> pauseUntil(TimePoint time);

    /// Whatever arrives by the deadline. Sends nothing.
    Result<QByteArray> collect(const Connection &line, TimePoint deadline);
    /// The same, and the company hears it too.
    Result<QByteArray> overhear(const Connection &line, TimePoint deadline);

    Result<> keepAlive() { return m_lost ? Result<>() : m_stream->keepAlive(); }
    /// For a request that got not a byte. A connection that seems mute is given up.
    void noteSilence(const QString &meter);

    bool isLost() const { return m_lost; }
    /// Counts each time that the port was lost, or given up.
    qint64 losses() const { return m_losses; }
    bool isOverNetwork() const { return m_isOverNetwork; }
    /// The traffic so far should have shown whether the adapter echoes, and has not.
    bool hasMissedEcho() const;
    const LineSettings &settings() const { return m_settings; }
    TimePoint lastActivity() const { return m_lastActivity; }
    const ServerHabits &habits() const { return m_habits; }
    Stream &stream() { return *m_stream; }
    Company &company() { return m_company; }
    Clock &clock() { return m_stream->clock(); }
    LineMonitor &monitor() { return m_monitor; }
    const LineMonitor &monitor() const { return m_monitor; }
    Cancellation &cancellation() { return m_cancellation; }

private:
    // transceiver.cpp
    Result<> reopen();
    Result<QByteArray> takeIn(const Connection &line, TimePoint deadline);
    /// Appends to the buffer; false if nothing came.
    Result<bool> receive(TimePoint deadline);
    void lose();
    /// Once the line has paused.
    bool isReplyLost();
    /// No frame pauses for longer.
    Duration frameEndPause() const { return 2 * usbBatchPause + m_settings.transferTime(4); }
    Result<> mayStillWait(TimePoint since);

    // transceiver_sending.cpp
    Result<> takeBacklog();
    Result<> awaitTurn(const Connection &meter, const Request &request);
    Result<> awaitSilence(const Connection &meter, const Request &request, TimePoint since);
    Result<TimePoint> transmit(const Connection &meter, const Request &request);

    std::unique_ptr<Stream> m_stream;
    Line::DialectOf m_dialectOf;
    MayWait m_mayWait;
    LineMonitor m_monitor;
    Company m_company;
    ServerHabits m_habits;
    Cancellation m_cancellation;
    Connection m_meter; ///< The latest that the port was prepared for.
    LineSettings m_settings;
    RtsMode m_rts = RtsMode::None;
    Echo m_echo = Echo::Unknown;
    bool m_isOverNetwork = false;
    bool m_lost = false;
    bool m_wasReopened = false;
    qint64 m_losses = 0;
    QByteArray m_buffer;
    TimePoint m_lastActivity;
    TimePoint m_lastListened;
};

} // namespace flowsmith
