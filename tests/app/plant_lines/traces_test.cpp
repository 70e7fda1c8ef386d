#include "app/catalog/built_in_catalog.h"
#include "core/jobs/meter_session.h"
#include "core/jobs/take_backup.h"
#include "protocols/dialects/dialects.h"
#include "protocols/replay/replay_stream.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace flowsmith::test {

/// Each file in tests/traces is a test: some family must identify its meter from it, and must make sense of
/// the live values and settings that it holds. Lines of the form "# run: ARGUMENTS" and "# expect: TEXT" add
/// commands, and what they must print.
class TracesTest : public QObject
{
    Q_OBJECT

    /// Each family and protocol that the trace's first request could be of. A Millennium's trace may give
    /// only its text, or begin so.
    static QList<Connection> candidates(const BuiltInCatalog &catalog, const QString &path)
    {
        const QList<replay::Exchange> exchanges = must(replay::Trace::load(path)).exchanges;
        const auto whole =
            std::ranges::find_if_not(exchanges, &QByteArray::isEmpty, &replay::Exchange::request);
        const QString firstText = exchanges.value(0).meaning;
        const QString unit = QRegularExpression(R"(^Modbus (\d+))").match(firstText).captured(1);
        const QString anyCode = firstText.contains("ACODE=") ? "1" : "";
        QList<Connection> connections;
        for (const MeterFamily &family : catalog.families()) {
            for (const ProtocolSupport &support : family.protocols) {
                const Dialect *dialect = dialectNamed(support.protocol);
                const std::optional<HeardFrame> frame = whole == exchanges.end() ? HeardFrame{.address = unit}
                                                        : dialect
                                                            ? dialect->cut(whole->request, {}, true).frame
                                                            : std::nullopt;
                if (!frame)
                    continue;
                if (const auto connection = resolveConnection(catalog, {.port = "replay:" + path,
                                                                        .meter = family.id,
                                                                        .protocol = support.protocol,
                                                                        .address = frame->address,
                                                                        .accessCode = anyCode}))
                    connections.append(*connection);
            }
        }
        return connections;
    }

    static void addTraces()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo &file : QDir(sourcePath("tests/traces")).entryInfoList(QDir::Files))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

private slots:
    void meterIsUnderstood_data() { addTraces(); }
    void meterIsUnderstood()
    {
        QFETCH(const QString, path);
        const BuiltInCatalog catalog;
        QStringList failures;
        for (const Connection &connection : candidates(catalog, path)) {
            VirtualClock clock;
            LinePort port(replay::makeReplayStream(must(replay::Trace::load(path)), clock), connection.line,
                          allFamilies());
            const auto session = MeterSession::open(port, connection);
            if (!session || port.counters().replies == 0) {
                failures.append(errorText(session));
                continue;
            }
            // A job that the trace does not hold ends in silence.
            const auto backup = takeBackup(**session);
            QVERIFY2(backup || !wasRefused(backup) || backup.error().kind == ErrorKind::Unsupported,
                     qPrintable(errorText(backup)));
            const auto reading = (*session)->readLive();
            QVERIFY2(!wasRefused(reading), qPrintable(errorText(reading)));
            return;
        }
        QFAIL(qPrintable("No family identifies this meter.\n" + failures.join('\n')));
    }

    void commandsPrintWhatIsExpected_data() { addTraces(); }
    void commandsPrintWhatIsExpected()
    {
        QFETCH(const QString, path);
        const QTemporaryDir home;
        qputenv("FLOWSMITH_HOME", home.path().toUtf8());
        std::optional<Finished> run;
        for (const QString &line : QString::fromUtf8(readFile(path)).split('\n')) {
            const QString text = line.section(':', 1).trimmed();
            if (line.startsWith("# run:")) {
                run = runCli(QProcess::splitCommand(text) << "--port"
                                                          << "replay:" + path);
                VERIFY_STATUS(*run, 0);
            } else if (line.startsWith("# expect:")) {
                QVERIFY2(run && run->out.contains(text),
                         qPrintable(text + " is not in:\n" + run.value_or(Finished()).out));
            }
        }
        if (!run)
            QSKIP("The trace names no command.");
    }
};

FLOWSMITH_TEST(TracesTest)

} // namespace flowsmith::test

#include "traces_test.moc"
