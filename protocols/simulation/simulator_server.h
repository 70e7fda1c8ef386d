#pragma once

#include "protocols/simulation/pseudo_terminal.h"
#include "protocols/simulation/simulated_meter.h"

#include <QTimer>

namespace flowsmith {

/// Serves simulated meters to other programs, from this thread's event loop. Neither a
/// pseudo-terminal nor TCP has a speed or parity, so the meters answer at any.
class SimulatorServer : public QObject
{
    Q_OBJECT

public:
    struct Options
    {
        bool paced = false; ///< Take the time that the wire and the meter would.
        bool echo = false;  ///< Hand requests back, as some adapters do.
    };

    /// A request, or a piece of one, as the meters saw it.
    struct Exchange
    {
        TimePoint arrived;
        TimePoint ended; ///< When the reply's last byte went out; where there is none, the request's came in.
        qsizetype requestBytes = 0;
        qsizetype replyBytes = 0;
    };

    SimulatorServer(QList<std::shared_ptr<SimulatedMeter>> meters, Options options);

    /// Both return what `--port` needs: the terminal's path, or "HOST:PORT".
    Result<QString> servePseudoTerminal();
    Result<QString> serveTcp(const QString &host, quint16 port);
    Result<> serveUdp(const QString &host, quint16 port);

    void setObserver(std::function<void(const Exchange &)> observer) { m_observer = std::move(observer); }

private:
    using Writer = std::function<void(const QByteArray &)>;

    void onReceived(const QByteArray &bytes, Writer writer, TimePoint start = systemClock().now());
    void onIdle();
    /// Returns when the last piece went out.
    TimePoint transmit(const SimulatedMeter &meter, const QByteArray &bytes, TimePoint start) const;

    QList<std::shared_ptr<SimulatedMeter>> m_meters;
    Options m_options;
    std::unique_ptr<PseudoTerminal> m_terminal;
    Writer m_writer; ///< To whoever spoke last.
    std::function<void(const Exchange &)> m_observer;
    QTimer m_idle;
};

} // namespace flowsmith
