#pragma once

#include "protocols/link/stream.h"
#include "protocols/simulation/simulated_meter.h"

#include <QByteArrayList>
#include <QHash>
#include <QRandomGenerator>
#include <functional>
#include <map>

namespace flowsmith {

/// A wire-paced line to one simulated meter, which a second master polls too. Frames that overlap on the wire
/// destroy each other. The same seed gives the same run.
class SharedLine : public Stream
{
public:
    /// Where the second master pauses.
    enum class Pauses {
        AfterCycle,
        AfterEachPoll,
        AtRandom, ///< After each poll, for a time that the ones before do not tell.
    };

    struct Plan
    {
        QByteArrayList polls; ///< The second master's cycle.
        double share = 0.5;   ///< Of the line's time that its cycles take, on a line of its own.
        /// False for the second client of a serial server, of whom only the replies are heard.
        bool areRequestsHeard = true;
        /// Something in between takes one request after the other, so that none collides.
        bool isQueued = false;
        /// The silence that it waits for before it sends. Without it, it sends blindly.
        std::optional<Duration> courtesy;
        Pauses pauses = Pauses::AfterCycle;
        quint32 seed = 1;
    };

    SharedLine(Clock &clock, std::shared_ptr<SimulatedMeter> meter, Plan plan);

    /// The second master's requests, and those of them that it got a sound reply to.
    qint64 pollsSent() const { return m_pollsSent; }
    qint64 pollsAnswered() const { return m_pollsAnswered; }

    Clock &clock() override { return m_clock; }
    Result<> open() override { return {}; }
    Result<> write(QByteArrayView bytes) override;
    Result<QByteArray> read(TimePoint deadline) override;

private:
    enum class Sender { We, OtherMaster };

    struct Transmission
    {
        TimePoint start;
        TimePoint end;
    };

    void at(TimePoint time, std::function<void()> event) { m_events.emplace(time, std::move(event)); }
    void runEventsUntil(TimePoint time);
    void beginBurst(qsizetype index);
    void poll(qsizetype index);
    void pollNext(qint64 number);
    void ask(Sender sender, const QByteArray &request);
    void answer(Sender sender, qint64 pollNumber, const QByteArray &request);
    /// Calls back at its end, with whether it arrived whole.
    void transmit(TimePoint start, const QByteArray &bytes, bool isHeard,
                  const std::function<void(bool)> &ended);
    bool collides(TimePoint from, TimePoint to) const;
    Duration timeOf(qsizetype bytes) const { return m_meter->lineSettings().transferTime(double(bytes)); }
    Duration jittered(Duration time);

    Clock &m_clock;
    std::shared_ptr<SimulatedMeter> m_meter;
    Plan m_plan;
    QRandomGenerator m_random;
    std::multimap<TimePoint, std::function<void()>> m_events;
    TimePoint m_now; ///< Of the event under way, which lags behind the clock while nobody reads.
    QList<Transmission> m_onWire;
    Transmission m_ours;
    QByteArray m_received;
    TimePoint m_meterFreeAt;
    TimePoint m_mastersFreeAt;
    TimePoint m_burstBegan;
    qsizetype m_pollIndex = 0;
    qint64 m_pollsSent = 0;
    qint64 m_pollsAnswered = 0;
    qint64 m_pollsEnded = 0;
    QHash<qsizetype, Duration> m_busyBeforePause; ///< By poll, in the first cycle.
};

} // namespace flowsmith
