#include "app/cli/command.h"
#include "app/cli/presentation.h"
#include "core/files/archive_file.h"
#include "core/files/backup_file.h"
#include "core/files/text_file.h"
#include "core/jobs/archive_download.h"
#include "core/jobs/take_backup.h"
#include <QDir>

namespace flowsmith::cli {
namespace {

Result<QStringList> saveSimulatedMeter(const Catalog &catalog, const QString &family, const QDir &folder)
{
    FS_TRY(const Connection connection, resolveConnection(catalog, {.port = "sim:" + family}));
    PortContext context(catalog, SessionPolicy());
    context.setCancellation(console::interruption());
    FS_TRY(MeterSession *const meter, context.session(connection));
    FS_TRY(const Backup backup, takeBackup(*meter));
    QStringList files{folder.filePath(family + ".json")};
    FS_CHECK(saveBackup(backup, files.last()));
    for (const ArchiveInfo &archive : meter->profile().archives) {
        const auto table = downloadArchive(*meter, archive, console::progressBar(family + ' ' + archive.key));
        if (!table && table.error().kind == ErrorKind::Unsupported)
            continue;
        files.append(folder.filePath(family + '-' + archive.key + ".csv"));
        FS_CHECK(
            table.and_then([&](const ArchiveTable &records) { return saveArchive(records, files.last()); }));
    }
    return files;
}

Result<ExitStatus> runDemo(Invocation &call)
{
    const QDir folder(QDir(call.option("dir")).absolutePath());
    if (!folder.mkpath("."))
        return fail(ErrorKind::BadInput, "Cannot create the folder " + folder.path() + '.');
    QStringList files;
    for (const MeterFamily &family : call.catalog().families()) {
        if (family.anyMaker || family.description)
            continue;
        FS_TRY(const QStringList saved, saveSimulatedMeter(call.catalog(), family.id, folder));
        files += saved;
    }
    call.report({{"dir", folder.path()}, {"files", QJsonArray::fromStringList(files)}},
                "Backups and archives of the simulated meters are in " + folder.path() + ":\n  "
                    + files.join("\n  "));
    return ExitStatus::Done;
}

} // namespace

Command demoCommand()
{
    return {
        .name = "demo",
        .summary = "Back up four simulated meters, and save their archives",
        .examples = {"demo --dir flowsmith-demo"},
        .reachesMeter = false,
        .options = {{"dir", "The folder for the files (default flowsmith-demo)", "DIR", "flowsmith-demo"}},
        .run = runDemo};
}

} // namespace flowsmith::cli
