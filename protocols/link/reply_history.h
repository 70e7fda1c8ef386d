#pragma once

#include "protocols/link/request.h"

#include <QList>
#include <algorithm>

namespace flowsmith {

/// The latest replies on a line. Few protocols say which request a reply is for, so one that repeats what
/// another request got may be a double or a late copy of that.
class ReplyHistory
{
public:
    void add(const Request &request, const QByteArray &reply, Duration replyTime, TimePoint now)
    {
        if (m_exchanges.size() == length)
            m_exchanges.removeFirst();
        m_exchanges.append({request.bytes, request.page, reply, replyTime, now});
        m_slowestReply = std::max(m_slowestReply, replyTime);
    }

    /// The meter was changed, so these replies no longer hold even for the request that got them.
    void outdateSince(TimePoint time)
    {
        for (Exchange &exchange : m_exchanges)
            exchange.isOutdated = exchange.isOutdated || exchange.heard >= time;
    }

    bool mayBeStale(const Request &request, const QByteArray &reply, Duration replyTime) const
    {
        if (request.station.isEmpty())
            return false;
        if (request.toleratesDouble && request.toleratesDouble(reply) && !isEarly(replyTime))
            return false;
        // What this very request got the last time has been through this check.
        const auto last = std::find_if(m_exchanges.rbegin(), m_exchanges.rend(),
                                       [&](const Exchange &earlier) { return earlier.isFor(request); });
        if (last != m_exchanges.rend() && last->reply == reply)
            return last->isOutdated;
        return std::ranges::any_of(m_exchanges, [&](const Exchange &earlier) {
            // Where frames have no start mark, a double passes even after its head was dropped as noise.
            return earlier.reply == reply ? !earlier.isFor(request) : earlier.reply.endsWith(reply);
        });
    }

    /// Once a stray reply is taken for ours, each real one is under way when the next request leaves.
    bool isEarly(Duration replyTime) const
    {
        const auto slower = std::ranges::count_if(m_exchanges, [replyTime](const Exchange &earlier) {
            return earlier.replyTime > std::max<Duration>(2 * replyTime, 0ms);
        });
        return 2 * slower > m_exchanges.size();
    }

    bool isEmpty() const { return m_exchanges.isEmpty(); }
    Duration usualReply() const
    {
        QList<Duration> times;
        std::ranges::transform(m_exchanges, std::back_inserter(times), &Exchange::replyTime);
        std::sort(times.begin(), times.end());
        return times.value(times.size() / 2);
    }
    Duration slowestReply() const { return m_slowestReply; }

private:
    struct Exchange
    {
        QByteArray request;
        int page;
        QByteArray reply;
        Duration replyTime;
        TimePoint heard;
        bool isOutdated = false;

        bool isFor(const Request &other) const { return request == other.bytes && page == other.page; }
    };

    static constexpr qsizetype length = 64;

    QList<Exchange> m_exchanges;
    Duration m_slowestReply{};
};

} // namespace flowsmith
