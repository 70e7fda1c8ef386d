#include "protocols/link/reply_finder.h"

namespace flowsmith {

ReplyFinder::ReplyFinder(const Request &request, LineMonitor &monitor, Echo *echo)
    : m_request(request)
    , m_monitor(monitor)
    , m_echo(echo)
    , m_echoDue(echo != nullptr)
{}

std::optional<QByteArray> ReplyFinder::next(QByteArray &buffer)
{
    while (!buffer.isEmpty()) {
        const EchoAtFront echo = echoAtFront(buffer);
        if (echo == EchoAtFront::Partly)
            break;
        if (echo == EchoAtFront::Whole) {
            take(buffer, m_request.bytes.size(), TrafficEvent::Kind::Echo);
            m_echoDue = false;
            if (!m_request.replyEqualsRequest)
                *m_echo = Echo::Present;
            continue;
        }
        const Match match = m_request.match(buffer);
        if (match.kind == Match::Kind::NeedMore)
            break;
        if (match.kind == Match::Kind::Garbage) {
            skipNoise(buffer, std::max<qsizetype>(match.length, 1));
        } else if (match.kind == Match::Kind::Foreign) {
            take(buffer, match.length, TrafficEvent::Kind::Foreign);
        } else if (m_noise.size() > m_request.mostNoiseBefore) {
            skipNoise(buffer, match.length);
        } else {
            // Noise may have been a damaged echo, unless it was far too short for one.
            if (m_echoDue && 2 * m_noiseHeard < m_request.bytes.size() && *m_echo == Echo::Unknown)
                *m_echo = Echo::Absent;
            return take(buffer, match.length, TrafficEvent::Kind::Received).chopped(match.optionalEnd);
        }
    }
    return std::nullopt;
}

std::optional<QByteArray> ReplyFinder::nextBehindNoise(QByteArray &buffer)
{
    // The search costs a match for each byte, and a quiet line would repeat it at every pause.
    while (buffer != m_searchedInVain) {
        const std::optional<qsizetype> start = findStartBehindNoise(buffer);
        if (!start) {
            m_searchedInVain = buffer;
            break;
        }
        skipNoise(buffer, *start);
        if (auto reply = next(buffer))
            return reply;
    }
    return std::nullopt;
}

std::optional<qsizetype> ReplyFinder::findStartBehindNoise(QByteArrayView bytes) const
{
    const Match front = bytes.isEmpty() ? Match() : m_request.match(bytes);
    const qsizetype searched = front.kind == Match::Kind::NeedMore ? front.length : 0;
    for (qsizetype start = 1; start < bytes.size(); ++start) {
        const QByteArrayView rest = bytes.sliced(start);
        if (echoAtFront(rest) == EchoAtFront::Whole
            || (start >= searched && m_request.match(rest).kind == Match::Kind::Reply))
            return start;
    }
    return std::nullopt;
}

void ReplyFinder::giveUp(QByteArray &buffer)
{
    if (!buffer.isEmpty())
        skipNoise(buffer, buffer.size());
    reportNoise();
}

ReplyFinder::EchoAtFront ReplyFinder::echoAtFront(QByteArrayView bytes) const
{
    const QByteArrayView sent = m_request.bytes;
    if (!m_echoDue || !(bytes.startsWith(sent) || sent.startsWith(bytes)))
        return EchoAtFront::No;
    // Unless the line is known not to echo, a copy of the request never counts as its confirmation.
    if (*m_echo == Echo::Absent && m_request.match(bytes).kind == Match::Kind::Reply)
        return EchoAtFront::No;
    return bytes.size() < sent.size() ? EchoAtFront::Partly : EchoAtFront::Whole;
}

void ReplyFinder::skipNoise(QByteArray &buffer, qsizetype length)
{
    m_noise += buffer.left(length);
    buffer.remove(0, length);
    m_noiseHeard += length;
}

void ReplyFinder::reportNoise()
{
    if (!m_noise.isEmpty())
        m_monitor.record(TrafficEvent::Kind::Noise, m_request, std::exchange(m_noise, {}));
}

QByteArray ReplyFinder::take(QByteArray &buffer, qsizetype length, TrafficEvent::Kind kind)
{
    reportNoise();
    QByteArray bytes = buffer.left(length);
    buffer.remove(0, length);
    m_monitor.record(kind, m_request, bytes);
    return bytes;
}

} // namespace flowsmith
