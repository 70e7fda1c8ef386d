#include "protocols/meters/tds100/navigator.h"

#include "protocols/meters/tds100/arrival.h"
#include "protocols/meters/tds100/menu_titles.h"

namespace flowsmith::tds100 {
namespace {

/// At 9600 bit/s a look takes longer than this, so only a fast link ever pauses.
constexpr Duration lookInterval = 50ms;
constexpr Duration longestJumping = 10s;
constexpr int mostBrokenTries = 20;

int asBcd(int menu)
{
    return menu / 10 * 16 + menu % 10;
}

} // namespace

Result<> Navigator::begin()
{
    m_breaksSeen = m_channel.line().breaks();
    m_hasMoved = false;
    m_menuByHeading.clear();
    FS_TRY(const Screen screen,
           await([](const Screen &each) { return !each.isBlank(); }, DisplayPace::usualRedraw));
    if (screen.isBlank())
        return fail(ErrorKind::Unsupported, Tr::tr("The meter's display reads as blank."));
    return {};
}

Result<Screen> Navigator::open(int menu, const Condition &understood)
{
    FS_TRY(const Screen screen, reach(menu, understood));
    const bool isProved = m_registerCoding || likeness(screen, menu) == Likeness::Same
                          || m_provedByNext.value(screen.heading(), -1) == menu;
    if (isProved || !understood || !understood(screen) || !holdsSetting(menu) || !mayOpenToRead(menu + 1))
        return screen;
    // A meter that lacks a menu may show the next in its place, and an unknown title would not tell.
    FS_CHECK(stepAside(menu));
    const QString aside = m_shown.heading();
    FS_CHECK(jump(menu + 1));
    FS_TRY(const Screen next,
           await([&](const Screen &each) { return each.heading() != aside && !each.isBlank(); }));
    if (next.heading() == screen.heading()) {
        m_menuByHeading.remove(screen.heading());
        return fail(notShown(menu));
    }
    m_provedByNext.insert(screen.heading(), menu);
    return reach(menu, understood);
}

Result<Screen> Navigator::reach(int menu, const Condition &understood)
{
    // A meter that is still starting up ignores a jump.
    for (int misses = 0, brokenTries = 0; misses < 2;) {
        const qint64 breaksBefore = m_channel.line().breaks();
        if (misses > 0 || likeness(m_shown, menu) == Likeness::Same
            || (couldBe(m_shown, menu) && m_menuByHeading.value(m_shown.heading(), menu) == menu))
            FS_CHECK(stepAside(menu));
        FS_TRY(const auto screen,
               arriveAt(menu, understood, misses > 0 ? m_pace.longestWait() : m_pace.redrawTime()));
        if (screen) {
            m_hasArrived = true;
            m_menuByHeading.insert(screen->heading(), menu);
            return *screen;
        }
        // A try that the line broke into says nothing about the menu.
        if (m_channel.line().breaks() == breaksBefore)
            ++misses;
        else if (++brokenTries == mostBrokenTries)
            return fail(m_channel.line().blamingCompany(
                {ErrorKind::Garbled,
                 Tr::tr("The line broke in every try to open menu %1.").arg(menuName(menu))}));
        else
            FS_CHECK(m_channel.mayAskAgain());
    }
    return fail(notShown(menu));
}

Error Navigator::notShown(int menu) const
{
    const QString finding =
        Tr::tr("The display did not show menu %1, but \"%2\".").arg(menuName(menu), m_shown.oneLine());
    if (m_shown.saysLocked())
        return {ErrorKind::Unsupported, finding + ' ' + keypadLocked().message};
    return {ErrorKind::Unsupported,
            m_hasArrived ? finding : finding + ' ' + Tr::tr("The keypad may be locked: see menu M47.")};
}

Result<bool> Navigator::openUnseen(int menu)
{
    FS_CHECK(jump(menu));
    m_channel.clock().sleep(DisplayPace::usualRedraw);
    return registerNames(menu);
}

Result<Screen> Navigator::look()
{
    m_channel.clock().sleepUntil(m_nextLook);
    m_nextLook = m_channel.clock().now() + lookInterval;
    FS_TRY(m_shown, m_keypad.readScreen());
    return m_shown;
}

Result<Screen> Navigator::await(const Condition &condition, std::optional<Duration> longest)
{
    const TimePoint deadline = m_channel.clock().now() + longest.value_or(m_pace.redrawTime());
    for (int looks = 1;; ++looks) {
        FS_TRY(const Screen screen, look());
        if (condition(screen) || (looks >= DisplayPace::fewestLooks && m_channel.clock().now() >= deadline))
            return screen;
    }
}

Result<Screen> Navigator::settled()
{
    Screen last = m_shown;
    TimePoint since = m_channel.clock().now();
    return await(
        [&](const Screen &screen) {
            if (std::exchange(last, screen) != screen)
                since = m_channel.clock().now();
            return m_channel.clock().now() - since >= DisplayPace::stillTime;
        },
        m_pace.longestWait());
}

/// Even a reading must not move the display of a meter that was clipped on during a break.
Result<> Navigator::jump(int menu)
{
    const TimePoint deadline = m_channel.clock().now() + longestJumping;
    const int mostRetries = m_channel.mostRetries();
    for (int retries = 0;; ++retries) {
        if (m_breaksSeen != m_channel.line().breaks())
            FS_CHECK(m_keypad.checkSameMeter());
        m_breaksSeen = m_channel.line().breaks();
        m_hasMoved = true;
        Result<> jumped = m_keypad.jumpTo(menu);
        const bool mayRetry = m_channel.line().isCrowded()
                                  ? retries < 2 * mostRetries
                                  : retries < mostRetries && m_channel.clock().now() < deadline;
        if (jumped || !jumped.error().isLostContact() || !mayRetry)
            return jumped;
    }
}

/// To another menu first, so that the wanted one will be seen to arrive.
Result<> Navigator::stepAside(int menu)
{
    const bool wantsReadings = menu < 10;
    if (!wantsReadings && m_shown.showsReadings())
        return {};
    const QString left = m_shown.heading();
    FS_CHECK(jump(wantsReadings ? menu::spacing : menu::flow));
    // The wanted menu itself may still be on its way.
    const auto isAside = [&](const Screen &screen) {
        return screen.heading() != left && !screen.isBlank() && likeness(screen, menu) != Likeness::Same;
    };
    FS_CHECK(await(isAside, m_pace.longestWait()));
    return {};
}

Result<std::optional<Screen>> Navigator::arriveAt(int menu, const Condition &understood, Duration longest)
{
    const Screen before = m_shown;
    FS_CHECK(jump(menu));
    // Readings never stand still, and nobody takes a value from them here.
    Arrival arrival(m_pace, before, m_channel.clock().now(), longest,
                    understood ? Arrival::Watch::BothRows : Arrival::Watch::Heading);
    qint64 breaks = m_channel.line().breaks();
    bool fits = false;
    bool isNamed = false;
    while (true) {
        const Screen last = m_shown;
        FS_TRY(const Screen screen, look());
        if (screen != last)
            fits = screen.heading() != before.heading() && couldBe(screen, menu);
        arrival.note(screen, fits, m_channel.clock().now());
        // The meter may have restarted.
        if (const qint64 now = m_channel.line().breaks(); std::exchange(breaks, now) != now) {
            if (!fits)
                return std::nullopt;
            arrival.noteBreak();
        }
        if (!isNamed && (fits || arrival.isOver())) {
            FS_TRY(isNamed, registerNames(menu));
        }
        if (fits && arrival.hasSettled() && (isNamed || !m_registerCoding)
            && (arrival.isOver() || !understood || understood(screen))) {
            arrival.teach(m_pace);
            return screen;
        }
        if (arrival.isOver())
            return std::nullopt;
    }
}

bool Navigator::couldBe(const Screen &screen, int menu) const
{
    const Likeness alike = likeness(screen, menu);
    // Without the register, a title that another menu has had proves nothing, however well it fits.
    const bool isAnothers = m_menuByHeading.value(screen.heading(), menu) != menu;
    return alike != Likeness::Other && (!isAnothers || m_registerCoding || screen.showsReadings());
}

/// The manual calls the register an integer, while its twin that opens a menu is known to be BCD.
Result<bool> Navigator::registerNames(int menu)
{
    FS_TRY(const auto named, m_keypad.readMenuRegister());
    if (!m_registerCoding && asBcd(menu) != menu && (named == asBcd(menu) || named == menu))
        m_registerCoding = named == menu ? Coding::Binary : Coding::Bcd;
    return named == (m_registerCoding == Coding::Binary ? menu : asBcd(menu));
}

} // namespace flowsmith::tds100
