#pragma once

#include "core/model/clock.h"

#include <QList>
#include <optional>

namespace flowsmith {

/// Learns the pauses of another master, and tells when an exchange of ours is likeliest to fit into one.
///
/// A control system sends a cycle of polls with short pauses between them, and then makes a long pause. Where
/// each cycle has as many polls, the long pause is known as it begins. Otherwise it shows only by outlasting
/// the short ones.
class Rhythm
{
public:
    /// A frame that opens one of its exchanges, and so ends a pause.
    void noteOpening(TimePoint start, TimePoint end);
    /// Any other frame of it.
    void noteFrame(TimePoint end);
    /// Noise may have been one of its frames, so the pause around it teaches nothing.
    void noteNoise(TimePoint end);
    /// Frames came while nobody listened, so where in its cycle it stands is unknown.
    void loseTrack(TimePoint now);
    /// A master that waits for silence pauses for as long as we make it.
    void noteOurRequest() { m_isPauseOurs = true; }

    /// Whether to begin, now, an exchange that takes `need`. `gap` is the soonest that one can begin.
    bool isGoodTime(TimePoint now, Duration need, Duration gap) const;
    /// Its pauses are so long that it can hardly run into such an exchange.
    bool leavesAmpleRoom(Duration need) const
    {
        return !m_longPauses.isEmpty() && m_longPauses.first() > 4 * need;
    }

private:
    struct Pause
    {
        Duration length{};
        TimePoint end;
        bool followsLast = false; ///< No pause went unheard between the one before and this.
    };

    void remember(const Pause &pause);
    void findLongPauses();
    void findCycle();
    bool isLong(Duration pause) const { return pause >= m_longPauses.first(); }

    QList<Pause> m_pauses;        ///< The latest, oldest first.
    QList<Duration> m_sorted;     ///< Their lengths.
    QList<Duration> m_longPauses; ///< The upper end of those.
    /// How many short pauses come before a long one, where that is regular.
    std::optional<int> m_shortPausesInCycle;
    std::optional<int> m_shortPausesSoFar;

    TimePoint m_pauseBegan;
    bool m_isPauseSound = false;
    bool m_isPauseOurs = false;
    bool m_hasMissedPause = true;
    bool m_isOnTrack = true;
};

} // namespace flowsmith
