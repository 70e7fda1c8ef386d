#include "protocols/simulation/shared_line.h"

#include <algorithm>
#include <cmath>

namespace flowsmith {
namespace {

constexpr Duration usbBatch = 16ms;
constexpr Duration pauseBetweenPolls = 3ms;
/// For the first byte of a reply.
constexpr Duration pollTimeout = 200ms;

} // namespace

SharedLine::SharedLine(Clock &clock, std::shared_ptr<SimulatedMeter> meter, Plan plan)
    : m_clock(clock)
    , m_meter(std::move(meter))
    , m_plan(std::move(plan))
    , m_random(m_plan.seed)
    , m_now(clock.now())
{
    if (m_plan.polls.isEmpty())
        return;
    // It has been polling for a while when we plug in.
    at(m_now, [this] { beginBurst(0); });
    m_clock.sleep(3s + Duration(m_random.bounded(3'000'000)));
    runEventsUntil(m_clock.now());
    m_received.clear();
}

Result<> SharedLine::write(QByteArrayView bytes)
{
    runEventsUntil(m_clock.now());
    m_now = m_clock.now();
    ask(Sender::We, bytes.toByteArray());
    return {};
}

Result<QByteArray> SharedLine::read(TimePoint deadline)
{
    runEventsUntil(m_clock.now());
    while (m_received.isEmpty() && m_clock.now() < deadline) {
        m_clock.sleepUntil(m_events.empty() ? deadline : std::min(deadline, m_events.begin()->first));
        runEventsUntil(m_clock.now());
    }
    return std::exchange(m_received, {});
}

void SharedLine::runEventsUntil(TimePoint time)
{
    while (!m_events.empty() && m_events.begin()->first <= time) {
        const auto event = m_events.extract(m_events.begin());
        m_now = event.key();
        event.mapped()();
    }
}

void SharedLine::beginBurst(qsizetype index)
{
    m_burstBegan = m_now;
    poll(index);
}

void SharedLine::poll(qsizetype index)
{
    TimePoint lastEnd;
    for (const Transmission &other : std::as_const(m_onWire))
        lastEnd = other.start <= m_now ? std::max(lastEnd, other.end) : lastEnd;
    if (m_plan.courtesy && lastEnd + *m_plan.courtesy > m_now)
        return at(lastEnd + *m_plan.courtesy, [this, index] { poll(index); });
    m_pollIndex = index;
    const qint64 number = ++m_pollsSent;
    ask(Sender::OtherMaster, m_plan.polls[index]);
    at(std::max(m_mastersFreeAt, m_meterFreeAt) + pollTimeout, [this, number] {
        // A reply that has begun is waited for.
        at(std::max(m_now, m_meterFreeAt), [this, number] { pollNext(number); });
    });
}

void SharedLine::pollNext(qint64 number)
{
    if (number <= m_pollsEnded)
        return;
    m_pollsEnded = number;
    const qsizetype next = (m_pollIndex + 1) % m_plan.polls.size();
    const Duration shortestPause = timeOf(4) + pauseBetweenPolls;
    if (next != 0 && m_plan.pauses == Pauses::AfterCycle)
        return at(m_now + shortestPause, [this, next] { poll(next); });
    // The first cycle has the line to itself.
    if (!m_busyBeforePause.contains(next))
        m_busyBeforePause.insert(next, m_now - m_burstBegan);
    const double luck = m_plan.pauses == Pauses::AtRandom ? -std::log(1 - m_random.generateDouble()) : 1;
    const auto pause =
        std::chrono::duration_cast<Duration>(m_busyBeforePause[next] * (1 / m_plan.share - 1) * luck);
    at(m_now + std::max(jittered(pause), m_plan.pauses == Pauses::AtRandom ? shortestPause : 0us),
       [this, next] { beginBurst(next); });
}

void SharedLine::ask(Sender sender, const QByteArray &request)
{
    const qint64 number = m_pollsSent;
    // A server has one transmitter for all its clients.
    const bool takesTurns = m_plan.isQueued || !m_plan.areRequestsHeard;
    const TimePoint start = takesTurns ? std::max(m_now, m_mastersFreeAt) : m_now;
    m_mastersFreeAt = start + timeOf(request.size());
    if (sender == Sender::We && !takesTurns)
        m_ours = {start, m_mastersFreeAt};
    if (m_plan.isQueued && m_meterFreeAt > start && sender == Sender::OtherMaster
        && m_plan.areRequestsHeard) {
        // Its request must not run into a reply on the way to us.
        m_mastersFreeAt = m_meterFreeAt;
        return at(m_meterFreeAt + 1us, [this, sender, request] { ask(sender, request); });
    }
    transmit(start, request, sender == Sender::OtherMaster && m_plan.areRequestsHeard,
             [this, sender, number, request](bool isWhole) {
                 // A meter that is working on a request does not hear the next.
                 if (isWhole && (m_plan.isQueued || m_meterFreeAt <= m_now))
                     answer(sender, number, request);
             });
}

void SharedLine::answer(Sender sender, qint64 pollNumber, const QByteArray &request)
{
    QByteArray reply = m_meter->receive(request);
    reply += m_meter->lineIdle();
    if (reply.isEmpty())
        return;
    TimePoint start = std::max(m_now, m_meterFreeAt) + jittered(m_meter->replyDelay());
    if (m_plan.isQueued)
        start = std::max(start, m_mastersFreeAt);
    m_meterFreeAt = start + timeOf(reply.size());
    transmit(start, reply, true, [this, sender, pollNumber](bool isWhole) {
        if (sender != Sender::OtherMaster)
            return;
        m_pollsAnswered += isWhole ? 1 : 0;
        pollNext(pollNumber);
    });
}

void SharedLine::transmit(TimePoint start, const QByteArray &bytes, bool isHeard,
                          const std::function<void(bool)> &ended)
{
    const TimePoint end = start + timeOf(bytes.size());
    // One that has ended matters only to those that it overlaps, and that have not.
    TimePoint earliest = m_now;
    for (const Transmission &other : std::as_const(m_onWire))
        earliest = other.end >= m_now ? std::min(earliest, other.start) : earliest;
    m_onWire.removeIf(
        [&](const Transmission &old) { return old.end + m_plan.courtesy.value_or(0us) < earliest; });
    m_onWire.append({start, end});
    const qsizetype batch = std::max<qsizetype>(1, usbBatch / timeOf(1));
    for (qsizetype offset = 0; isHeard && offset < bytes.size(); offset += batch) {
        const QByteArray piece = bytes.mid(offset, batch);
        at(start + timeOf(offset + piece.size()), [this, piece, start, offset] {
            for (qsizetype i = 0; i < piece.size(); ++i) {
                const TimePoint from = start + timeOf(offset + i);
                const TimePoint to = start + timeOf(offset + i + 1);
                // Our adapter is deaf while it sends.
                if (from >= m_ours.end || to <= m_ours.start)
                    m_received += collides(from, to) ? char(m_random.bounded(256)) : piece[i];
            }
        });
    }
    at(end, [this, start, end, ended] { ended(!collides(start, end)); });
}

bool SharedLine::collides(TimePoint from, TimePoint to) const
{
    const auto overlaps = [&](const Transmission &one) { return one.start < to && from < one.end; };
    return !m_plan.isQueued && std::ranges::count_if(m_onWire, overlaps) > 1;
}

Duration SharedLine::jittered(Duration time)
{
    return std::chrono::duration_cast<Duration>(time * (0.9 + m_random.bounded(0.2)));
}

} // namespace flowsmith
