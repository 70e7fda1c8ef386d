#pragma once

#include "protocols/meters/tds100/display_pace.h"
#include "protocols/meters/tds100/screen.h"

#include <QHash>

namespace flowsmith::tds100 {

/// The looks at the display after one jump. Tells when the new screen has settled, and when to stop waiting.
class Arrival
{
public:
    enum class Watch { BothRows, Heading };

    Arrival(const DisplayPace &pace, Screen before, TimePoint jumpedAt, Duration longest, Watch watch);

    /// `fits` where the screen is new, and could be the wanted menu.
    void note(const Screen &screen, bool fits, TimePoint now);
    /// The time without the meter does not count.
    void noteBreak();

    bool hasSettled() const;
    bool isOver() const;
    /// Once the screen has been accepted.
    void teach(DisplayPace &pace) const;

private:
    DisplayPace m_pace;
    Screen m_before;
    Duration m_longest;
    Watch m_watch;
    TimePoint m_start;
    TimePoint m_now;
    TimePoint m_lastChange;
    std::optional<TimePoint> m_firstFit;
    QString m_watched;
    QHash<QString, TimePoint> m_firstSeen; ///< Noise in one look must not count as a slow display.
    int m_looks = 0;
    bool m_hasNewEntry = false;
    int m_breaks = 0;
};

} // namespace flowsmith::tds100
