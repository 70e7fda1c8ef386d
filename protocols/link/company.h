#pragma once

#include "protocols/link/arrivals.h"
#include "protocols/link/frame_cutter.h"
#include "protocols/link/ledger.h"
#include "protocols/link/line_monitor.h"
#include "protocols/link/rhythm.h"

#include <QByteArrayList>
#include <QSet>

namespace flowsmith {

/// Most control systems have been through all their polls by then.
inline constexpr Duration usualPollingCycle = 1200ms;

/// Follows another master on the line: notices it, pairs its requests with their replies, and finds its
/// pauses. It gets every byte that is not our reply or our echo, and traces it. No I/O.
///
/// On a shared pair of wires we hear that master's requests, and so know which reply is its own. As the
/// second client of a serial server we hear only its replies. Those are rivals to any request of ours that
/// they would answer.
class Company
{
public:
    Company(LineMonitor &monitor, Clock &clock)
        : m_monitor(monitor)
        , m_clock(clock)
    {}

    /// Without a dialect, no other master can be heard.
    void follow(const Dialect *dialect, const LineSettings &settings);
    void noteSent(const QByteArray &request);

    /// For all bytes, as they come in. Each is later heard, passed over, or forgotten.
    void noteArrival(qsizetype bytes) { m_arrivals.add(bytes, m_clock.now()); }
    /// Our own echo or reply.
    void passOver(qsizetype bytes) { m_arrivals.take(bytes, {}); }
    /// All bytes that it has not yet heard.
    void forgetUnheard();

    void hear(QByteArrayView bytes);
    /// For bytes that the protocol's master knows to be a sound frame.
    void hearFrame(QByteArrayView bytes);
    /// For what came while nobody listened.
    void hearBacklog(QByteArrayView bytes);
    /// What is incomplete now was noise.
    void finishFrame() { digest(true); }
    qsizetype unfinishedBytes() const { return m_cutter.pending(); }
    bool hasJustSpoken() const { return m_isNoticed && m_spokeLast && unfinishedBytes() == 0; }
    qint64 noiseBytes() const { return m_noiseBytes; }

    /// As much noise as a frame has come since our request, whose reply it may have been.
    bool hasHeardWreck() const;
    /// So much that it was the reply, which is then no longer to be waited for.
    bool hasWreckedReply() const;

    /// Takes a reply that fits our request, if it may be the other master's as well.
    bool claims(const Request &request, const QByteArray &reply);
    /// For one that it did not claim.
    void noteReply(const Request &request, const QByteArray &reply);

    bool canHear() const { return m_dialect != nullptr; }
    bool isNoticed() const { return m_isNoticed; }
    /// Whether, since the last call, a reply too many was put down as our own, late or doubled. While we keep
    /// the line busy, all replies to a server's other client can pass for such.
    bool takeSuspicion() { return std::exchange(m_hasExcusedReply, false); }
    /// It is the other client of a serial server.
    bool hidesRequests() const { return !m_rivals.isEmpty() && m_rivals.last().time >= m_open.time; }
    /// See Port.
    qint64 doubts() const { return m_doubts; }
    /// Until when to do nothing but learn its requests and its pauses.
    TimePoint acquaintedAt() const { return m_acquaintedAt; }
    /// Our own requests can have spoiled what was learnt of its pauses.
    void acquaintAnew();
    /// The silence to keep before it.
    Duration gapBefore(const Request &request) const;
    bool isOurTurn(const Request &request) const;
    /// It has been heard within its last cycles.
    bool isPolling() const { return m_isNoticed && m_clock.now() - m_lastSign < 2 * usualPollingCycle; }
    /// False where its polls are too rare to explain why this request is lost again and again.
    bool mayBeInTheWay(const Request &request) const;
    /// The meter that this request is for answers it, and so is there.
    bool getsAnswersFrom(const Request &request) const;
    /// The other master keeps getting in the way of this exchange, although we send in its pauses.
    void noteTooLong(const Request &request);
    bool isTooLong(const Request &request) const;
    /// Replies that would answer this request go to a master whose own requests we do not hear.
    bool isRivalled(const QByteArray &request) const;
    /// A collision with it could mangle a reply and leave its checksum sound.
    bool mayMangle() const { return m_isNoticed && m_dialect && m_dialect->hasShortChecksum(); }
    bool onlyConfirms(const Request &request, const QByteArray &reply) const;
    bool hasRivals() const { return !m_rivals.isEmpty(); }
    bool wasHeardUnasked(const QByteArray &reply) const;

private:
    struct Overheard
    {
        QByteArray bytes;
        TimePoint time;
    };

    void digest(bool isAll);
    void takeRequest(const FrameCutter::Piece &piece);
    void takeReply(const FrameCutter::Piece &piece);
    void takeUnpaired(const FrameCutter::Piece &piece);
    void takeOtherProtocol(const FrameCutter::Piece &piece);
    void takeNoise(const QByteArray &bytes);
    void trace(const FrameCutter::Piece &piece, QByteArrayView request = {});
    void noteSign(const HeardFrame &frame);
    QByteArrayView openRequest() const;
    bool holdsOthersRequest(const QByteArray &reply) const;
    TimePoint startOf(const QByteArray &frame) const;
    /// Of a pause that the exchange needs.
    Duration timeFor(const Request &request) const;
    qsizetype exchangeLength(const Request &request) const;

    LineMonitor &m_monitor;
    Clock &m_clock;
    const Dialect *m_dialect = nullptr;
    const Dialect *m_itsDialect = nullptr; ///< In which the other master was noticed.
    LineSettings m_settings;
    Arrivals m_arrivals;
    TimePoint m_heardAt; ///< When the piece at hand came in.
    FrameCutter m_cutter;
    Ledger m_ledger;
    Rhythm m_rhythm;

    bool m_isNoticed = false;
    TimePoint m_acquaintedAt;
    Duration m_stagger{};
    bool m_hasExcusedReply = false;
    int m_faintSigns = 0;
    TimePoint m_lastSign;
    bool m_spokeLast = false;
    bool m_isBacklog = false;

    Overheard m_open; ///< Its latest request.
    int m_repliesDue = 0;
    Duration m_slowestAnswer{}; ///< To its requests.
    QList<Overheard> m_rivals;
    QSet<QString> m_polledUnheard; ///< The addresses that gave replies which nobody was heard to ask for.
    QByteArrayList m_pairedReplies;
    QHash<QString, TimePoint> m_answeredAt; ///< By address, which is empty where replies name none.
    qint64 m_doubts = 0;

    Overheard m_sent;
    Duration m_thinkingTime{}; ///< Of our last exchange.
    Duration m_lastReadTime{};
    qsizetype m_longestExchange = 0; ///< That gets through, until `m_crampedUntil`.
    TimePoint m_crampedUntil;
    qint64 m_noiseBytes = 0;
    qint64 m_noiseBytesAtSending = 0;
    qint64 m_noiseBytesAtTurn = 0; ///< When the line last carried a sound frame.
    bool m_hasHadReply = false;
};

} // namespace flowsmith
