#include "core/jobs/identity_guard.h"

#include "core/jobs/undoubted.h"
#include "core/model/logging.h"

namespace flowsmith {
namespace {

/// Longer than a poll's interval, and too short to move two clips.
constexpr Duration longestUnwatchedPause = TrafficCounters::shortestSilence;
constexpr Duration longestWaitAfterCancel = 1200ms;

} // namespace

Result<> checkIsSameOrAlike(const Identity &expected, const Identity &answering)
{
    if (sameness(expected, answering) != Sameness::Other && expected.hasSerial() == answering.hasSerial())
        return {};
    return fail(ErrorKind::OtherMeter,
                Tr::tr("Another meter answers now: %1, in place of %2. Nothing was written to it. Put the "
                       "cable back, or connect anew.")
                    .arg(answering.toString(), expected.toString()));
}

IdentityGuard::IdentityGuard(Port &port, MeterDriver &driver)
    : m_port(port)
    , m_driver(driver)
    , m_identity{.meter = driver.connection().meter}
    , m_doubtsHeeded(port.doubts())
{}

Result<> IdentityGuard::identify()
{
    const Tally before = beginExchange();
    const Result<Identity> answering = undoubted(
        m_port, [this] { return m_driver.identify(); }, true)();
    m_doubtsHeeded = m_port.doubts();
    const qint64 breaks = endExchange(before);
    qCDebug(logDrivers) << m_driver.connection().toString() << "identifies as"
                        << (answering ? answering->toString() : answering.error().message);
    const Result<> isOurs = answering.and_then([this](const Identity &found) { return checkIsOurs(found); });
    m_hasBroken = m_driverIsAstray = !isOurs;
    FS_CHECK(isOurs);
    const bool isFirst = !isIdentified();
    m_identity = *answering;
    m_identifiedAt = m_port.clock().now();
    // A break may have come after the serial number, and a silence may have joined two meters' answers.
    m_hasGap = breaks > 0;
    m_hasBroken = m_hasGap && m_identity.hasSerial();
    const bool mayBeMixed = m_hasBroken && m_port.counters().silences > before.silences;
    m_mustStayHeard = m_mustStayHeard || isFirst;
    return isFirst && isIdentified() && mayBeMixed ? identify() : Result<>();
}

void IdentityGuard::noteGap()
{
    m_hasGap = true;
    m_mustStayHeard = m_fellSilent = false;
}

Result<> IdentityGuard::heedDoubts()
{
    const qint64 doubts = m_port.doubts();
    if (doubts == m_doubtsHeeded || !isIdentified())
        return {};
    // Who answers is proved after the read, since a doubt counts as a break.
    FS_CHECK(undoubted(
        m_port, [this] { return m_driver.identify(); }, true)());
    m_doubtsHeeded = m_port.doubts();
    return {};
}

Result<> IdentityGuard::watchQuietly(const std::function<Result<>()> &call)
{
    const Tally before = beginExchange();
    Result<> result = call();
    m_hasBroken = endExchange(before) > 0 || m_hasBroken;
    return result;
}

Result<> IdentityGuard::proveForChange()
{
    if (!isIdentified() || m_isChanging)
        return {};
    if (m_driverIsAstray)
        FS_CHECK(identify());
    beginExchange();
    return m_hasGap || m_hasBroken ? prove(m_driver.connection()) : Result<>();
}

IdentityGuard::Tally IdentityGuard::beginExchange()
{
    m_hasGap = m_hasGap || m_port.clock().now() - m_lastHeard > longestUnwatchedPause;
    return {m_port.breaks(), m_port.counters().replies, m_port.counters().silences};
}

qint64 IdentityGuard::endExchange(const Tally &before)
{
    if (m_port.counters().replies > before.replies)
        m_lastHeard = m_port.clock().now();
    const qint64 breaks = m_port.breaks() - before.breaks;
    // A slow reply is no silence, and a lost one is noise unless the clips could have moved meanwhile.
    const bool wasSilent = (breaks > 0 || m_hasBroken) && m_port.counters().silences > before.silences;
    m_fellSilent = m_fellSilent || (wasSilent && m_mustStayHeard && !m_identity.hasSerial());
    return breaks;
}

Result<> IdentityGuard::endRead(const Tally &before)
{
    const qint64 breaks = endExchange(before);
    m_hasBroken = m_hasBroken || breaks > 0;
    // A job's reads are its evidence.
    if (m_isInJob)
        FS_CHECK(checkStayedHeard());
    return breaks > 0 ? proveAfterBreak() : Result<>();
}

Result<> IdentityGuard::proveAfterBreak()
{
    if (m_driverIsAstray)
        return identify();
    // Without a serial number there is too little to learn to be worth a reading's time.
    return m_hasBroken && m_identity.hasSerial() ? prove(m_driver.connection()) : Result<>();
}

Result<> IdentityGuard::prove(const Connection &connection)
{
    const Tally before = beginExchange();
    const Result<> isOurs = askWhoAnswers(connection);
    endExchange(before);
    qCDebug(logDrivers) << "proof of" << m_identity.toString() << (isOurs ? "holds" : isOurs.error().message);
    m_hasBroken = !isOurs && (m_hasBroken || isOurs.error().kind != ErrorKind::Cancelled);
    FS_CHECK(isOurs);
    FS_CHECK(checkStayedHeard());
    m_hasGap = false;
    return {};
}

Result<> IdentityGuard::checkStayedHeard() const
{
    if (!m_fellSilent)
        return {};
    return fail(
        ErrorKind::OtherMeter,
        Tr::tr("The line fell silent, and this %1 tells no serial number, so nothing proves that "
               "the same meter answers now. Nothing more was written. Check the cable, and try again.")
            .arg(m_identity.model));
}

/// Through drivers of their own, since the session's may be in the middle of a request.
Result<> IdentityGuard::askWhoAnswers(const Connection &connection)
{
    if (m_identity.hasSerial()) {
        FS_TRY(const auto brief, m_port.attach(connection));
        const Result<QString> serial = brief->readSerial();
        FS_CHECK(checkContact(serial));
        if (serial == m_identity.serial)
            return {};
    }
    FS_TRY(const auto thorough, m_port.attach(connection));
    const Result<Identity> answering = undoubted(
        m_port, [&] { return thorough->identify(); }, true)();
    FS_CHECK(checkContact(answering));
    if (answering)
        return checkIsOurs(*answering);
    return fail(ErrorKind::OtherMeter,
                Tr::tr("Another kind of device answers now in place of %1, and nothing was written to it. %2")
                    .arg(m_identity.toString(), answering.error().message));
}

Result<> IdentityGuard::checkIsOurs(const Identity &answering) const
{
    return isIdentified() ? checkIsSameOrAlike(m_identity, answering) : Result<>();
}

ChangeScope::ChangeScope(IdentityGuard &guard)
    : m_guard(guard)
    , m_port(guard.m_port)
    , m_start(m_port.clock().now())
    , m_tally(guard.beginExchange())
    , m_usersCancellation(m_port.cancellation())
    , m_cancellation(m_port, Cancellation([this] { return waitsInVainAfterCancel(); }))
    , m_previousWatchdog(m_port.setWatchdog(
          [this](const Connection &connection, Setback setback) { return watch(connection, setback); }))
    , m_wasChanging(std::exchange(guard.m_isChanging, true))
{}

ChangeScope::~ChangeScope()
{
    m_port.setWatchdog(m_previousWatchdog);
    m_guard.m_isChanging = m_wasChanging;
    m_guard.m_hasBroken = m_guard.endExchange(m_tally) > 0 || m_guard.m_hasBroken;
}

Result<> ChangeScope::watch(const Connection &connection, Setback setback)
{
    FS_CHECK(checkMayGoOn(connection));
    if (setback == Setback::Busy || !m_guard.isIdentified())
        return {};
    // The proof only reads, so it needs no proof itself, and a cancel may end it at once.
    const CancellationScope interruptible(m_port, m_usersCancellation);
    const Watchdog ours =
        m_port.setWatchdog([this](const Connection &asked, Setback) { return checkMayGoOn(asked); });
    m_guard.m_hasBroken = true;
    Result<> proved = m_guard.prove(connection);
    m_port.setWatchdog(ours);
    m_tally.breaks = m_port.breaks();
    return proved;
}

Result<> ChangeScope::checkMayGoOn(const Connection &connection) const
{
    FS_CHECK(m_usersCancellation.check());
    if (elapsed() < budget)
        return {};
    return fail(ErrorKind::NoReply, Tr::tr("No reply from %1 settled the change in time, so it was given up.")
                                        .arg(connection.toString()));
}

bool ChangeScope::waitsInVainAfterCancel()
{
    if (!m_usersCancellation.isCancelled())
        return false;
    const qint64 replies = m_port.counters().replies;
    if (std::exchange(m_repliesSeen, replies) != replies)
        m_quietSince = m_port.clock().now();
    return m_port.clock().now() - m_quietSince > longestWaitAfterCancel;
}

} // namespace flowsmith
