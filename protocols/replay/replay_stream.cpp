#include "protocols/replay/replay_stream.h"

#include "protocols/replay/withheld_text.h"

#include <QHash>

namespace flowsmith::replay {
namespace {

/// Runs with another clock, and can jump ahead of it. The date does not jump.
class SkippingClock : public Clock
{
public:
    explicit SkippingClock(Clock &base)
        : m_base(base)
    {}

    TimePoint now() const override { return m_base.now() + m_skipped; }
    void sleepUntil(TimePoint time) override { m_base.sleepUntil(time - m_skipped); }
    QDateTime wallTime() const override { return m_base.wallTime(); }
    void skipTo(TimePoint time) { m_skipped += std::max<Duration>(time - now(), 0ms); }

private:
    Clock &m_base;
    Duration m_skipped{};
};

class ReplayStream : public Stream
{
public:
    ReplayStream(Trace trace, Clock &clock)
        : m_trace(std::move(trace))
        , m_clock(clock)
        , m_pending(m_trace.opening)
    {
        for (qsizetype index = 0; index < m_trace.exchanges.size(); ++index) {
            const Exchange &exchange = m_trace.exchanges[index];
            m_withholds = m_withholds || exchange.request.isEmpty();
            m_places[exchange.request.isEmpty() ? withheldText(exchange.meaning).toUtf8()
                                                : essenceOf(exchange.request)]
                .append(index);
        }
    }

    Clock &clock() override { return m_clock; }
    Result<> open() override { return {}; }

    Result<> write(QByteArrayView bytes) override
    {
        m_hasBeenAsked = true;
        m_pending.clear();
        // A request that is typed slowly comes a character at a time.
        m_typed = bytes.size() == 1 ? m_typed + bytes.toByteArray() : bytes.toByteArray();
        const std::optional<TextRequest> text = TextRequest::of(m_typed);
        std::optional<qsizetype> place = placeOf(essenceOf(m_typed));
        if (!place && text)
            place = placeOf(text->meaning.toUtf8());
        if (place) {
            m_last = *place;
            m_pending = m_trace.exchanges[*place].heard;
        }
        for (TrafficEvent &event : m_pending) {
            if (event.bytes.isEmpty() && text)
                event.bytes = text->frameAnswer(answerIn(withheldText(event.meaning)));
        }
        if (m_pending.isEmpty() && m_withholds && bytes.size() > 1
            && !std::exchange(m_hasToldOfSecrets, true)) {
            m_notices.append(
                Tr::tr("The trace withholds secrets, so a request for one gets no reply. If it was "
                       "made with an access code, give any code."));
        }
        return {};
    }

    Result<QByteArray> read(TimePoint deadline) override
    {
        m_typed.clear();
        if (!m_pending.isEmpty())
            return m_pending.takeFirst().bytes;
        // Whoever only listens would race through the rest of the day.
        if (m_hasBeenAsked)
            m_clock.skipTo(deadline);
        m_clock.sleepUntil(deadline);
        return QByteArray();
    }

    QStringList takeNotices() override { return std::exchange(m_notices, {}); }

private:
    /// The same bytes can fetch another page or a newer value, so the trace is followed in its order. Another
    /// version of the program may leave a request out, or put one in.
    std::optional<qsizetype> placeOf(const QByteArray &request) const
    {
        constexpr qsizetype mostLeftOut = 2;
        QList<qsizetype> places = m_places.value(request);
        if (places.contains(m_last + 1))
            return m_last + 1;
        places.removeIf([this](qsizetype place) { return !m_trace.exchanges[place].isAnswered(); });
        if (places.isEmpty())
            return std::nullopt;
        const auto ahead = std::upper_bound(places.cbegin(), places.cend(), m_last);
        if (ahead == places.cbegin())
            return *ahead;
        const qsizetype behind = *std::prev(ahead);
        return ahead != places.cend() && behind != m_last && *ahead <= m_last + 1 + mostLeftOut ? *ahead
                                                                                                : behind;
    }

    Trace m_trace;
    SkippingClock m_clock;
    QList<TrafficEvent> m_pending;
    QHash<QByteArray, QList<qsizetype>> m_places; ///< Of each request in the trace, in ascending order.
    qsizetype m_last = -1;
    QByteArray m_typed;
    bool m_withholds = false;
    bool m_hasBeenAsked = false;
    bool m_hasToldOfSecrets = false;
    QStringList m_notices;
};

} // namespace

std::unique_ptr<Stream> makeReplayStream(Trace trace, Clock &clock)
{
    return std::make_unique<ReplayStream>(std::move(trace), clock);
}

} // namespace flowsmith::replay
