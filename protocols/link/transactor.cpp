// When a request is sent again, and who hears of it.

#include "protocols/link/transactor.h"

namespace flowsmith {
namespace {

constexpr Duration reopenPause = 500ms;
constexpr int mostContests = 20;

} // namespace

Transactor::Transactor(std::unique_ptr<Stream> stream, const LineSettings &settings,
                       Line::DialectOf dialectOf)
    : m_wire(std::move(stream), settings, dialectOf,
             [this](const Connection &meter) { return mayAskAgain(meter); })
    , m_opened(clock().now())
{}

QString Transactor::placeOnLine(const Connection &meter)
{
    return meter.protocol + ' ' + meter.address + ' ' + meter.line.toString();
}

Result<QByteArray> Transactor::transact(const Connection &meter, const Request &request)
{
    constexpr Duration shortestRest = 200ms;
    m_isUnhurried = m_isUnhurried || clock().now() - m_wire.lastActivity() > shortestRest;
    FS_CHECK(cancellation().check());
    FS_CHECK(passWatchdog(meter));
    if (meter.line != m_wire.settings())
        m_debts.clear();
    else
        FS_CHECK(settleDebt(request));
    if (m_wire.company().takeSuspicion())
        listenAround();
    // The port can have been lost in that wait.
    FS_CHECK(passWatchdog(meter));
    Patience patience = patienceWith(meter);
    if (request.mayOnlyWake)
        patience.allowOneMore();
    FS_TRY(const Heard first, insist(meter, request, patience));
    const bool isPutToVote = needsBallot(request, first.reply);
    FS_TRY(const Heard heard,
           isPutToVote ? holdBallot(meter, request, first) : askUntilFresh(meter, request, patience, first));
    m_stragglerDue = isPutToVote ? std::nullopt : stragglerDue(request, heard);
    m_history.add(request, heard.reply, heard.replyTime, clock().now());
    watchLatency(meter, heard.replyTime);
    return heard.reply;
}

Patience Transactor::patienceWith(const Connection &meter)
{
    return {meter, m_answering.contains(placeOnLine(meter)), clock().now()};
}

Result<Transactor::Heard> Transactor::insist(const Connection &meter, const Request &request,
                                             Patience &patience)
{
    int contests = 0;
    Collisions collisions;
    while (true) {
        FS_CHECK(checkRoom(meter, request));
        const qint64 sentBefore = monitor().counters().requests;
        const qint64 breaksBefore = breaks();
        auto heard = attempt(meter, request);
        if (heard)
            m_answering.insert(placeOnLine(meter));
        if (heard && !heard->isContested)
            return heard;
        const bool wasSent = monitor().counters().requests > sentBefore;
        Error failure = heard ? crowdedOut(meter) : heard.error();
        // A contest is no break, since the meter was heard.
        if (!heard && failure.kind != ErrorKind::Cancelled && breaks() == breaksBefore)
            ++m_breaks;
        if (request.repeat == Repeat::Never && wasSent) {
            failure.message = withUnknownOutcome(failure.message);
            return fail(failure);
        }
        if (failure.kind == ErrorKind::Cancelled || (heard && ++contests == mostContests))
            return fail(failure);
        if (heard) {
            monitor().note("the reply may be the other master's: asking again");
            FS_CHECK(mayAskAgain(meter));
        } else {
            if (wasSent && failure.isSilence())
                learnFromLoss(meter, request, collisions, patience);
            FS_CHECK(prepareRetry(meter, failure, wasSent, patience));
        }
        monitor().countRetry();
        FS_CHECK(passWatchdog(meter));
    }
}

Result<> Transactor::prepareRetry(const Connection &meter, const Error &failure, bool wasSent,
                                  Patience &patience)
{
    // A server that hangs up after a reply has spoiled nothing.
    const bool wasHungUpOn = m_wire.isOverNetwork() && m_wire.isLost() && m_wire.habits().hasCarriedReply()
                             && !failure.isSilence();
    if (wasHungUpOn && patience.forgivesHangUp())
        return {};
    if (m_wire.company().isNoticed())
        patience.allowForCollision();
    if (!patience.allowsRetry(failure, wasSent, clock().now())) {
        // A meter that is gone costs the long wait only once.
        m_answering.remove(placeOnLine(meter));
        return fail(failure);
    }
    return m_wire.isLost() && !failure.isSilence() ? m_wire.pauseUntil(clock().now() + reopenPause)
                                                   : Result<>();
}

Result<> Transactor::send(const Connection &meter, const Request &request)
{
    for (bool isFirstTry = true;; isFirstTry = false) {
        FS_CHECK(passWatchdog(meter));
        FS_CHECK(m_wire.prepare(meter));
        const qint64 sentBefore = monitor().counters().requests;
        const Result<> sent = m_wire.sendAndFinish(meter, request);
        // A server may have closed the connection while it was idle.
        if (sent || !isFirstTry || !m_wire.isLost() || monitor().counters().requests > sentBefore)
            return sent;
    }
}

/// The port can be lost, and a reply come into doubt, between two requests as well.
qint64 Transactor::breaks()
{
    const qint64 setbacks = m_wire.losses() + m_wire.company().doubts();
    if (std::exchange(m_setbacksCounted, setbacks) != setbacks)
        ++m_breaks;
    return m_breaks;
}

Watchdog Transactor::setWatchdog(Watchdog watchdog)
{
    m_breaksPassed = breaks();
    return std::exchange(m_watchdog, std::move(watchdog));
}

Result<> Transactor::passWatchdog(const Connection &meter)
{
    if (m_watchdog && m_breaksPassed != breaks()) {
        // A copy, since it may put another in its place while it runs.
        const Watchdog watchdog = m_watchdog;
        const qint64 passedBefore = m_breaksPassed;
        if (const Result<> passed = watchdog(meter, Setback::Break); !passed) {
            m_breaksPassed = passedBefore;
            return passed;
        }
    }
    m_breaksPassed = breaks();
    return {};
}

Result<> Transactor::mayAskAgain(const Connection &meter)
{
    FS_CHECK(cancellation().check());
    return m_watchdog ? m_watchdog(meter, Setback::Busy) : Result<>();
}

void Transactor::notify(const QString &notice)
{
    monitor().note(notice);
    if (!m_notices.contains(notice))
        m_notices.append(notice);
}

QStringList Transactor::takeNotices()
{
    for (const QString &notice : m_wire.stream().takeNotices())
        notify(notice);
    if (m_wire.company().isNoticed() && !std::exchange(m_hasToldOfCompany, true)) {
        notify(
            Tr::tr("Another master is active on this line. Flowsmith sends in its pauses and takes no reply "
                   "that could be meant for it, so jobs take longer."));
    }
    return std::exchange(m_notices, {});
}

/// At lower speeds the frames themselves take longer than an adapter holds them.
void Transactor::watchLatency(const Connection &meter, Duration replyTime)
{
    constexpr int lowestBaud = 38400;
    constexpr Duration halfOfAdaptersTimer = 8ms;
    constexpr int enough = 5;
    if (m_slowRepliesInARow == enough || meter.line.baud < lowestBaud)
        return;
    m_slowRepliesInARow = replyTime >= halfOfAdaptersTimer ? m_slowRepliesInARow + 1 : 0;
    if (m_slowRepliesInARow < enough)
        return;
    if (const QString advice = m_wire.stream().latencyAdvice(); !advice.isEmpty()) {
        notify(
            Tr::tr(
                "Replies take %1 ms longer than the wire needs. A USB adapter can hold each one for 16 ms.")
                .arg(toMilliseconds(replyTime))
            + ' ' + advice);
    }
}

} // namespace flowsmith
