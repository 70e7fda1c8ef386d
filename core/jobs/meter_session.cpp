// A session's beginning and end, and what only reads.

#include "core/jobs/meter_session.h"

#include "core/jobs/undoubted.h"

namespace flowsmith {

/// Keeps another meter's records out of this one's history.
class MeterSession::GuardedReader : public ArchiveReader
{
public:
    GuardedReader(MeterSession &session, std::unique_ptr<ArchiveReader> reader)
        : m_session(session)
        , m_reader(std::move(reader))
    {}

    QList<ArchiveColumn> columns() const override { return m_reader->columns(); }
    qint64 expectedRecords() const override { return m_reader->expectedRecords(); }
    bool atEnd() const override { return m_reader->atEnd(); }
    bool movesRecords() const override { return m_reader->movesRecords(); }

    Result<QList<ArchiveRecord>> nextPage() override
    {
        return m_session.guardedRead([this] { return m_reader->nextPage(); });
    }
    Result<bool> continueBefore(const ArchiveRecord &known) override
    {
        return m_session.guardedRead([&] { return m_reader->continueBefore(known); });
    }
    Result<qint64> placesAhead() override
    {
        return m_session.guardedRead([this] { return m_reader->placesAhead(); });
    }
    Result<QDateTime> timeAhead(qint64 place, const QDateTime &expected) override
    {
        return m_session.guardedRead([&] { return m_reader->timeAhead(place, expected); });
    }

private:
    MeterSession &m_session;
    std::unique_ptr<ArchiveReader> m_reader;
};

MeterSession::MeterSession(Port &port, SessionPolicy policy, std::unique_ptr<MeterDriver> driver)
    : m_port(port)
    , m_policy(std::move(policy))
    , m_driver(std::move(driver))
    , m_guard(port, *m_driver)
    , m_jobs(m_policy.journal())
    , m_identity(m_guard.identity())
{}

MeterSession::~MeterSession()
{
    if (const auto closed = close(); !closed)
        qWarning("%s", qPrintable(closed.error().message));
}

Result<std::unique_ptr<MeterSession>> MeterSession::openUnidentified(Port &port, const Connection &connection,
                                                                     SessionPolicy policy)
{
    FS_TRY(auto driver, port.attach(connection));
    return std::unique_ptr<MeterSession>(new MeterSession(port, std::move(policy), std::move(driver)));
}

Result<std::unique_ptr<MeterSession>> MeterSession::open(Port &port, const Connection &connection,
                                                         SessionPolicy policy)
{
    FS_TRY(auto session, openUnidentified(port, connection, std::move(policy)));
    FS_CHECK(session->identifyAgain());
    return session;
}

void MeterSession::remember(Backup backup, BackupReason reason) const
{
    for (const QString &key : backup.entries.keys()) {
        if (const auto known = parameter(key); !known || known->isSecret())
            backup.entries.remove(key);
    }
    if (journal())
        journal()->keepBackup(backup, reason);
}

Result<> MeterSession::giveTag(const QString &tag)
{
    if (hasOwnTag()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("This meter holds a tag of its own, \"%1\". Change that setting instead.")
                        .arg(m_identity.tag.trimmed()));
    }
    constexpr int longestTag = 60;
    const QString wanted = tag.simplified();
    if (wanted.size() > longestTag)
        return fail(ErrorKind::BadInput, Tr::tr("A tag can have %1 characters at most.").arg(longestTag));
    if (journal())
        journal()->giveTag(m_guard.identity(), place(), wanted);
    if (!journal() || journal()->givenTag(m_identity, place()) != wanted)
        return fail(ErrorKind::Storage, Tr::tr("The logbook did not take the tag."));
    m_identity.tag = wanted;
    return {};
}

Result<> MeterSession::identifyAgain()
{
    const Result<> identified = m_guard.identify();
    if (identified) {
        m_identity = m_guard.identity();
        if (!hasOwnTag() && journal())
            m_identity.tag = journal()->givenTag(m_identity, place());
    }
    passNoticesOn();
    return identified;
}

QString MeterSession::place() const
{
    return (connection().port + ' ' + connection().address).trimmed();
}

void MeterSession::passNoticesOn()
{
    for (const QString &text : m_port.takeNotices())
        tell(text);
}

Result<Parameter> MeterSession::parameter(const QString &name) const
{
    const auto listed = profile().parameter(name);
    const auto unlisted = listed ? std::nullopt : m_driver->unlistedParameter(name);
    return unlisted ? *unlisted : listed;
}

template <typename Call>
auto MeterSession::undoubtedRead(Call call)
{
    return guardedRead(undoubted(m_port, afresh(call)));
}

Result<Reading> MeterSession::readLive()
{
    return undoubtedRead([this] { return m_driver->readLive(); });
}

Result<ParameterValues> MeterSession::read(const QList<Parameter> &parameters)
{
    QList<Parameter> readable;
    std::ranges::copy_if(parameters, std::back_inserter(readable), &Parameter::isReadable);
    FS_TRY(ParameterValues values, readable.isEmpty() ? ParameterValues() : undoubtedRead([&] {
               return m_driver->readParameters(readable);
           }));
    for (const Parameter &parameter : parameters) {
        if (!parameter.isReadable())
            values[parameter.key] = ParameterValue::unavailable(Tr::tr("It can be written, but not read."));
    }
    return values;
}

Result<ParameterValue> MeterSession::read(const QString &name)
{
    FS_TRY(const Parameter wanted, parameter(name));
    FS_TRY(const ParameterValues values, read({wanted}));
    const ParameterValue value = values.value(wanted.key);
    if (value.problem)
        return fail(value.problem->about(wanted.key));
    return value;
}

Result<ParameterValues> MeterSession::readConfiguration(const QList<Parameter> &parameters)
{
    return undoubtedRead([&] { return m_driver->readConfiguration(parameters); });
}

Result<Limits> MeterSession::limits(const Parameter &parameter)
{
    auto limits = undoubtedRead([&] { return m_driver->limits(parameter); });
    return wasRefused(limits) ? parameter.limits : limits;
}

Result<std::unique_ptr<ArchiveReader>> MeterSession::openArchive(const ArchiveInfo &archive)
{
    const auto open = afresh([this, archive] { return m_driver->openArchive(archive); });
    FS_TRY(auto reader, guardedRead([&] { return openUndoubtedArchive(m_port, open); }));
    return std::make_unique<GuardedReader>(*this, std::move(reader));
}

Result<> MeterSession::keepAlive()
{
    if (!m_holdsSetPoint)
        return m_guard.watchQuietly([this] { return m_driver->keepAlive(); });
    // Refreshing a set-point is a write.
    FS_CHECK(m_guard.proveForChange());
    const ChangeScope scope(m_guard);
    return m_driver->keepAlive();
}

Result<> MeterSession::close()
{
    if (std::exchange(m_closed, true))
        return {};
    const CancellationScope uninterrupted(m_port);
    const Result<> left = m_holdsTestMode ? leaveTestModes() : Result<>();
    const Result<> signedOff = m_driver->signOff();
    passNoticesOn();
    return left ? signedOff : left;
}

} // namespace flowsmith
