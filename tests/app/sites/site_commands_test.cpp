#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTemporaryDir>

namespace flowsmith::test::sites {

class SiteCommandsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static QString outcomes(const Finished &run)
    {
        QStringList names;
        for (const QJsonValue meter : run.json()["meters"].toArray())
            names.append(meter["outcome"].toString());
        return names.join(' ');
    }

private slots:
    void takesASiteFromScanToHistory()
    {
        const SimulatorProcess bus({"millennium", "--address", "1,2"});
        const QString list = m_folder.filePath("site.csv");
        const Finished scan = runCli({"scan", "--port", bus.port(), "--protocol", "dpp", "--baud", "9600",
                                      "--address", "1-2", "--timeout", "20000", "-o", list, "--json"});
        VERIFY_STATUS(scan, 0);
        const QJsonValue second = scan.json()["meters"].toArray().at(1);
        QCOMPARE(second["meter"].toString(), "millennium");
        QCOMPARE(second["address"].toInt(), 2);
        const QString serial = second["serial"].toString();

        const QString folder = m_folder.filePath("north");
        const auto site = [&](const QString &job, const QStringList &more = {}) {
            return runCli(QStringList{"site", job, list, "--dir", folder, "--json"} + more);
        };
        writeFile(list, readFile(list) + "dead," + m_folder.filePath("no-port").toUtf8() + ",pem1000\n");
        VERIFY_STATUS(site("backup", {"--dry-run"}), 2);
        const Finished backup = site("backup");
        VERIFY_STATUS(backup, 1);
        QCOMPARE(outcomes(backup), "done done failed");
        const Finished again = site("backup", {"--failed"});
        VERIFY_STATUS(again, 3);
        QCOMPARE(outcomes(again), "failed");

        VERIFY_STATUS(runCli({"set", "pipe_diameter=80", "--yes", "--port", bus.port(), "--meter",
                              "millennium", "--address", "2"}),
                      0);
        VERIFY_STATUS(site("restore"), 2);
        QCOMPARE(outcomes(site("diff")), "done differs failed");

        const QString file =
            backup.json()["meters"].toArray().at(1).toObject()["files"].toArray().at(0).toString();
        writeFile(file, readFile(file).replace(serial.toUtf8(), "555"));
        QCOMPARE(outcomes(site("restore", {"--yes"})), "done mismatch failed");
        QCOMPARE(outcomes(site("restore", {"--yes", "--failed", "--accept-replaced"})), "done failed");

        const QJsonArray backups = runCli({"history", serial, "--json"}).json()["backups"].toArray();
        QCOMPARE(backups.size(), 2);
        const Finished compared =
            runCli({"history", "--compare",
                    QString("%1,%2").arg(backups[0]["number"].toInt()).arg(backups[1]["number"].toInt())});
        VERIFY_STATUS(compared, 1);
        QVERIFY(compared.out.contains("80 mm"));
        const QString stored = m_folder.filePath("stored.json");
        const Finished exported = runCli(
            {"history", "--backup", QString::number(backups[0]["number"].toInt()), "-o", stored, "--json"});
        QCOMPARE(exported.json()["parameters"].toInt(),
                 QJsonDocument::fromJson(readFile(stored)).object()["parameters"].toObject().size());
        const QString audit = m_folder.filePath("audit.csv");
        VERIFY_STATUS(runCli({"history", serial, "-o", audit}), 0);
        QCOMPARE(readFile(audit).count("write,pipe_diameter,PDIMV,"), 2);
        VERIFY_STATUS(runCli({"history", "nobody"}), 2);
    }

    void refusesABadRowBeforeTouchingAMeter()
    {
        const QString list = m_folder.filePath("bad.csv");
        writeFile(list, "tag,port,meter\nA,sim:pem1000,\nB,COM1,pam\n");
        const Finished run = runCli({"site", "backup", list, "--dir", m_folder.filePath("bad")});
        VERIFY_STATUS(run, 2);
        QVERIFY(run.err.contains("Line 3"));
        QVERIFY(!QFile::exists(m_folder.filePath("bad")));
    }

    void resumesADownloadThatWasKilled()
    {
        const SimulatorProcess meter({"pem1000", "--listen", "127.0.0.1:0", "--paced", "--reply-time", "0",
                                      "--baud", "115200", "--option", "measurements=500", "--option",
                                      "interval=1440"});
        const auto download = [&](const QString &file, const QStringList &more) {
            return QStringList{"archive",
                               "measurements",
                               "--port",
                               meter.port(),
                               "--meter",
                               "pem1000",
                               "--baud",
                               "115200",
                               "--json",
                               "-o",
                               m_folder.filePath(file)}
                   + more;
        };
        QRandomGenerator random(8);
        for (int kill = 0; kill < 4; ++kill) {
            const QString trace = m_folder.filePath(QString("trace%1").arg(kill));
            const int lines = random.bounded(30, 70);
            QProcess victim;
            victim.start(cliPath(), download("killed.csv", {"--trace", trace}));
            QVERIFY(victim.waitForStarted());
            while (!victim.waitForFinished(2) && victim.state() == QProcess::Running) {
                if (QFile::exists(trace) && readFile(trace).count('\n') >= lines)
                    victim.kill();
            }
        }
        const Finished resumed = runCli(download("resumed.csv", {}));
        VERIFY_STATUS(resumed, 0);
        QVERIFY2(resumed.json()["fetched"].toInt() < 450, qPrintable(resumed.out));
        const Finished full = runCli(download("full.csv", {"--full"}));
        QCOMPARE(full.json()["fetched"], full.json()["records"]);
        const QByteArray whole = readFile(m_folder.filePath("full.csv"));
        // The meter logs a record a day, and that may fall between the two.
        QVERIFY(whole.startsWith(readFile(m_folder.filePath("resumed.csv"))));
        QVERIFY(resumed.json()["records"].toInt() >= 500);

        const QByteArrayList rows = whole.split('\n');
        const QStringList range{"--from", rows[10].left(10), "--to", rows[12].left(10)};
        VERIFY_STATUS(runCli(download("part.csv", range)), 0);
        QCOMPARE(readFile(m_folder.filePath("part.csv")),
                 (rows.first(1) + rows.mid(10, 3)).join('\n') + '\n');
        VERIFY_STATUS(runCli(download("part.csv", {"--from", "31.12.2024"})), 2);
    }
};

FLOWSMITH_TEST(SiteCommandsTest)

} // namespace flowsmith::test::sites

#include "site_commands_test.moc"
