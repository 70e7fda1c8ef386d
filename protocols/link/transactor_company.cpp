// Room for a request beside another master, and proof for a reply that could be that master's.

#include "protocols/link/transactor.h"

namespace flowsmith {

Error Transactor::crowdedOut(const Connection &meter)
{
    return {ErrorKind::Garbled, Tr::tr("Another master is active on the line to %1, and leaves no room for a "
                                       "reply that is surely ours. Pause its polling, or slow it down.")
                                    .arg(meter.toString())};
}

Error Transactor::blamingCompany(Error error)
{
    if (m_wire.company().isNoticed())
        error.message += ' ' + Tr::tr("Another master is active on this line, and may be in the way.");
    return error;
}

/// One can be noise or bad luck. Two masters that keep trying can also fall into step, so that neither is
/// ever heard.
void Transactor::learnFromLoss(const Connection &meter, const Request &request, Collisions &collisions,
                               Patience &patience)
{
    Company &company = m_wire.company();
    if (!company.isNoticed()) {
        if (company.hasHeardWreck() && ++collisions.all % 2 == 0)
            listenAround();
        return;
    }
    // We are deaf while we send, so a collision with our request leaves only silence.
    if (!company.mayBeInTheWay(request)
        || !(company.hasHeardWreck() || m_answering.contains(placeOnLine(meter))))
        return;
    if (company.hasHeardWreck())
        patience.noteWreck();
    const bool wasInPause = m_lastSent >= company.acquaintedAt();
    if (wasInPause && ++collisions.inPauses >= 2 && request.split == Split::Possible)
        company.noteTooLong(request);
    if (++collisions.all % 2 == 0)
        company.acquaintAnew();
}

Result<> Transactor::checkRoom(const Connection &meter, const Request &request)
{
    if (request.split == Split::Possible && m_wire.company().isTooLong(request))
        return fail(ErrorKind::Garbled, crowdedOut(meter).message, tooLongForLine);
    return {};
}

bool Transactor::needsBallot(const Request &request, const QByteArray &reply)
{
    const Company &company = m_wire.company();
    // Masters that take turns by their protocol's rules do not collide, as long as they hear each other.
    const bool takesTurns = request.gapAfter && !company.hidesRequests();
    const bool mayBeMangled = company.mayMangle() && !takesTurns && !request.station.isEmpty();
    if (request.repeat == Repeat::Never || !(mayBeMangled || company.isRivalled(request.bytes)))
        return false;
    // A confirmation holds no value, and the read-back follows.
    return !company.onlyConfirms(request, reply);
}

Result<Transactor::Heard> Transactor::holdBallot(const Connection &meter, const Request &request, Heard heard)
{
    constexpr int mostAsks = 80;
    constexpr int mostAsksInRound = 20;
    // Where our request was lost, the other master's next reply comes at last, but too late to be ours.
    const Duration latest =
        m_history.isEmpty() ? Duration::max() : 2 * std::max<Duration>(m_history.slowestReply(), 0ms) + 50ms;
    const auto isTheirs = [this](const QByteArray &reply) { return m_wire.company().wasHeardUnasked(reply); };
    monitor().note("another master may have had a hand in this reply: asking until it is proved");
    Ballot ballot;
    const QByteArray first = heard.reply;
    bool mayOweReplies = false;
    for (int asks = 1; asks < mostAsks; ++asks) {
        const bool isRivalled = m_wire.company().isRivalled(request.bytes);
        // A meter may also take longer over this request than over any before.
        if (!isRivalled || heard.replyTime <= latest
            || (heard.replyTime <= request.replyTime && !isTheirs(heard.reply)))
            ballot.add({heard.reply, heard.replyTime});
        mayOweReplies = mayOweReplies || (isRivalled && (heard.reply != first || isTheirs(heard.reply)));
        if (const auto winner = isRivalled ? ballot.winner(isTheirs) : ballot.undamaged()) {
            if (mayOweReplies)
                FS_CHECK(letQueueRunDry(request));
            return Heard{winner->reply, winner->replyTime};
        }
        if (asks % mostAsksInRound == 0) {
            ballot = {};
            m_wire.company().acquaintAnew();
            // One that fits into a pause gets its replies in step.
            if (request.split == Split::Possible)
                m_wire.company().noteTooLong(request);
        }
        FS_CHECK(mayAskAgain(meter));
        FS_CHECK(passWatchdog(meter));
        Patience patience = patienceWith(meter);
        FS_TRY(heard, insist(meter, request, patience));
    }
    return fail(crowdedOut(meter));
}

/// For each of the other master's replies that was counted as a vote, one of ours is still under way. Those
/// would come one after the other, and outvote the answer to the next request.
Result<> Transactor::letQueueRunDry(const Request &request)
{
    constexpr qsizetype longestUsualRequest = 40;
    constexpr Duration longestWait = 3s;
    const Duration quiet =
        m_wire.settings().transferTime(double(std::max(request.bytes.size(), longestUsualRequest)))
        + std::max<Duration>(m_history.slowestReply(), 0ms) + usbBatchPause;
    const TimePoint limit = clock().now() + longestWait;
    while (!m_wire.isLost() && clock().now() < std::min(m_wire.lastActivity() + quiet, limit))
        FS_CHECK(m_wire.standBy(m_wire.lastActivity() + quiet));
    return {};
}

std::optional<TimePoint> Transactor::stragglerDue(const Request &request, const Heard &heard)
{
    // A server's second client goes unheard until its first reply. To wait for one costs an exchange's time,
    // which is spent on a new connection, and where the caller has time to spare.
    constexpr Duration youth = 1s;
    const bool mayHideClient = m_wire.isOverNetwork() && (m_isUnhurried || clock().now() - m_opened < youth);
    if (!mayHideClient && !m_history.isEmpty() && !m_history.isEarly(heard.replyTime)
        && !m_wire.company().hasRivals())
        return std::nullopt;
    const Duration asking = m_wire.settings().transferTime(double(request.bytes.size()));
    return clock().now() + asking + std::max(m_history.slowestReply(), heard.replyTime) * 5 / 4 + 2ms;
}

/// Where the other master's request has destroyed our reply, its next reply comes in place of ours. So it can
/// go on for ever, unless we fall silent once.
bool Transactor::revealsRival(const Request &request)
{
    return !request.station.isEmpty() && listenAround() && m_wire.company().isNoticed();
}

bool Transactor::listenAround()
{
    constexpr Duration shortestInterval = 15s;
    const TimePoint now = clock().now();
    if (!m_wire.company().canHear() || m_wire.company().isNoticed()
        || (m_listenedAround && now - *m_listenedAround < shortestInterval))
        return false;
    m_listenedAround = now;
    return m_wire.standBy(now + usualPollingCycle).has_value();
}

void Transactor::awaitStragglers(bool isPuzzling)
{
    Company &company = m_wire.company();
    const auto due = std::exchange(m_stragglerDue, std::nullopt);
    m_isUnhurried = false;
    if (!company.canHear() || m_wire.isLost())
        return;
    // Whatever goes wrong here shows again at the next request.
    if (!(company.takeSuspicion() || isPuzzling) || !listenAround())
        std::ignore = m_wire.standBy(due.value_or(clock().now()));
    if (company.hasRivals() && clock().now() < company.acquaintedAt())
        std::ignore = m_wire.standBy(company.acquaintedAt());
}

} // namespace flowsmith
