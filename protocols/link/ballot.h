#pragma once

#include "core/model/clock.h"

#include <QByteArrayList>
#include <QList>
#include <functional>
#include <optional>

namespace flowsmith {

/// Finds the meter's own answer among those that one request got when it was sent again and again, while
/// any of them may have been meant for another master. Ours follow the request at the same delay each time,
/// and are equal or, for a measurement, alike.
class Ballot
{
public:
    struct Vote
    {
        QByteArray reply;
        Duration replyTime{};
        QByteArrayList followers; ///< Came right behind it. If it was not ours, one of them is.
    };
    /// Whether the other master is known to get this very reply.
    using IsTheirs = std::function<bool(const QByteArray &)>;

    void add(const Vote &vote) { m_votes.append(vote); }
    /// Empty while it takes more votes.
    std::optional<Vote> winner(const IsTheirs &isTheirs) const;
    /// The same where all votes are ours, but one may have been mangled.
    std::optional<Vote> undamaged() const;

private:
    QList<Vote> votesInStep() const;
    bool isOftenMissing(const QByteArray &reply) const;

    QList<Vote> m_votes;
};

} // namespace flowsmith
