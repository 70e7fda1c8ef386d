#include "core/jobs/archive_download.h"
#include "protocols/meters/millennium/log_reader.h"
#include "tests/support/registry.h"

namespace flowsmith::test {

/// A converter goes on logging during a download, and its manual does not say how a log lies in it.
/// Here a letter is a record, with its place in the alphabet as its time. Restarts in one minute are alike.
class MillenniumMovingLogTest : public QObject
{
    Q_OBJECT

    struct Log
    {
        QString layout;
        qsizetype capacity = 0;
        QByteArray history; ///< All that was ever logged.

        QByteArray held() const { return history.right(capacity); }

        QByteArray inSlotOrder() const
        {
            QByteArray records = held();
            if (layout == "descending")
                std::reverse(records.begin(), records.end());
            if (layout == "ring" && history.size() > capacity)
                std::rotate(records.begin(), records.end() - history.size() % capacity, records.end());
            return records;
        }
    };

    /// Oldest first. `beforeRequest` gets each request's number, from 0.
    static Result<QByteArray> download(const Log &log, const std::function<void(int)> &beforeRequest)
    {
        int requests = 0;
        const auto head = [&] {
            beforeRequest(requests++);
            return millennium::LogSource::Head{int(log.held().size())};
        };
        const auto record = [&](int index) {
            beforeRequest(requests++);
            const QByteArray raw = log.inSlotOrder().mid(index, 1);
            return ArchiveRecord{.time = meterTime({2025, 1, 1}, {0, raw[0] - 'a'}), .raw = raw};
        };
        FS_TRY(const auto reader, millennium::IndexedLogReader::open({head, record}));
        FS_TRY(const ArchiveDownload done, fetchArchive(*reader, nullptr, ArchiveFetch::Everything));
        QByteArray found;
        for (const ArchiveRecord &each : done.table.records)
            found += each.raw;
        return found;
    }

private slots:
    void losesAndDoublesNothing_data()
    {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<qsizetype>("capacity");
        QTest::addColumn<QByteArray>("history");
        const QByteArray history = "abcddeefgghijklm";
        for (const char *layout : {"ascending", "descending"}) {
            QTest::addRow("%s, full", layout) << layout << qsizetype(13) << history;
            QTest::addRow("%s, filling up", layout) << layout << qsizetype(17) << history;
            QTest::addRow("%s, with room", layout) << layout << qsizetype(32) << history;
        }
        QTest::newRow("ring") << "ring" << qsizetype(13) << history;
    }

    void losesAndDoublesNothing()
    {
        QFETCH(const QString, layout);
        QFETCH(const qsizetype, capacity);
        QFETCH(const QByteArray, history);
        for (int logsAt = 0; logsAt < 40; ++logsAt) {
            for (const QByteArray &added : QByteArrayList{"m", "n", "nn", "nop"}) {
                Log log{layout, capacity, history};
                const QByteArray found = must(download(log, [&](int request) {
                    if (request == logsAt)
                        log.history += added;
                }));
                // What was added may be left for the next visit, and what dropped off may be gone.
                const QByteArray lasting = log.held().chopped(log.history.size() - history.size());
                QVERIFY2(log.history.contains(found) && found.contains(lasting),
                         qPrintable(QString("%1 at request %2 gives %3").arg(added).arg(logsAt).arg(found)));
            }
        }
    }

    void clockSetBackInAFullLogLosesNothing()
    {
        for (int logsAt = 0; logsAt < 20; ++logsAt) {
            Log log{"ascending", 10, "pqrstuvabc"};
            const QByteArray found = must(download(log, [&](int request) {
                if (request == logsAt)
                    log.history += 'd';
            }));
            QVERIFY2(found == "abcpqrstuv" || found == "abcdqrstuv", found.constData());
        }
    }

    void longMoveIsFollowed()
    {
        Log log{"ascending", 60, QByteArray(30, 'a') + "bcdefghijklm" + QByteArray(17, 'n') + 'o'};
        const QByteArray found = must(download(log, [&](int request) {
            if (request == 5)
                log.history += QByteArray(28, 'p');
        }));
        QCOMPARE(found, log.held().chopped(28));
    }

    void rewrittenLogIsAnErrorAndNotAShortResult()
    {
        Log log{"ascending", 10, "abcdeeghij"};
        const auto rewrite = [&](int request) {
            if (request == 8)
                log.history = "abcdeefhij";
        };
        VERIFY_ERROR(download(log, rewrite), ErrorKind::Garbled, "Download it again");
    }

    void logThatNeverRestsIsAnError()
    {
        Log log{"ascending", 10, "pqrstuvabc"};
        const auto logAlways = [&](int request) {
            if (request > 3)
                log.history += char('a' + request % 26);
        };
        VERIFY_ERROR(download(log, logAlways), ErrorKind::Garbled, "changes faster");
    }
};

FLOWSMITH_TEST(MillenniumMovingLogTest)

} // namespace flowsmith::test

#include "millennium_moving_log_test.moc"
