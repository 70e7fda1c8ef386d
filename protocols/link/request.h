#pragma once

#include "core/model/clock.h"
#include "core/model/error.h"

#include <QByteArray>
#include <functional>

namespace flowsmith {

/// What the bytes at the start of a buffer are. Frames end by length and checksum, never by silence.
struct Match
{
    enum class Kind { NeedMore, Garbage, Foreign, Reply };

    Kind kind = Kind::NeedMore;
    qsizetype length = 0;
    /// Bytes at a reply's end that may as well not have come yet. They are dropped, so that copies are equal.
    qsizetype optionalEnd = 0;

    /// No reply can begin within the first `searched` bytes after the front, either.
    static Match needMore(qsizetype searched = 0) { return {Kind::NeedMore, searched}; }
    static Match garbage(qsizetype length = 1) { return {Kind::Garbage, length}; }
    /// A sound frame that does not answer this request: another station's, or a late one.
    static Match foreign(qsizetype length) { return {Kind::Foreign, length}; }
    static Match reply(qsizetype length, qsizetype optionalEnd = 0)
    {
        return {Kind::Reply, length, optionalEnd};
    }
};

enum class Direction { Request, Reply };

enum class Repeat {
    Safe,  ///< Doing it twice is the same as doing it once.
    Never, ///< It toggles, erases, doses or calibrates: a lost reply is an error, not a retry.
};

/// Whether the caller can get the same in two shorter exchanges. See isTooLongForLine().
enum class Split { Never, Possible };

inline Split splitAmong(qsizetype parts)
{
    return parts > 1 ? Split::Possible : Split::Never;
}

/// One request, and all that the transaction layer must know of its protocol.
struct Request
{
    QByteArray bytes;
    /// Never sees an empty buffer, nor the adapter's echo.
    std::function<Match(QByteArrayView)> match;
    /// Words for the trace, without secrets.
    std::function<QString(QByteArrayView, Direction)> explain;
    /// For a line that masters share by turns: the silence to keep, in place of `gap`, after hearing these
    /// bytes. They are empty where we cannot tell when they came.
    std::function<Duration(QByteArrayView)> gapAfter;
    /// Fails for a reply by which a gateway says that the meter did not answer. That counts as silence.
    std::function<Result<>(QByteArrayView)> checkRelayed;
    /// True where an earlier reply's double, taken for this request's, does no harm: it only says "done", or
    /// the caller compares two. Otherwise a reply that another request got too is asked for again.
    std::function<bool(QByteArrayView)> toleratesDouble;
    /// With `replyEqualsRequest`: a harmless read, which shows whether an adapter that is new on the line
    /// echoes.
    std::function<Request()> echoProbe;

    /// Names the protocol and address. A reply that this station still owes is waited out before its
    /// next request. Empty where replies carry a sequence number, and so cannot be mistaken.
    QByteArray station;
    /// For protocols where equal bytes fetch different pages: only the same page is the same request.
    int page = 0;
    Duration gap{};            ///< The silence that must come before the request.
    Duration replyTime{};      ///< The longest that the manual lets the meter think.
    Duration characterPause{}; ///< For a device that takes its input only as fast as people type.
    qsizetype longestReply = 256;
    Repeat repeat = Repeat::Safe;
    Split split = Split::Never;
    bool replyEqualsRequest = false; ///< Then only counting tells the reply from an echo.
    bool mayOnlyWake = false;        ///< The meter may be asleep, so the first try does not count.
    bool secret = false;             ///< Keeps the bytes of request and reply out of the trace.
    /// For a reply in several blocks: more noise than this right before it may be its damaged first block.
    qsizetype mostNoiseBefore = std::numeric_limits<qsizetype>::max();
    /// What to check after silence or garbled replies, in place of the advice for RS-485.
    QString silenceAdvice;
};

} // namespace flowsmith
