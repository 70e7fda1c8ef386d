#pragma once

#include "core/jobs/identity_guard.h"
#include "core/jobs/job_journal.h"
#include "core/jobs/session_policy.h"

namespace flowsmith {

struct WriteOrder
{
    Parameter parameter;
    Value value;
    ParameterValue before; ///< As the caller has just read it.
};

struct WriteReceipt
{
    ParameterValue before;
    ParameterValue after; ///< As read back; as written where the meter does not show it.
};

/// A connection to one meter, and the only way to it. Here every change is checked, journalled, sent to the
/// meter that it was meant for and to no other, and read back. Lives on its port's thread.
class MeterSession
{
public:
    /// Attaches and identifies.
    static Result<std::unique_ptr<MeterSession>> open(Port &port, const Connection &connection,
                                                      SessionPolicy policy = {});
    /// For the actions that need no identity.
    static Result<std::unique_ptr<MeterSession>> openUnidentified(Port &port, const Connection &connection,
                                                                  SessionPolicy policy = {});
    ~MeterSession();
    Q_DISABLE_COPY_MOVE(MeterSession)

    /// With the tag that the user gave, where the meter has none.
    const Identity &identity() const { return m_identity; }
    TimePoint identifiedAt() const { return m_guard.identifiedAt(); }
    const Profile &profile() const { return m_driver->profile(); }
    const Connection &connection() const { return m_driver->connection(); }
    Port &port() const { return m_port; }
    Clock &clock() const { return m_port.clock(); }
    /// Null where there is none.
    Journal *journal() const { return m_policy.journal(); }
    /// Enters a backup of this meter in the journal, without its secrets.
    void remember(Backup backup, BackupReason reason = BackupReason::Requested) const;
    /// Names a meter that has no tag of its own, in the logbook alone. An empty tag takes the name away.
    Result<> giveTag(const QString &tag);
    bool hasOwnTag() const { return !m_guard.identity().tag.trimmed().isEmpty(); }
    /// Warns the user.
    void tell(const QString &text) const { m_policy.tell({connection(), m_identity, text}); }

    /// After a restart. Fails, and keeps the old identity, where another meter answers now.
    Result<> identifyAgain();
    /// After a question to the user, who may have moved the cable meanwhile. Silence and pauses are noticed
    /// without this.
    void noteGap() { m_guard.noteGap(); }
    /// From the profile, or by a name that only the meter knows.
    Result<Parameter> parameter(const QString &name) const;

    Result<Reading> readLive();
    Result<ParameterValues> read(const QList<Parameter> &parameters);
    /// Here a parameter that cannot be read is an error.
    Result<ParameterValue> read(const QString &name);
    Result<ParameterValues> readConfiguration(const QList<Parameter> &parameters);
    /// The meter's own where it tells them, else the profile's.
    Result<Limits> limits(const Parameter &parameter);
    /// The reader must not outlive the session.
    Result<std::unique_ptr<ArchiveReader>> openArchive(const ArchiveInfo &archive);

    /// Then a write takes an option's name, though limits() lists none.
    bool findsOptionsByName(const Parameter &parameter) const
    {
        return m_driver->findsOptionsByName(parameter);
    }
    /// The value as it would be written, or why it cannot be. Sends nothing.
    Result<Value> check(const Parameter &parameter, const Limits &limits, const Value &value) const;
    /// Fails unless the meter then holds the value, or its own rounding of it. Outside a MeterJob, a write is
    /// a job of its own.
    Result<WriteReceipt> write(const Parameter &parameter, const Value &value);
    Result<WriteReceipt> write(const QString &name, const Value &value);
    /// One parameter, or several that share a Parameter::writtenTogether.
    Result<QList<WriteReceipt>> write(QList<WriteOrder> orders);

    Result<ActionResult> run(const Action &action, const Arguments &arguments = {});
    Result<ActionResult> run(const QString &name, const Arguments &arguments = {});
    /// Inside a job: an action is about to change this parameter, and `recover` will need its present value.
    void noteAsFound(const Parameter &parameter, const ParameterValue &value);

    Result<bool> rawOnlyReads(const QString &request) const { return m_driver->rawOnlyReads(request); }
    Result<QString> sendRaw(const QString &request);

    /// This session began a test mode, and close() will end it.
    bool holdsTestMode() const { return m_holdsTestMode; }
    /// An earlier run began one and did not end it.
    bool wasLeftInTestMode() const;
    /// The user wants the test mode to outlast this session. The journal remembers it.
    void abandonTestMode() { m_holdsTestMode = false; }
    /// Works after a cancel, too.
    Result<> leaveTestModes();

    /// Oldest first. For a meter without a serial number, also those of its look-alikes.
    QList<OpenJob> interruptedJobs() const { return m_jobs.interrupted(m_identity); }
    /// Without a serial number, port and address must do.
    bool isOfThisMeter(const OpenJob &job) const { return m_identity.hasSerial() || job.place == place(); }

    Result<> keepAlive();
    /// Ends our test modes and gives up our rights. The destructor does it too, but cannot report.
    Result<> close();
    Result<> checkMayChange() const;

private:
    friend class MeterJob;
    class GuardedReader;

    MeterSession(Port &port, SessionPolicy policy, std::unique_ptr<MeterDriver> driver);

    QString place() const;
    void passNoticesOn();
    template <typename Call>
    auto guardedRead(Call call)
    {
        auto result = m_guard.read(call);
        passNoticesOn();
        return result;
    }

    /// Makes of a driver's call one that heeds doubts first.
    template <typename Call>
    auto afresh(Call call)
    {
        return [this, call] { return m_guard.heedDoubts().and_then(call); };
    }
    template <typename Call>
    auto undoubtedRead(Call call);

    /// The last checks before a change is journalled.
    Result<> prepareChange();
    /// Puts the entries on disk, lets `send` change the meter under a ChangeScope, and enters the outcome.
    /// `send` may correct the entries' new values.
    Result<> journalled(QList<AuditEntry> &entries, const std::function<Result<>(const ChangeScope &)> &send);
    /// For what has no value to put back. `name` stays in the journal until the meter has answered.
    Result<> command(const QString &name, const AuditEntry &entry, const std::function<Result<>()> &send);

    Result<> noteWhatMayMove(const QList<WriteOrder> &orders);
    Result<ParameterValues> writeAndReadBack(const QList<WriteOrder> &orders, const ChangeScope &scope);
    Result<ParameterValues> readBack(const QList<WriteOrder> &orders);
    /// Where any of these parameters needs it.
    Result<> store(const QStringList &keys);
    Result<> confirmClock();
    void noteTestMode(bool on);
    void unmarkUnlessInTestMode();

    Port &m_port;
    SessionPolicy m_policy;
    std::unique_ptr<MeterDriver> m_driver;
    IdentityGuard m_guard;
    JobJournal m_jobs;
    Identity m_identity;
    bool m_holdsTestMode = false;
    bool m_holdsSetPoint = false;
    bool m_hasToldOfUnknownIdentity = false;
    bool m_closed = false;
};

/// Fills in defaults and checks each argument.
Result<Arguments> completeArguments(const Action &action, const Arguments &given);

} // namespace flowsmith
