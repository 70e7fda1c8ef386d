#pragma once

#include "protocols/link/ballot.h"
#include "protocols/link/patience.h"
#include "protocols/link/reply_history.h"
#include "protocols/link/transceiver.h"

namespace flowsmith {

/// The inside of a Line, which documents these calls.
class Transactor
{
public:
    Transactor(std::unique_ptr<Stream> stream, const LineSettings &settings, Line::DialectOf dialectOf);

    Result<QByteArray> transact(const Connection &meter, const Request &request);
    Result<> send(const Connection &meter, const Request &request);
    void noteChange();
    void awaitStragglers(bool isPuzzling);
    Watchdog setWatchdog(Watchdog watchdog);
    qint64 breaks();
    QStringList takeNotices();
    void notify(const QString &notice);
    Result<> mayAskAgain(const Connection &meter);
    Patience patienceWith(const Connection &meter);
    Error blamingCompany(Error error);

    Transceiver &wire() { return m_wire; }
    Clock &clock() { return m_wire.clock(); }
    LineMonitor &monitor() { return m_wire.monitor(); }
    Cancellation &cancellation() { return m_wire.cancellation(); }

private:
    /// Replies that may still come for requests that we stopped waiting for.
    struct Debt
    {
        Request request;
        int replies = 0;
        TimePoint lapses;
    };

    struct Heard
    {
        QByteArray reply;
        Duration replyTime{};
        bool isContested = false; ///< Another master's reply came with it, and nothing tells which is which.
    };

    /// Of one request.
    struct Collisions
    {
        int all = 0;
        int inPauses = 0; ///< Although the other master's pauses were known.
    };

    static QString placeOnLine(const Connection &meter);

    // transactor.cpp: when to ask again
    Result<> passWatchdog(const Connection &meter);
    /// Repeats the request until there is a reply, or patience ends.
    Result<Heard> insist(const Connection &meter, const Request &request, Patience &patience);
    Result<> prepareRetry(const Connection &meter, const Error &failure, bool wasSent, Patience &patience);
    void watchLatency(const Connection &meter, Duration replyTime);

    // transactor_replies.cpp: one try, among late and doubled replies
    Result<Heard> attempt(const Connection &meter, const Request &request);
    Error noteUnanswered(const Connection &meter, const Request &request, const ReplyFinder &finder,
                         const TrafficCounters &before, qint64 noiseBefore);
    Error silenceError(const Connection &meter, const Request &request, bool heardNoise);
    Result<Heard> askUntilFresh(const Connection &meter, const Request &request, Patience &patience,
                                Heard heard);
    void noteDebt(const Connection &meter, const Request &request, int replies);
    Result<> settleDebt(const Request &next);
    Result<Heard> passOverDoubles(ReplyFinder &finder, const Request &request, QByteArray reply,
                                  TimePoint deadline);
    Result<bool> hasRival(ReplyFinder &finder, const Request &request, const QByteArray &reply);
    Result<std::optional<QByteArray>> listenBehind(ReplyFinder &finder, const Request &request,
                                                   TimePoint deadline);
    /// By when the real reply has begun, if the one just heard was not it.
    TimePoint followerDeadline(const Request &request);

    // transactor_company.cpp: among another master's replies
    bool needsBallot(const Request &request, const QByteArray &reply);
    Result<Heard> holdBallot(const Connection &meter, const Request &request, Heard heard);
    Result<QByteArrayList> takeFollowers(const Request &request);
    std::optional<TimePoint> stragglerDue(const Request &request, const Heard &heard);
    bool revealsRival(const Request &request);
    /// Listens for as long as a control system takes to poll again, unless it has done so lately.
    bool listenAround();

    // transactor_room.cpp: between another master's polls
    void learnFromLoss(const Connection &meter, const Request &request, Collisions &collisions,
                       Patience &patience);
    /// Fails for a request that had better be split.
    Result<> checkRoom(const Connection &meter, const Request &request);
    static Error crowdedOut(const Connection &meter);

    Transceiver m_wire;
    TimePoint m_opened;
    TimePoint m_lastSent;
    QHash<QByteArray, Debt> m_debts;             ///< By station.
    QHash<QByteArray, TimePoint> m_overdueUntil; ///< By station, for debts that were never paid.
    ReplyHistory m_history;
    /// By when our own reply has begun, if the last one was another master's. Empty where it cannot have
    /// been.
    std::optional<TimePoint> m_stragglerDue;
    bool m_isUnhurried = false; ///< The present run of reads began after a rest.
    QSet<QString> m_answering;  ///< The meters that answered their latest request.
    Watchdog m_watchdog;
    qint64 m_breaks = 0;
    qint64 m_breaksPassed = 0; ///< That the watchdog has dealt with.
    qint64 m_setbacksCounted = 0;
    QStringList m_notices;
    std::optional<TimePoint> m_listenedAround;
    bool m_isNoisyByItself = false; ///< It was, when we last listened around.
    bool m_hasToldOfCompany = false;
    int m_slowRepliesInARow = 0;
};

} // namespace flowsmith
