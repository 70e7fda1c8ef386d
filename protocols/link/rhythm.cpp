#include "protocols/link/rhythm.h"

#include <QMap>
#include <algorithm>
#include <numeric>

namespace flowsmith {
namespace {

/// Enough for several cycles, whether they are slow or have many polls.
constexpr qsizetype fewestRememberedPauses = 32;
constexpr Duration shortestMemory = 8s;
/// Nobody hits a moment exactly.
constexpr Duration leeway = 5ms;
constexpr double toleratedRisk = 0.1;

/// A master's timer jitters, and a USB adapter holds its first bytes back for 16 ms. The moment just after it
/// was due is the worst of all.
Duration withJitter(Duration pause)
{
    return pause + pause / 4 + 20ms;
}

/// The share of the pauses, of those that last longer than `idle`, which end within `need` of it.
double risk(const QList<Duration> &sorted, Duration idle, Duration need)
{
    const auto possible = std::ranges::upper_bound(sorted, idle, {}, withJitter);
    const auto longEnough = std::lower_bound(possible, sorted.end(), idle + need);
    return possible == sorted.end() ? 0 : double(longEnough - possible) / double(sorted.end() - possible);
}

} // namespace

void Rhythm::noteOpening(TimePoint start, TimePoint end)
{
    if (m_isPauseSound) {
        Duration length = std::max<Duration>(start - m_pauseBegan, 0ms);
        if (m_isPauseOurs && !m_sorted.isEmpty())
            length = std::min(length, m_sorted.last());
        remember({length, start, !m_hasMissedPause});
    }
    m_hasMissedPause = !m_isPauseSound;
    noteFrame(end);
}

void Rhythm::noteFrame(TimePoint end)
{
    m_pauseBegan = end;
    m_isPauseSound = m_isOnTrack = true;
    m_isPauseOurs = false;
}

void Rhythm::noteNoise(TimePoint end)
{
    m_pauseBegan = end;
    m_isPauseSound = false;
    m_hasMissedPause = true;
}

void Rhythm::loseTrack(TimePoint now)
{
    noteNoise(now);
    m_isOnTrack = false;
}

void Rhythm::remember(const Pause &pause)
{
    m_pauses.append(pause);
    while (m_pauses.size() > fewestRememberedPauses && pause.end - m_pauses.first().end > shortestMemory) {
        m_sorted.erase(std::ranges::lower_bound(std::as_const(m_sorted), m_pauses.first().length));
        m_pauses.removeFirst();
    }
    m_sorted.insert(std::ranges::upper_bound(std::as_const(m_sorted), pause.length), pause.length);
    findLongPauses();
    findCycle();
}

/// By their share of the time, and not of the count: a cycle can have dozens of short ones.
void Rhythm::findLongPauses()
{
    const Duration all = std::accumulate(m_sorted.cbegin(), m_sorted.cend(), Duration());
    qsizetype typical = m_sorted.size() - 1;
    for (Duration longest = m_sorted.last(); longest < all / 3;)
        longest += m_sorted.at(--typical);
    const auto first = std::ranges::lower_bound(std::as_const(m_sorted), m_sorted.at(typical) * 2 / 3);
    m_longPauses = QList<Duration>(first, m_sorted.cend());
}

void Rhythm::findCycle()
{
    QMap<int, int> cyclesByLength;
    int cycles = 0;
    m_shortPausesSoFar.reset();
    for (const Pause &pause : std::as_const(m_pauses)) {
        if (!pause.followsLast)
            m_shortPausesSoFar.reset();
        if (m_shortPausesSoFar && isLong(pause.length)) {
            ++cyclesByLength[*m_shortPausesSoFar];
            ++cycles;
        }
        if (isLong(pause.length))
            m_shortPausesSoFar = 0;
        else if (m_shortPausesSoFar)
            ++*m_shortPausesSoFar;
    }
    const auto usual = std::max_element(cyclesByLength.cbegin(), cyclesByLength.cend());
    const bool isRegular = cycles >= 2 && 4 * usual.value() >= 3 * cycles;
    m_shortPausesInCycle = isRegular ? std::optional(usual.key()) : std::nullopt;
}

bool Rhythm::isGoodTime(TimePoint now, Duration need, Duration gap) const
{
    const Duration idle = now - m_pauseBegan;
    if (m_sorted.isEmpty() || idle > withJitter(m_sorted.last()))
        return true;
    const Duration longPause = m_longPauses.first();
    if (!m_isOnTrack)
        return 10 * need < longPause;
    // What fits into no pause does least harm at the beginning of the longest.
    need = std::min(need, std::max<Duration>(longPause - gap - 2 * leeway, 0ms));
    if (m_shortPausesInCycle) {
        const bool hasCycleEnded = !m_hasMissedPause && m_shortPausesSoFar == m_shortPausesInCycle;
        return risk(hasCycleEnded ? m_longPauses : m_sorted, idle, need) <= toleratedRisk;
    }
    double least = risk(m_sorted, gap + leeway, need);
    for (const Duration pause : m_sorted) {
        if (withJitter(pause) < longPause)
            least = std::min(least, risk(m_sorted, withJitter(pause) + leeway, need));
    }
    return risk(m_sorted, idle, need) <= least + toleratedRisk;
}

} // namespace flowsmith
