#include "core/jobs/port_worker.h"

namespace flowsmith {

PortWorker::PortWorker(const Catalog &catalog, const SessionPolicy &policy, TrafficSink sink)
    : m_thread(QThread::create([this, &catalog, policy, sink = std::move(sink)] {
        {
            PortContext context(catalog, policy);
            context.setTrafficSink(sink);
            work(context);
        }
        m_closed.count_down();
    }))
{
    m_thread->setObjectName("port worker");
    m_thread->start();
}

PortWorker::~PortWorker()
{
    cancelAll();
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    m_closed.wait();
    m_thread->wait();
}

void PortWorker::cancelAll()
{
    const std::scoped_lock lock(m_mutex);
    for (const Entry &entry : m_queue)
        entry.cancellation.cancel();
    for (const Cancellation &running : std::as_const(m_running))
        running.cancel();
}

void PortWorker::enqueue(Entry entry)
{
    const std::scoped_lock lock(m_mutex);
    m_queue.push_back(std::move(entry));
    m_wake.notify_one();
}

void PortWorker::work(PortContext &context)
{
    while (true) {
        keepAliveIfDue(context);
        std::unique_lock lock(m_mutex);
        if (!m_wake.wait_until(lock, m_keepAliveDue, [this] { return m_stopping || !m_queue.empty(); }))
            continue;
        if (m_queue.empty())
            return;
        const Entry entry = std::move(m_queue.front());
        m_queue.pop_front();
        m_running.append(entry.cancellation);
        lock.unlock();
        runEntry(context, entry);
    }
}

void PortWorker::runEntry(PortContext &context, const Entry &entry)
{
    const Cancellation outer = context.setCancellation(entry.cancellation);
    entry.run(context, [&] {
        keepAliveIfDue(context);
        if (entry.turn == Turn::Shared)
            runShortEntries(context);
    });
    context.setCancellation(outer);
    const std::scoped_lock lock(m_mutex);
    m_running.removeLast();
}

void PortWorker::runShortEntries(PortContext &context)
{
    // Only as many as wait now: a poll that renews itself must not starve the download.
    std::unique_lock lock(m_mutex);
    for (auto waiting = std::ranges::count(m_queue, Turn::Short, &Entry::turn); waiting > 0; --waiting) {
        const auto next = std::ranges::find(m_queue, Turn::Short, &Entry::turn);
        const Entry entry = std::move(*next);
        m_queue.erase(next);
        m_running.append(entry.cancellation);
        lock.unlock();
        runEntry(context, entry);
        lock.lock();
    }
}

void PortWorker::keepAliveIfDue(PortContext &context)
{
    if (systemClock().now() < m_keepAliveDue)
        return;
    context.keepAlive();
    m_keepAliveDue = systemClock().now() + 1s;
}

} // namespace flowsmith
