#pragma once

#include "core/jobs/port_context.h"
#include "core/jobs/progress.h"

#include <QFuture>
#include <QFutureWatcher>
#include <QPromise>
#include <QThread>
#include <condition_variable>
#include <deque>
#include <latch>

namespace flowsmith {

/// A task under way on a port's thread. It always delivers a result, after a cancel too, which is
/// why cancelling goes through `cancellation` and not through the future.
template <typename ResultType>
struct Job
{
    QFuture<ResultType> future;
    Cancellation cancellation;

    /// Calls back on the receiver's thread, unless the receiver is gone by then.
    template <typename Callback>
    const Job &then(QObject *receiver, Callback callback) const
    {
        auto *watcher = watch(receiver);
        QObject::connect(
            watcher, &QFutureWatcherBase::finished, receiver,
            [watcher, callback = std::move(callback)]() mutable { callback(watcher->result()); });
        watcher->setFuture(future);
        return *this;
    }

    /// `callback(done, total)`
    template <typename Callback>
    const Job &onProgress(QObject *receiver, Callback callback) const
    {
        auto *watcher = watch(receiver);
        QObject::connect(watcher, &QFutureWatcherBase::progressValueChanged, receiver,
                         [watcher, callback = std::move(callback)](int done) mutable {
                             callback(done, watcher->progressMaximum());
                         });
        watcher->setFuture(future);
        return *this;
    }

private:
    static QFutureWatcher<ResultType> *watch(QObject *receiver)
    {
        auto *watcher = new QFutureWatcher<ResultType>(receiver);
        QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, &QObject::deleteLater);
        return watcher;
    }
};

enum class Turn {
    Short,     ///< A poll or a write: also runs between the steps of a Shared task.
    Shared,    ///< A download: lets Short tasks in whenever it reports progress.
    Exclusive, ///< A restore or a scan: nothing comes between its steps.
};

/// The thread of one port. It owns the stream and the sessions of all meters on that line.
class PortWorker
{
public:
    /// The sink is called on the worker's thread.
    PortWorker(const Catalog &catalog, const SessionPolicy &policy, TrafficSink sink = {});
    /// Cancels all tasks, closes the sessions and waits for the thread.
    ~PortWorker();
    Q_DISABLE_COPY_MOVE(PortWorker)

    /// `task(PortContext &, const Progress &)` returns a Result.
    template <typename Task>
    auto submit(Turn turn, Task task)
    {
        using ResultType = std::invoke_result_t<Task, PortContext &, const Progress &>;
        auto promise = std::make_shared<QPromise<ResultType>>();
        promise->start();
        Job<ResultType> job{promise->future()};
        enqueue({turn, job.cancellation,
                 [promise, task = std::move(task)](PortContext &context,
                                                   const std::function<void()> &yield) mutable {
                     const Progress progress{[&](qint64 done, qint64 total) {
                         promise->setProgressRange(0, int(total));
                         promise->setProgressValue(int(done));
                         yield();
                     }};
                     promise->addResult(task(context, progress));
                     promise->finish();
                 }});
        return job;
    }

    /// `task(MeterSession &, const Progress &)` returns a Result. Connects first where needed.
    template <typename Task>
    auto submit(const Connection &connection, Turn turn, Task task)
    {
        return submit(turn, [connection, task = std::move(task)](PortContext &context,
                                                                 const Progress &progress) mutable {
            return context.session(connection).and_then([&](MeterSession *session) {
                return task(*session, progress);
            });
        });
    }

    void cancelAll();

private:
    struct Entry
    {
        Turn turn;
        Cancellation cancellation;
        std::function<void(PortContext &, const std::function<void()> &yield)> run;
    };

    void enqueue(Entry entry);
    void work(PortContext &context);
    void runEntry(PortContext &context, const Entry &entry);
    void runShortEntries(PortContext &context);
    void keepAliveIfDue(PortContext &context);

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<Entry> m_queue;
    QList<Cancellation> m_running;
    bool m_stopping = false;
    TimePoint m_keepAliveDue;
    std::latch m_closed{1}; ///< Says what QThread::wait() does, but so that TSan sees it.
    std::unique_ptr<QThread> m_thread;
};

} // namespace flowsmith
