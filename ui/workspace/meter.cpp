#include "ui/workspace/meter.h"

#include "ui/workspace/workspace.h"

namespace flowsmith::ui {
namespace {

/// A silent meter costs its timeouts, which the others on its line must not pay all the time.
constexpr std::chrono::milliseconds pauseAfterSilence = 2s;
constexpr std::chrono::milliseconds staleAfter = 5s;

} // namespace

struct Meter::Poll
{
    Identity identity;
    const Profile *profile = nullptr;
    Result<Reading> reading;
    QDateTime time;
    bool holdsTestMode = false;
    bool leftInTestMode = false;
    Connection connection;
};

Result<MeterSession *> Meter::Gate::enter(PortContext &context)
{
    if (closed)
        return fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
    FS_TRY(MeterSession *const session, context.session(connection));
    if (inDoubt)
        FS_CHECK(session->identifyAgain());
    inDoubt = false;
    return session;
}

void Meter::Gate::noteFailure(const Error &error)
{
    inDoubt = inDoubt || error.isLostContact();
}

Meter::Meter(Workspace &workspace, const Connection &connection, QString label)
    : QObject(&workspace)
    , m_workspace(workspace)
    , m_connection(connection)
    , m_label(std::move(label))
    , m_link(workspace.link(connection.port))
    , m_gate(std::make_shared<Gate>(Gate{connection}))
    , m_identity{.meter = connection.meter}
{
    m_history->name = name();
    m_beat.setTimerType(Qt::PreciseTimer);
    m_freshness.setSingleShot(true);
    connect(&m_beat, &QTimer::timeout, this, &Meter::pollNow);
    connect(&m_freshness, &QTimer::timeout, this, [this] {
        m_history->append(sampleTime(QDateTime::currentDateTime()), {});
        emit wentStale();
        emit updated();
    });
    pollNow();
}

QString Meter::name() const
{
    for (const QString &name : {m_label, m_identity.tag.trimmed(), m_identity.model}) {
        if (!name.isEmpty())
            return name;
    }
    return m_workspace.familyName(m_connection.meter);
}

std::optional<Health> Meter::health() const
{
    return m_problem || !m_readingTime.isValid() ? std::nullopt : std::optional(m_reading.health());
}

void Meter::noteChange(const QString &what)
{
    m_history->mark({sampleTime(QDateTime::currentDateTime()), Marker::Kind::Change, what});
    m_identityMayHaveChanged = true;
    pollNow();
    emit settingsChanged();
}

void Meter::pollNow()
{
    if (m_closed || std::exchange(m_polling, true))
        return;
    m_beat.start(m_workspace.pollInterval());
    // The journal is a file, so it is asked only until it has nothing to tell.
    const bool askJournal = !isIdentified() || m_leftInTestMode;
    const bool identify = std::exchange(m_identityMayHaveChanged, false);
    submit(Turn::Short,
           [askJournal, identify, gate = m_gate](MeterSession &session, const Progress &) -> Result<Poll> {
               if (identify) {
                   gate->inDoubt = true;
                   FS_CHECK(session.identifyAgain());
                   gate->inDoubt = false;
               }
               const Result<Reading> reading = session.readLive();
               if (!reading)
                   gate->noteFailure(reading.error());
               return Poll{session.identity(),
                           &session.profile(),
                           reading,
                           QDateTime::currentDateTime(),
                           session.holdsTestMode(),
                           askJournal && session.wasLeftInTestMode(),
                           session.connection()};
           })
        .then(this, [this](const Result<Poll> &poll) { take(poll); });
}

void Meter::take(const Result<Poll> &poll)
{
    m_polling = false;
    if (m_closed)
        return;
    const bool isFirst = poll && !isIdentified();
    if (poll) {
        m_identity = poll->identity;
        m_connection = poll->connection;
        m_profile = poll->profile;
        m_holdsTestMode = poll->holdsTestMode;
        m_leftInTestMode = poll->leftInTestMode;
        m_history->name = name();
    }
    if (poll && poll->reading) {
        takeReading(*poll->reading, poll->time);
    } else {
        m_problem = poll ? poll->reading.error() : poll.error();
        m_history->append(sampleTime(QDateTime::currentDateTime()), {});
        m_beat.start(std::max(m_workspace.pollInterval(), pauseAfterSilence));
    }
    if (isFirst)
        emit identified();
    emit polled();
    emit updated();
}

void Meter::takeReading(const Reading &reading, const QDateTime &time)
{
    for (const StatusFlag &flag : reading.flags) {
        if (flag.health != Health::Ok && !m_reading.hasFlag(flag.key))
            m_history->mark({sampleTime(time), Marker::Kind::Alarm, translated(flag.label)});
    }
    const bool changedElsewhere = reading.configurationChanged && !m_reading.configurationChanged;
    m_history->append(sampleTime(time), reading.values);
    m_reading = reading;
    m_readingTime = time;
    m_problem.reset();
    m_freshness.start(m_workspace.pollInterval() + staleAfter);
    if (changedElsewhere)
        emit settingsChanged();
}

Job<Result<>> Meter::close()
{
    m_closed = true;
    m_beat.stop();
    // Exclusive, because a short task could end the session under a download that still uses it.
    return m_link->worker().submit(Turn::Exclusive, [gate = m_gate](PortContext &context, const Progress &) {
        gate->closed = true;
        return context.close(gate->connection);
    });
}

} // namespace flowsmith::ui
