#pragma once

#include "core/model/port.h"
#include "protocols/link/line_monitor.h"
#include "protocols/link/stream.h"

#include <QHash>
#include <QSet>

namespace flowsmith {

class Dialect;
class Transactor;

/// The message for a Repeat::Never request that got no sound reply.
QString withUnknownOutcome(const QString &message);

/// The meterCode of the error below. No protocol's own codes are negative.
inline constexpr int tooLongForLine = -2;

/// For a request with Split::Possible: another master, which sends without listening first, leaves no pause
/// for an exchange of this length.
template <typename T>
bool isTooLongForLine(const Result<T> &answer)
{
    return !answer && answer.error().meterCode == tooLongForLine;
}

/// The transaction layer, for all protocols: it retries, and tells a request's reply from late and doubled
/// ones, and from another master's. Each call names the meter's connection, since meters with different
/// settings share a line.
class Line
{
public:
    /// Null for a connection on which no other master's frames can be heard.
    using DialectOf = const Dialect *(*)(const Connection &);

    /// The stream is open, and set to `settings`.
    Line(std::unique_ptr<Stream> stream, const LineSettings &settings, DialectOf dialectOf = nullptr);
    ~Line();
    Q_DISABLE_COPY_MOVE(Line)

    /// Returns the reply's frame.
    Result<QByteArray> transact(const Connection &meter, const Request &request);
    /// For a request that gets no reply. Returns when it has left the wire.
    Result<> send(const Connection &meter, const Request &request);
    Result<> keepAlive();
    /// See Port.
    void noteChange();
    Watchdog setWatchdog(Watchdog watchdog);
    qint64 breaks() const;
    qint64 doubts() const;
    void awaitStragglers(bool isPuzzling);
    QStringList takeNotices();
    /// A warning for the user that fails no request.
    void notify(const QString &notice);
    /// For a master whose meter says "busy": fails once the operation's time is up, or the user has
    /// cancelled.
    Result<> mayAskAgain(const Connection &meter);
    /// For a master that finds fault with a reply which the line took for good.
    int mostRetries(const Connection &meter);

    /// Another master has been noticed. It may change what the meter keeps between two of our requests.
    bool hasCompany() const;
    /// It is polling at present, so requests wait for their turn, and more of them are lost.
    bool isCrowded() const;
    /// For a failure that another master could have caused: names it, if there is one.
    Error blamingCompany(Error error) const;
    /// See Tap.
    Result<QByteArray> overhear(const Connection &line, TimePoint deadline);
    /// The same for a search that has several requests under way. It finds and traces their replies itself.
    Result<QByteArray> collect(const Connection &meter, TimePoint deadline);

    /// What a master has learnt of a gateway or a meter, for later drivers on this line.
    void remember(const QByteArray &fact) { m_facts.insert(fact); }
    bool remembers(const QByteArray &fact) const { return m_facts.contains(fact); }

    Clock &clock();
    LineMonitor &monitor();
    const LineMonitor &monitor() const;
    Cancellation &cancellation();
    /// For protocols that number their requests.
    quint16 nextSequenceNumber() { return ++m_sequenceNumber; }

private:
    /// Behind a pointer, since every driver includes this header.
    std::unique_ptr<Transactor> m_transactor;
    QSet<QByteArray> m_facts;
    quint16 m_sequenceNumber = 0;
};

/// One meter's way onto a line: what a protocol master is given.
class Channel
{
public:
    Channel(Line &line, Connection connection)
        : m_line(&line)
        , m_connection(std::move(connection))
    {}

    Result<QByteArray> transact(const Request &request) { return m_line->transact(m_connection, request); }
    Result<> send(const Request &request) { return m_line->send(m_connection, request); }

    int mostRetries() const { return m_line->mostRetries(m_connection); }
    Result<> mayAskAgain() const { return m_line->mayAskAgain(m_connection); }
    void notify(const QString &notice) const { m_line->notify(notice); }
    /// For a master that has asked again and again to compare the answers.
    Error neverAgrees() const;

    /// Change it to follow a meter to another address or speed; it applies from the next request.
    Connection &connection() { return m_connection; }
    const Connection &connection() const { return m_connection; }
    Clock &clock() const { return m_line->clock(); }
    Line &line() const { return *m_line; }

private:
    Line *m_line;
    Connection m_connection;
};

} // namespace flowsmith
