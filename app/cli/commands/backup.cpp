#include "app/cli/command.h"
#include "app/cli/presentation.h"
#include "core/jobs/save_backup.h"
#include "core/jobs/take_backup.h"

namespace flowsmith::cli {
namespace {

/// Null for JSON.
Result<const NativeBackupFormat *> chosenFormat(const Invocation &call, const MeterFamily &family)
{
    const QString key = call.option("format").trimmed().toLower();
    if (key == "json")
        return nullptr;
    if (family.nativeBackup && key == family.nativeBackup->key)
        return family.nativeBackup;
    QStringList keys{"json"};
    for (const MeterFamily &other : call.catalog().families()) {
        if (other.nativeBackup && key == other.nativeBackup->key)
            return fail(ErrorKind::BadInput,
                        QString("Only %1 meters have the %2 format.").arg(other.name, key));
        if (other.nativeBackup)
            keys.append(other.nativeBackup->key);
    }
    return fail(ErrorKind::BadInput,
                QString("--format must be %1, not \"%2\".").arg(keys.join(" or "), call.option("format")));
}

Result<ExitStatus> runBackup(Invocation &call)
{
    FS_TRY(const MeterFamily family, call.family());
    FS_TRY(const NativeBackupFormat *const format, chosenFormat(call, family));
    if (call.has("include") && call.list("include") != QStringList{"secret"})
        return fail(ErrorKind::BadInput,
                    "A backup holds all but the secrets, so --include takes only \"secret\".");
    FS_TRY(const QString path, call.outputPath());
    FS_TRY(MeterSession *const meter, call.meter());
    FS_TRY(const Backup backup,
           takeBackup(*meter, call.has("include") ? Secrets::Include : Secrets::LeaveOut));
    FS_TRY(const QString kept, saveMeterBackup(backup, {path, format}, call.catalog()));
    if (!kept.isEmpty())
        console::warn(kept);
    meter->remember(backup);

    const QStringList withheld = withheldKeys(backup);
    if (!withheld.isEmpty()) {
        console::warn(QString("The backup is incomplete. Not readable: %1. %2")
                          .arg(withheld.join(", "), backup.value(withheld.first()).problem->message));
    }
    if (!backup.note.isEmpty())
        console::tell("Note: " + backup.note);
    const qint64 count = backup.valueCount();
    call.report({{"file", path},
                 {"identity", identityJson(backup.identity)},
                 {"parameters", count},
                 {"unreadable", QJsonArray::fromStringList(withheld)}},
                QString("Saved %1 parameters of %2 to %3")
                    .arg(QString::number(count), identityText(backup.identity), path));
    return withheld.isEmpty() ? ExitStatus::Done : ExitStatus::Partly;
}

} // namespace

Command backupCommand()
{
    return {
        .name = "backup",
        .arguments = "-o FILE",
        .summary = "Save a meter's configuration",
        .examples = {"backup -o FT-101.json --port /dev/ttyUSB0 --meter millennium --access-code 12345",
                     "backup -o FT-101.txt --format cflst --port sim:millennium"},
        .options = {outputOption("The backup to write"),
                    {"format", "json, or cflst for a Millennium's terminal list", "NAME", "json"},
                    {"include", "\"secret\" also saves access codes and passwords, as plain text", "secret"}},
        .run = runBackup};
}

} // namespace flowsmith::cli
