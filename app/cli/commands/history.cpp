#include "app/cli/command.h"
#include "app/cli/history_presentation.h"
#include "app/cli/known_meter.h"
#include "app/cli/presentation.h"
#include "core/files/archive_file.h"
#include "core/files/audit_file.h"
#include "core/jobs/save_backup.h"

namespace flowsmith::cli {
namespace {

/// The meter that the argument names, else the one on --port, else none.
Result<std::optional<Identity>> chooseKnownMeter(Invocation &call)
{
    if (call.arguments().isEmpty()) {
        if (!call.has("port"))
            return std::nullopt;
        FS_TRY(const MeterSession *const meter, call.meter());
        return meter->identity();
    }
    FS_TRY(const Identity known, findKnownMeter(call, call.arguments().first()));
    return known;
}

Result<ExitStatus> reportExport(const Invocation &call, const QString &path, const QString &what,
                                qint64 count)
{
    call.report({{"file", path}, {what, count}},
                QString("Saved %1 %2 to %3").arg(QString::number(count), what, path));
    return ExitStatus::Done;
}

Result<Backup> storedBackup(const Invocation &call, const QString &number)
{
    bool ok = false;
    const qint64 id = number.toLongLong(&ok);
    if (!ok)
        return fail(ErrorKind::BadInput, QString("\"%1\" is not the number of a backup.").arg(number));
    return call.logbook().backup(id);
}

Result<ExitStatus> exportStoredBackup(const Invocation &call)
{
    FS_TRY(const QString path, call.outputPath());
    FS_TRY(const Backup backup, storedBackup(call, call.option("backup")));
    FS_TRY(const QString kept, saveMeterBackup(backup, {path}, call.catalog()));
    if (!kept.isEmpty())
        console::warn(kept);
    return reportExport(call, path, "parameters", backup.valueCount());
}

Result<ExitStatus> compareStoredBackups(const Invocation &call)
{
    const QStringList numbers = call.list("compare");
    if (numbers.size() != 2)
        return fail(ErrorKind::BadInput, "--compare takes the numbers of two backups, such as 3,7.");
    FS_TRY(const Backup left, storedBackup(call, numbers[0]));
    FS_TRY(const Backup right, storedBackup(call, numbers[1]));
    FS_TRY(const MeterFamily family, call.catalog().familyOf(left));
    const bool oneModel = left.identity.model == right.identity.model;
    FS_TRY(const auto rows,
           compareBackups(left, right, family.profile(oneModel ? left.identity.model : QString())));
    return reportComparison(call, rows, "backup " + numbers[0], "backup " + numbers[1]);
}

Result<ExitStatus> runHistory(Invocation &call)
{
    if (call.has("compare"))
        return compareStoredBackups(call);
    if (call.has("backup"))
        return exportStoredBackup(call);
    FS_TRY(const TimeRange range, call.range());
    FS_TRY(const CsvDialect dialect, call.dialect());
    FS_TRY(const QString path, call.has("output") || call.has("archive") ? call.outputPath() : QString());
    FS_TRY(const std::optional<Identity> meter, chooseKnownMeter(call));
    const Logbook &logbook = call.logbook();

    if (call.has("archive")) {
        if (!meter)
            return fail(ErrorKind::BadInput, "Name the meter by its serial number or tag.");
        FS_TRY(const ArchiveTable table, logbook.archiveHistory(*meter, call.option("archive"), range));
        FS_CHECK(saveArchive(table, path, dialect));
        return reportExport(call, path, "records", table.records.size());
    }
    if (!meter && path.isEmpty()) {
        FS_TRY(const QList<KnownMeter> meters, logbook.meters());
        call.report(knownMetersJson(meters), knownMetersText(meters));
        return ExitStatus::Done;
    }

    MeterHistory history;
    if (meter) {
        FS_TRY(history, logbook.history(*meter));
    } else {
        FS_TRY(history.audit, logbook.auditTrail());
    }
    const auto isOutside = [&](const auto &entry) { return !range.contains(entry.time); };
    history.audit.removeIf(isOutside);
    history.backups.removeIf(isOutside);
    history.procedures.removeIf(isOutside);
    if (path.isEmpty()) {
        call.report(meterHistoryJson(*meter, history), meterHistoryText(*meter, history));
        return ExitStatus::Done;
    }
    FS_CHECK(saveAuditTrail(history.audit, path, dialect));
    return reportExport(call, path, "entries", history.audit.size());
}

} // namespace

Command historyCommand()
{
    return {.name = "history",
            .arguments = "[METER]",
            .summary = "Show or export what the logbook knows; needs no meter",
            .details =
                "METER is a serial number, a tag or MODEL/SERIAL; or name a connected meter with --port.\n"
                "Without one, the logbook's meters are listed, and -o exports the audit trail of them all.",
            .examples = {"history", "history FT-101", "history FT-101 -o audit.csv",
                         "history FT-101 --archive data --from 2024-01-01 -o flow.xlsx",
                         "history --compare 3,7", "history --backup 3 -o spring.json"},
            .mostArguments = 1,
            .reachesMeter = false,
            .options =
                QList<QCommandLineOption>{
                    outputOption("Save the audit trail as CSV or .xlsx, or what an option below names"),
                    {"archive", "Every record of this archive that was ever read", "NAME"},
                    {"backup", "The backup with this number", "N"},
                    {"compare", "Show how two backups differ", "N,N"},
                    dialectOption()}
                + rangeOptions(),
            .run = runHistory};
}

} // namespace flowsmith::cli
