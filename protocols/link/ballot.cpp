#include "protocols/link/ballot.h"

#include <QSet>
#include <algorithm>

namespace flowsmith {
namespace {

// If one vote in twenty is the other master's, it gains a lead of five about once in two million ballots.
constexpr qsizetype leadNeeded = 3;
constexpr qsizetype leadNeededIfTheirs = 5;
constexpr qsizetype votesForMeasurement = 7;
constexpr qsizetype votesForSlowMeasurement = 13;
constexpr qsizetype fewestReadingsOfMeasurement = 3;

qsizetype differingBytes(const QByteArray &a, const QByteArray &b)
{
    qsizetype count = std::abs(a.size() - b.size());
    for (qsizetype i = 0; i < std::min(a.size(), b.size()); ++i)
        count += a[i] != b[i] ? 1 : 0;
    return count;
}

bool areReadingsOfOneThing(const QByteArray &a, const QByteArray &b)
{
    constexpr qsizetype numberAndChecksum = 12;
    return std::abs(a.size() - b.size()) <= 1
           && differingBytes(a, b) <= std::max(numberAndChecksum, a.size() / 2);
}

Ballot::Vote mostTypical(const QList<Ballot::Vote> &votes)
{
    return std::ranges::min(votes, {}, [&](const Ballot::Vote &vote) {
        qsizetype distance = 0;
        for (const Ballot::Vote &other : votes)
            distance += differingBytes(vote.reply, other.reply);
        return distance;
    });
}

} // namespace

std::optional<Ballot::Vote> Ballot::winner(const IsTheirs &isTheirs) const
{
    const QList<Vote> votes = votesInStep();
    QSet<QByteArray> readings;
    qsizetype mostEqual = 0;
    for (const Vote &vote : votes) {
        // Its replies can come in step too, so one of those must outnumber all other votes.
        const qsizetype count = std::ranges::count(votes, vote.reply, &Vote::reply);
        const bool leads = isTheirs(vote.reply) ? 2 * count - m_votes.size() >= leadNeededIfTheirs
                                                : 2 * count - votes.size() >= leadNeeded;
        if (leads && !isOftenMissing(vote.reply))
            return vote;
        readings.insert(vote.reply);
        mostEqual = std::max(mostEqual, count);
    }
    // One that keeps coming back may be a setting, among the other master's measurements.
    const bool mayHoldStill = 3 * mostEqual > votes.size();
    if (votes.size() < (mayHoldStill ? votesForSlowMeasurement : votesForMeasurement)
        || readings.size() < fewestReadingsOfMeasurement)
        return std::nullopt;
    QList<Vote> ours = votes;
    ours.removeIf([&](const Vote &vote) { return isTheirs(vote.reply); });
    const auto timesSeen = [&](const Vote &vote) {
        return std::ranges::count(votes, vote.reply, &Vote::reply);
    };
    const Vote typical = mayHoldStill ? std::ranges::max(votes, {}, timesSeen)
                                      : mostTypical(3 * ours.size() >= 2 * votes.size() ? ours : votes);
    const auto isAlike = [&](const Vote &vote) { return areReadingsOfOneThing(vote.reply, typical.reply); };
    const qsizetype alike = std::ranges::count_if(m_votes, isAlike);
    return 2 * alike - m_votes.size() >= leadNeededIfTheirs ? std::optional(typical) : std::nullopt;
}

std::optional<Ballot::Vote> Ballot::undamaged() const
{
    if (m_votes.size() == 2 && m_votes.first().reply == m_votes.last().reply)
        return m_votes.last();
    return m_votes.size() > 2 ? std::optional(mostTypical(m_votes)) : std::nullopt;
}

/// A value that holds still comes back for every request of ours, first or as a follower.
bool Ballot::isOftenMissing(const QByteArray &reply) const
{
    // A reply that came only once may have been mangled, and says nothing.
    const auto lacksIt = [&](const Vote &vote) {
        return vote.reply != reply && !vote.followers.contains(reply)
               && std::ranges::count(m_votes, vote.reply, &Vote::reply) > 1;
    };
    return 6 * std::ranges::count_if(m_votes, lacksIt) > m_votes.size();
}

QList<Ballot::Vote> Ballot::votesInStep() const
{
    QList<Vote> votes = m_votes;
    if (votes.isEmpty())
        return votes;
    std::stable_sort(votes.begin(), votes.end(),
                     [](const Vote &a, const Vote &b) { return a.replyTime < b.replyTime; });
    const Duration usual = votes[votes.size() / 2].replyTime;
    const Duration tolerance = 10ms + std::chrono::abs(usual) / 4;
    votes.removeIf([&](const Vote &vote) { return std::chrono::abs(vote.replyTime - usual) > tolerance; });
    return votes;
}

} // namespace flowsmith
