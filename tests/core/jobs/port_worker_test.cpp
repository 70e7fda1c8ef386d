#include "app/catalog/built_in_catalog.h"
#include "core/jobs/port_worker.h"
#include "tests/support/registry.h"
#include <QSemaphore>

namespace flowsmith::test {

class PortWorkerTest : public QObject
{
    Q_OBJECT

    BuiltInCatalog catalog;
    const Connection meter = must(resolveConnection(catalog, {.port = "sim:millennium"}));

    static Result<QThread *> readOnce(MeterSession &session, const Progress &)
    {
        return session.readLive().map([](const Reading &) { return QThread::currentThread(); });
    }

    /// Goes on until it is cancelled.
    static auto endless(QSemaphore &started)
    {
        return [&started](MeterSession &session, const Progress &progress) -> Result<> {
            started.release();
            for (qint64 page = 0;; ++page) {
                FS_CHECK(session.readLive());
                progress(page, 0);
            }
        };
    }

private slots:
    void resultComesBackOnTheReceiversThread()
    {
        PortWorker worker(catalog, {});
        QThread *workedOn = nullptr;
        worker.submit(meter, Turn::Short, readOnce).then(this, [&](const Result<QThread *> &thread) {
            workedOn = must(thread);
        });
        QTRY_VERIFY_WITH_TIMEOUT(workedOn, 60000);
        QVERIFY(workedOn != thread());
    }

    void shortTaskGetsATurnInADownloadButNotInARestore()
    {
        PortWorker worker(catalog, {});
        for (const Turn turn : {Turn::Shared, Turn::Exclusive}) {
            QSemaphore started;
            auto longJob = worker.submit(meter, turn, endless(started));
            started.acquire();
            auto poll = worker.submit(meter, Turn::Short, readOnce);
            if (turn == Turn::Shared)
                poll.future.waitForFinished();
            else
                QTest::qWait(50);
            QCOMPARE(poll.future.isFinished(), turn == Turn::Shared);
            longJob.cancellation.cancel();
            VERIFY_ERROR(longJob.future.result(), ErrorKind::Cancelled, "");
            VERIFY_OK(poll.future.result());
        }
    }

    /// Keeps both threads busy with the queue, so that TSan has something to see.
    void everyTaskRunsOnceWhileOthersAreCancelled()
    {
        constexpr int count = 3000;
        std::vector<int> runs(count);
        QList<Job<Result<int>>> jobs;
        PortWorker worker(catalog, {});
        for (int task = 0; task < count; ++task) {
            const Turn turn = std::array{Turn::Shared, Turn::Short, Turn::Exclusive}[task % 3];
            jobs.append(worker.submit(turn, [&runs, task](PortContext &, const Progress &progress) {
                progress(++runs[task], 1);
                return Result<int>(task);
            }));
            while (task % 10 == 0 && !jobs.last().future.isFinished())
                worker.cancelAll();
        }
        for (int task = 0; task < count; ++task)
            QCOMPARE(must(jobs[task].future.result()), task);
        QCOMPARE(std::ranges::count(runs, 1), count);
    }

    void closingEndsJobsAndTestModes()
    {
        QStringList sent;
        QSemaphore started;
        auto worker = std::make_unique<PortWorker>(
            catalog, SessionPolicy(), [&](const TrafficEvent &event) { sent.append(event.meaning); });
        worker->submit(meter, Turn::Short, [](MeterSession &session, const Progress &) {
            return session.run("simulate_flow", {{"percent", 10}});
        });
        const auto job = worker->submit(meter, Turn::Shared, endless(started));
        started.acquire();
        worker.reset();
        VERIFY_ERROR(job.future.result(), ErrorKind::Cancelled, "");
        QCOMPARE(sent.filter("MSIEN=0").size(), 1);
    }
};

FLOWSMITH_TEST(PortWorkerTest)

} // namespace flowsmith::test

#include "port_worker_test.moc"
