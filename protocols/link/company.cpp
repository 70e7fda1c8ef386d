// What the other master's frames tell.

#include "protocols/link/company.h"

namespace flowsmith {
namespace {

constexpr qsizetype rememberedReplies = 64;
/// No master waits longer for a reply than this.
constexpr Duration longestOpenRequest = 3s;

template <typename List>
void keepLatest(List &list, const typename List::value_type &latest)
{
    if (list.size() == rememberedReplies)
        list.removeFirst();
    list.append(latest);
}

} // namespace

void Company::follow(const Dialect *dialect, const LineSettings &settings)
{
    m_settings = settings;
    if (dialect == m_dialect)
        return;
    finishFrame();
    m_dialect = dialect;
    // A scan tries one protocol after another, in each of which the other master's frames would be noise.
    QList<const Dialect *> dialects{m_itsDialect == dialect ? nullptr : m_itsDialect, dialect};
    dialects.removeAll(nullptr);
    m_cutter = FrameCutter(dialects);
    m_repliesDue = 0;
}

void Company::hear(QByteArrayView bytes)
{
    m_cutter.feed(bytes);
    digest(false);
}

void Company::hearFrame(QByteArrayView bytes)
{
    if (m_dialect)
        return hear(bytes);
    finishFrame();
    passOver(bytes.size());
    m_monitor.recordStray(TrafficEvent::Kind::Foreign, bytes, {}, false);
}

void Company::forgetUnheard()
{
    finishFrame();
    m_arrivals.clear();
}

void Company::hearBacklog(QByteArrayView bytes)
{
    m_isBacklog = true;
    hear(bytes);
    m_isBacklog = false;
    m_rhythm.loseTrack(m_clock.now());
}

void Company::digest(bool isAll)
{
    while (const auto piece = m_cutter.next(openRequest(), isAll)) {
        m_heardAt = m_arrivals.take(piece->bytes.size(), m_clock.now());
        if (!piece->dialect || (piece->isAmidNoise && piece->dialect->hasShortChecksum() && !m_isNoticed)) {
            takeNoise(piece->bytes);
            continue;
        }
        if (piece->dialect != m_dialect)
            takeOtherProtocol(*piece);
        else if (piece->frame.direction == Direction::Request)
            takeRequest(*piece);
        else
            takeReply(*piece);
        m_spokeLast = true;
        m_noiseBytesAtTurn = m_noiseBytes;
    }
}

void Company::takeRequest(const FrameCutter::Piece &piece)
{
    trace(piece);
    // Where our request is owed a reply, another master's copy of it is a sign, but no rival.
    if (m_ledger.isOwnRequest(piece.bytes, m_heardAt) && !m_isNoticed)
        return;
    // A double of a confirmation that repeats its request looks like that request.
    if (m_dialect->answers(piece.bytes, piece.bytes) && !m_dialect->framesRunTogether()
        && m_ledger.accountsFor(*m_dialect, piece.bytes, false, m_heardAt))
        return;
    noteSign(piece.frame);
    m_open = {piece.bytes, m_heardAt};
    m_repliesDue = piece.frame.replies;
    if (!m_isBacklog)
        m_rhythm.noteOpening(startOf(piece.bytes), m_heardAt);
}

void Company::takeReply(const FrameCutter::Piece &piece)
{
    const bool isPaired =
        !piece.frame.isUnasked && !openRequest().isEmpty() && m_dialect->answers(m_open.bytes, piece.bytes);
    trace(piece, isPaired ? m_open.bytes : QByteArray());
    if (piece.frame.isUnasked)
        return;
    m_answeredAt.insert(piece.frame.address, m_heardAt);
    if (!isPaired)
        return takeUnpaired(piece);
    m_repliesDue -= piece.frame.moreFollow ? 0 : 1;
    // It fades, so that one slow reply does not set the pace for good.
    m_slowestAnswer = std::max(m_slowestAnswer * 7 / 8, startOf(piece.bytes) - m_open.time);
    m_rhythm.noteFrame(m_heardAt);
    keepLatest(m_pairedReplies, piece.bytes);
    if (m_isNoticed && m_ledger.castDoubt(*m_dialect, piece.bytes, true))
        ++m_doubts;
}

void Company::takeUnpaired(const FrameCutter::Piece &piece)
{
    const bool isOurs = m_ledger.accountsFor(*m_dialect, piece.bytes, piece.frame.moreFollow, m_heardAt);
    m_hasExcusedReply = m_hasExcusedReply || isOurs;
    if (!isOurs) {
        noteSign(piece.frame);
        m_polledUnheard.insert(piece.frame.address);
    }
    if (!m_isNoticed)
        return;
    // What could be our own late reply could be the other master's all the same.
    m_rivals.removeIf([&](const Overheard &rival) { return rival.bytes == piece.bytes; });
    keepLatest(m_rivals, {piece.bytes, m_heardAt});
    if (!m_isBacklog)
        m_rhythm.noteOpening(startOf(piece.bytes), m_heardAt);
    // Its next poll looks just like a double of the reply that we took from it.
    if (m_polledUnheard.contains(piece.frame.address) && m_ledger.castDoubt(*m_dialect, piece.bytes, false))
        ++m_doubts;
}

void Company::takeOtherProtocol(const FrameCutter::Piece &piece)
{
    trace(piece);
    if (piece.frame.direction == Direction::Request && !m_isBacklog)
        m_rhythm.noteOpening(startOf(piece.bytes), m_heardAt);
    else
        m_rhythm.noteFrame(m_heardAt);
}

void Company::takeNoise(const QByteArray &bytes)
{
    constexpr qsizetype shortestFrame = 4;
    m_monitor.recordStray(TrafficEvent::Kind::Noise, bytes, {}, false);
    m_noiseBytes += bytes.size();
    m_spokeLast = false;
    if (bytes.size() >= shortestFrame)
        m_rhythm.noteNoise(m_heardAt);
}

void Company::trace(const FrameCutter::Piece &piece, QByteArrayView request)
{
    const Gloss gloss = piece.dialect->explain(piece.bytes, piece.frame.direction, request);
    m_monitor.recordStray(TrafficEvent::Kind::Foreign, piece.bytes, gloss.meaning, gloss.isSecret);
}

void Company::noteSign(const HeardFrame &frame)
{
    constexpr int faintSignsNeeded = 3;
    constexpr Duration longestPauseBetweenSigns = 2s;
    const TimePoint now = m_clock.now();
    m_faintSigns = now - std::exchange(m_lastSign, now) > longestPauseBetweenSigns ? 1 : m_faintSigns + 1;
    if (m_isNoticed || (frame.isFaint && m_faintSigns < faintSignsNeeded))
        return;
    m_isNoticed = true;
    m_acquaintedAt = now + usualPollingCycle;
    // It may have been mangling our replies for a while.
    if (m_hasHadReply && m_dialect->hasShortChecksum())
        ++m_doubts;
    m_itsDialect = m_dialect->framesRunTogether() ? nullptr : m_dialect;
}

QByteArrayView Company::openRequest() const
{
    const bool isOpen = m_repliesDue > 0 && m_clock.now() - m_open.time < longestOpenRequest;
    return isOpen ? QByteArrayView(m_open.bytes) : QByteArrayView();
}

TimePoint Company::startOf(const QByteArray &frame) const
{
    return m_heardAt - m_settings.transferTime(double(frame.size()));
}

} // namespace flowsmith
