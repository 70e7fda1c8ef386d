#include "protocols/meters/tds100/arrival.h"

namespace flowsmith::tds100 {

Arrival::Arrival(const DisplayPace &pace, Screen before, TimePoint jumpedAt, Duration longest, Watch watch)
    : m_pace(pace)
    , m_before(std::move(before))
    , m_longest(longest)
    , m_watch(watch)
    , m_start(jumpedAt)
{}

void Arrival::note(const Screen &screen, bool fits, TimePoint now)
{
    m_now = now;
    ++m_looks;
    if (fits && !m_firstFit)
        m_firstFit = now;
    const QString watched = m_watch == Watch::BothRows ? screen.heading() + screen.entry() : screen.heading();
    if (std::exchange(m_watched, watched) != watched)
        m_lastChange = now;
    if (!m_firstSeen.contains(watched))
        m_firstSeen.insert(watched, now);
    m_hasNewEntry = screen.hasNewEntrySince(m_before);
}

void Arrival::noteBreak()
{
    // On a line that breaks into every look, the wait would never end.
    constexpr int mostNewStarts = 8;
    if (++m_breaks <= mostNewStarts)
        m_start = std::max(m_start, m_now - DisplayPace::usualRedraw);
}

bool Arrival::hasSettled() const
{
    // The second row may be the last menu's until the next redraw.
    return m_now - m_lastChange >= DisplayPace::stillTime
           && m_now - m_start >= (m_hasNewEntry ? m_pace.drawingTime() : m_pace.redrawTime());
}

bool Arrival::isOver() const
{
    if (m_looks < DisplayPace::fewestLooks || m_now < m_start + m_longest)
        return false;
    if (!m_firstFit)
        return true;
    // A menu that came late, or that noise keeps disturbing, has its time to settle all the same.
    const bool isStill = m_now - m_lastChange >= DisplayPace::stillTime;
    return m_now >= *m_firstFit + (isStill ? m_pace.redrawTime() : m_pace.longestWait());
}

void Arrival::teach(DisplayPace &pace) const
{
    const TimePoint drawn = m_firstSeen.value(m_watched);
    if (m_breaks == 0 && m_hasNewEntry)
        pace.noteArrival(drawn - m_start, drawn > m_firstFit);
}

} // namespace flowsmith::tds100
