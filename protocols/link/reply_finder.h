#pragma once

#include "protocols/link/line_monitor.h"

#include <optional>

namespace flowsmith {

/// Whether the adapter hands back what we send. Learnt from the traffic.
enum class Echo { Unknown, Present, Absent };

/// Picks the reply to one request out of echo, noise and other stations' frames. No I/O.
class ReplyFinder
{
public:
    /// `echo` is the line's knowledge, which this updates. Null where no echo is due.
    ReplyFinder(const Request &request, LineMonitor &monitor, Echo *echo);

    /// Takes what it can place off the front of the buffer, up to the end of the first reply.
    std::optional<QByteArray> next(QByteArray &buffer);
    /// For a line that has gone quiet: stray bytes that look like the start of a long frame can hide
    /// a whole reply behind them.
    std::optional<QByteArray> nextBehindNoise(QByteArray &buffer);
    /// Writes off what is left.
    void giveUp(QByteArray &buffer);

    bool heardNoise() const { return m_noiseHeard > 0; }

private:
    enum class EchoAtFront { No, Partly, Whole };
    EchoAtFront echoAtFront(QByteArrayView bytes) const;
    std::optional<qsizetype> findStartBehindNoise(QByteArrayView bytes) const;
    void skipNoise(QByteArray &buffer, qsizetype length);
    void reportNoise();
    QByteArray take(QByteArray &buffer, qsizetype length, TrafficEvent::Kind kind);

    const Request &m_request;
    LineMonitor &m_monitor;
    Echo *m_echo;
    bool m_echoDue;
    qsizetype m_noiseHeard = 0;
    QByteArray m_noise;
    QByteArray m_searchedInVain;
};

} // namespace flowsmith
