#pragma once

#include "core/model/port.h"

namespace flowsmith {

/// Fails, naming both, unless they are one meter or look-alikes that tell no serial number.
Result<> checkIsSameOrAlike(const Identity &expected, const Identity &answering);

/// Knows which meter a session is with, and proves it again wherever the cable could have moved.
/// An unbroken conversation needs no proof, so a clean line pays nothing for it.
class IdentityGuard
{
public:
    IdentityGuard(Port &port, MeterDriver &driver);

    const Identity &identity() const { return m_identity; }
    TimePoint identifiedAt() const { return m_identifiedAt; }
    /// Fails, and keeps the old identity, where another meter answers now.
    Result<> identify();
    /// Nobody has watched the cable: the next change needs proof.
    void noteGap();
    /// A meter without a serial number must not fall silent from here, or from its identification, to the
    /// next gap.
    void beginChanges() { m_mustStayHeard = m_isInJob = true; }
    void endChanges() { m_isInJob = false; }
    void expectSilence() { m_mustStayHeard = false; }

    /// Runs a driver's call that only reads. After a break its result counts only with proof.
    template <typename Call>
    auto read(Call call) -> decltype(call())
    {
        if (m_isChanging)
            return call();
        FS_CHECK(proveAfterBreak());
        const Tally before = beginExchange();
        auto result = call();
        const Result<> proved = endRead(before);
        if (!proved && (result || proved.error().kind == ErrorKind::OtherMeter))
            return fail(proved.error());
        return result;
    }

    /// Before each try of a read: a driver must not build on what it learnt from replies that are in doubt.
    Result<> heedDoubts();

    /// For a call whose result nobody relies on: a break in it is only noted.
    Result<> watchQuietly(const std::function<Result<>()> &call);

    /// Before the first request of a change.
    Result<> proveForChange();

private:
    friend class ChangeScope;

    struct Tally
    {
        qint64 breaks = 0;
        qint64 replies = 0;
        qint64 silences = 0;
    };

    Tally beginExchange();
    /// Returns the breaks since `before`.
    qint64 endExchange(const Tally &before);
    Result<> endRead(const Tally &before);
    Result<> proveAfterBreak();
    Result<> prove(const Connection &connection);
    Result<> askWhoAnswers(const Connection &connection);
    Result<> checkIsOurs(const Identity &answering) const;
    Result<> checkStayedHeard() const;
    bool isIdentified() const { return !m_identity.model.isEmpty(); }

    Port &m_port;
    MeterDriver &m_driver;
    Identity m_identity;
    TimePoint m_identifiedAt;
    TimePoint m_lastHeard;
    qint64 m_doubtsHeeded;
    bool m_hasGap = false;    ///< Changes need proof.
    bool m_hasBroken = false; ///< Reads need it too.
    bool m_driverIsAstray = false;
    bool m_isChanging = false;
    bool m_isInJob = false;
    bool m_mustStayHeard = false;
    bool m_fellSilent = false;
};

/// One change of a meter, with all its retries and its read-back. Nothing is sent after a break until the
/// meter is proved, all retries share one budget, and a cancel waits only while the meter keeps answering.
class ChangeScope
{
public:
    /// With the timeout that is then running, an operation ends within 30 s.
    static constexpr Duration budget = 26s;

    explicit ChangeScope(IdentityGuard &guard);
    ~ChangeScope();
    Q_DISABLE_COPY_MOVE(ChangeScope)

    Duration elapsed() const { return m_port.clock().now() - m_start; }

private:
    Result<> watch(const Connection &connection, Setback setback);
    Result<> checkMayGoOn(const Connection &connection) const;
    bool waitsInVainAfterCancel();

    IdentityGuard &m_guard;
    Port &m_port;
    TimePoint m_start;
    IdentityGuard::Tally m_tally;
    Cancellation m_usersCancellation;
    CancellationScope m_cancellation;
    Watchdog m_previousWatchdog;
    bool m_wasChanging;
    qint64 m_repliesSeen = -1;
    TimePoint m_quietSince;
};

} // namespace flowsmith
