#include "report/contents.h"

#include "core/jobs/take_backup.h"

namespace flowsmith::report {
namespace {

/// Test modes, and the turning of a display's pages, leave nothing behind.
bool isLasting(const AuditEntry &entry, const Profile &profile)
{
    if (entry.kind == "action") {
        const Action *action = profile.findAction(entry.key);
        return entry.key != "leave_test_modes" && entry.key != "open_menu"
               && (!action || (action->effect != ActionEffect::Test && action->effect != ActionEffect::Hold));
    }
    const Parameter *parameter = profile.findParameter(entry.key);
    return !parameter || (!parameter->testMode && entry.key != "loop_trim_counts");
}

void addHistory(Contents &contents, const MeterHistory &history)
{
    for (const ProcedureRecord &record : history.procedures) {
        if (contents.period.contains(record.time))
            contents.procedures.append(procedures::Outcome::fromRecord(record));
    }
    for (const AuditEntry &entry : history.audit) {
        if (contents.period.contains(entry.time) && isLasting(entry, contents.profile))
            contents.changes.append(entry);
    }
}

} // namespace

Result<Contents> gather(MeterSession &session, const Logbook *logbook, const Heading &heading,
                        const TimeRange &period)
{
    Contents contents{.heading = heading,
                      .time = session.clock().wallTime(),
                      .period = period,
                      .identity = session.identity(),
                      .profile = session.profile(),
                      .connection = session.connection().toString(),
                      .isSimulated = session.connection().transport() == Transport::Simulated,
                      .mayBeInTestMode = session.holdsTestMode() || session.wasLeftInTestMode()};
    if (heading.tag.trimmed().isEmpty())
        contents.heading.tag = contents.identity.tag.trimmed();
    FS_TRY(contents.reading, session.readLive());

    if (!contents.profile.parameters.isEmpty()) {
        const Result<Backup> backup = takeBackup(session);
        FS_CHECK(checkContact(backup));
        contents.configuration = backup.value_or(Backup());
        const QStringList withheld = withheldKeys(contents.configuration);
        if (!backup || !withheld.isEmpty())
            contents.gaps.append(Tr::tr("Settings that could not be read: %1")
                                     .arg(backup ? withheld.join(", ") : backup.error().message));
    }
    if (logbook) {
        if (const auto history = logbook->history(contents.identity))
            addHistory(contents, *history);
        else
            contents.gaps.append(
                Tr::tr("Procedures and changes are missing: %1").arg(history.error().message));
    }
    return contents;
}

} // namespace flowsmith::report
