// Proof for a reply that could be another master's.

#include "protocols/link/transactor.h"

namespace flowsmith {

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
    for (int asks = 1; asks < mostAsks; ++asks) {
        const bool isRivalled = m_wire.company().isRivalled(request.bytes);
        FS_TRY(const QByteArrayList followers, isRivalled ? takeFollowers(request) : QByteArrayList());
        // A meter may also take longer over this request than over any before.
        const bool isInTime =
            heard.replyTime <= latest || (heard.replyTime <= request.replyTime && !isTheirs(heard.reply));
        if (!isRivalled || isInTime)
            ballot.add({heard.reply, heard.replyTime, followers});
        if (const auto winner = isRivalled ? ballot.winner(isTheirs) : ballot.undamaged())
            return Heard{winner->reply, winner->replyTime};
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

/// Where the reply just taken was the other master's, ours waits behind it in the server's queue. Left there,
/// it would be taken for the answer to the next request.
Result<QByteArrayList> Transactor::takeFollowers(const Request &request)
{
    constexpr int mostFollowers = 3;
    const Duration wait = m_wire.settings().transferTime(double(request.bytes.size()) + 1)
                          + std::max<Duration>(m_history.usualReply(), 0ms) * 5 / 4 + usbBatchPause;
    ReplyFinder finder = m_wire.expectLateReply(request);
    QByteArrayList followers;
    while (followers.size() < mostFollowers && !m_wire.isLost()) {
        FS_TRY(const auto follower, listenBehind(finder, request, clock().now() + wait));
        if (!follower)
            break;
        followers.append(*follower);
    }
    m_wire.giveUp(finder);
    return followers;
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
    constexpr qint64 mostStrayBytes = 3;
    const TimePoint now = clock().now();
    if (!m_wire.company().canHear() || m_wire.company().isNoticed()
        || (m_listenedAround && now - *m_listenedAround < shortestInterval))
        return false;
    m_listenedAround = now;
    const qint64 noiseBefore = m_wire.company().noiseBytes();
    const Result<> listened = m_wire.standBy(now + usualPollingCycle);
    m_wire.company().finishFrame();
    m_isNoisyByItself = m_wire.company().noiseBytes() - noiseBefore > mostStrayBytes;
    return listened.has_value();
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
