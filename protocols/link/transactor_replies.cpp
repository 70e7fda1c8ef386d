// One try of a request, and how its reply is told from late and doubled ones.

#include "protocols/link/transactor.h"

namespace flowsmith {
namespace {

/// A reply is waited out until this many timeouts after its request.
constexpr int lateReplyTimeouts = 3;
/// After that it is probably lost, but is reckoned with for so long.
constexpr Duration longestLateness = 10s;
constexpr Duration longestPauseBeforeDouble = 1s;
constexpr int mostStaleReplies = 8;

Duration replyTimeout(const Connection &meter, const Request &request)
{
    const Transport transport = meter.transport();
    const bool isLocal = transport == Transport::Serial || transport == Transport::Simulated;
    return meter.timeout.value_or(request.replyTime + (isLocal ? 400ms : 1500ms));
}

QString silenceText(const Connection &meter, const Request &request, bool heardNoise)
{
    if (!request.silenceAdvice.isEmpty()) {
        const QString what = heardNoise ? Tr::tr("Garbled reply from %1.") : Tr::tr("No reply from %1.");
        return what.arg(meter.toString()) + ' ' + request.silenceAdvice;
    }
    if (heardNoise) {
        return Tr::tr("Garbled reply from %1. Check speed and parity, the termination, and that no second "
                      "meter has this address.")
            .arg(meter.toString());
    }
    return Tr::tr("No reply from %1. Check the power, the wiring (A and B swapped?), and the address, "
                  "speed, parity and protocol set in the meter.")
        .arg(meter.toString());
}

} // namespace

Result<Transactor::Heard> Transactor::attempt(const Connection &meter, const Request &request)
{
    FS_CHECK(m_wire.prepare(meter));
    if (request.replyEqualsRequest && request.echoProbe && m_wire.hasMissedEcho()) {
        FS_CHECK(attempt(meter, request.echoProbe()));
        FS_CHECK(m_wire.prepare(meter));
    }
    FS_TRY(m_lastSent, m_wire.send(meter, request));

    const TrafficCounters before = monitor().counters();
    const qint64 noiseBefore = m_wire.company().noiseBytes();
    ReplyFinder finder = m_wire.expectReply(request);
    const TimePoint deadline = m_lastSent + replyTimeout(meter, request);
    const auto heard = m_wire.listen(finder, request, deadline);
    const bool answered = heard && heard->has_value();
    if (heard && !answered)
        m_wire.giveUp(finder);
    // A server that hangs up after its first reply has not passed the second request on.
    const bool wasTurnedAway =
        m_wire.isOverNetwork() && m_wire.isLost() && m_wire.habits().hasCarriedOneReply();
    // After a retry we cannot tell which of the requests the reply was for.
    const bool isOwed = !answered && !m_wire.company().hasWreckedReply();
    if (!wasTurnedAway && (isOwed || m_debts.contains(request.station)))
        noteDebt(meter, request, isOwed ? 1 : 0);
    if (!heard)
        return fail(heard.error());
    if (!answered)
        return fail(noteUnanswered(meter, request, finder, before, noiseBefore));

    const QByteArrayList disputed = finder.disputed();
    const bool followsWreck = m_wire.company().hasHeardWreck();
    FS_TRY(Heard latest, passOverDoubles(finder, request, **heard, deadline));
    FS_TRY(const bool isRivalled, hasRival(finder, request, latest.reply));
    if (isRivalled && !m_wire.company().isNoticed())
        return fail(silenceError(meter, request, true));
    // Of two equal replies, it does not matter which is whose.
    latest.isContested = isRivalled || disputed.count(latest.reply) != disputed.size()
                         || (followsWreck && request.repeat == Repeat::Safe && revealsRival(request));
    if (request.checkRelayed && !latest.isContested)
        FS_CHECK(request.checkRelayed(latest.reply));
    return latest;
}

Error Transactor::noteUnanswered(const Connection &meter, const Request &request, const ReplyFinder &finder,
                                 const TrafficCounters &before, qint64 noiseBefore)
{
    // The finder takes most of another master's frames for noise.
    const Company &company = m_wire.company();
    const bool heardNoise = company.isNoticed() ? company.noiseBytes() > noiseBefore : finder.heardNoise();
    if (heardNoise)
        monitor().countGarbled();
    else
        monitor().record(TrafficEvent::Kind::Timeout, request, {});
    if (monitor().counters().bytesReceived == before.bytesReceived)
        m_wire.noteSilence(placeOnLine(meter));
    return silenceError(meter, request, heardNoise);
}

Error Transactor::silenceError(const Connection &meter, const Request &request, bool heardNoise)
{
    if (m_wire.company().isNoticed() && heardNoise)
        return crowdedOut(meter);
    return blamingCompany(
        {heardNoise ? ErrorKind::Garbled : ErrorKind::NoReply, silenceText(meter, request, heardNoise)});
}

/// A double can stand in for a reply that was lost. Only the same answer again proves it the meter's.
Result<Transactor::Heard> Transactor::askUntilFresh(const Connection &meter, const Request &request,
                                                    Patience &patience, Heard heard)
{
    for (int asks = 0;
         request.repeat == Repeat::Safe && m_history.mayBeStale(request, heard.reply, heard.replyTime);
         ++asks) {
        if (asks == mostStaleReplies)
            return fail(silenceError(meter, request, true));
        monitor().note("same reply as to another request: asking again");
        FS_CHECK(passWatchdog(meter));
        FS_TRY(const Heard again, insist(meter, request, patience));
        if (needsBallot(request, again.reply))
            return holdBallot(meter, request, again);
        if (again.reply == heard.reply)
            break;
        noteDebt(meter, request, 1);
        heard = again;
    }
    return heard;
}

void Transactor::noteChange()
{
    const TimePoint now = clock().now();
    const bool mayComeLate =
        !m_debts.isEmpty() || std::ranges::any_of(m_overdueUntil, [now](TimePoint end) { return now < end; });
    m_history.outdateSince(now - (mayComeLate ? longestLateness : longestPauseBeforeDouble));
}

void Transactor::noteDebt(const Connection &meter, const Request &request, int replies)
{
    if (request.station.isEmpty())
        return;
    Debt &debt = m_debts[request.station];
    debt = {request, debt.replies + replies, m_lastSent + lateReplyTimeouts * replyTimeout(meter, request)};
}

Result<> Transactor::settleDebt(const Request &next)
{
    const auto debt = m_debts.find(next.station);
    if (debt == m_debts.end())
        return {};
    // What comes while the port is closed is lost, but not what comes after it is opened again.
    if (m_wire.isLost())
        FS_CHECK(m_wire.pauseUntil(debt->lapses));
    ReplyFinder finder = m_wire.expectLateReply(debt->request);
    for (; !m_wire.isLost() && debt->replies > 0; --debt->replies) {
        const auto late = m_wire.listen(finder, debt->request, debt->lapses);
        FS_CHECK(cancellation().check());
        // The wait was ended for us, and not by the port.
        if (!late && late.error().kind != ErrorKind::NoPort)
            return fail(late.error());
        if (!late || !late->has_value())
            break;
        monitor().note("late reply dropped");
    }
    m_wire.giveUp(finder);
    if (debt->replies > 0)
        m_overdueUntil[next.station] = debt->lapses + longestLateness;
    m_debts.erase(debt);
    return {};
}

/// Behind a double of an earlier reply, the real one follows within the meter's usual time.
Result<Transactor::Heard> Transactor::passOverDoubles(ReplyFinder &finder, const Request &request,
                                                      QByteArray reply, TimePoint deadline)
{
    const Duration replyTime =
        m_wire.lastActivity() - m_lastSent - m_wire.settings().transferTime(double(reply.size()));
    if (needsBallot(request, reply))
        return Heard{reply, replyTime};
    // A command cannot be asked again, so where a late reply may be about, it gets all its time.
    const bool waitsItOut = request.repeat == Repeat::Never && monitor().counters().timeouts > 0;
    for (int passed = 0; passed < mostStaleReplies && m_history.mayBeStale(request, reply, replyTime);
         ++passed) {
        FS_TRY(const auto next,
               listenBehind(finder, request, waitsItOut ? deadline : followerDeadline(request)));
        if (!next)
            break;
        reply = *next;
    }
    return Heard{reply, replyTime};
}

/// A reply that is long overdue may hold values that no other had, and then only the real one behind it
/// gives it away. So it is with another master's reply to a command. Nothing tells which of the two is which.
Result<bool> Transactor::hasRival(ReplyFinder &finder, const Request &request, const QByteArray &reply)
{
    const bool mayHaveOne =
        request.repeat == Repeat::Never
            ? m_wire.company().isRivalled(request.bytes)
            : clock().now() < m_overdueUntil.value(request.station) && !needsBallot(request, reply);
    if (!mayHaveOne)
        return false;
    FS_TRY(const auto rival, listenBehind(finder, request, followerDeadline(request)));
    return rival && *rival != reply;
}

/// A server that hangs up behind a reply has no second one to give.
Result<std::optional<QByteArray>> Transactor::listenBehind(ReplyFinder &finder, const Request &request,
                                                           TimePoint deadline)
{
    auto next = m_wire.listen(finder, request, deadline);
    if (!next && next.error().kind == ErrorKind::NoPort && m_wire.isOverNetwork())
        return std::nullopt;
    return next;
}

TimePoint Transactor::followerDeadline(const Request &request)
{
    const TimePoint usual = m_lastSent + std::min(2 * m_history.slowestReply(), request.replyTime);
    return std::max(clock().now(), usual) + usbBatchPause;
}

} // namespace flowsmith
