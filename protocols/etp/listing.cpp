#include "protocols/etp/listing.h"

#include "protocols/etp/text.h"

#include <QRegularExpression>
#include <memory>

namespace flowsmith::etp {
namespace {

/// A list that no result code closes has ended after this much silence.
constexpr Duration longestPauseInListing = 1500ms;
constexpr Duration longestListingTime = 15s;

bool closesListing(const QByteArray &text)
{
    constexpr qsizetype manyNames = 10;
    const QByteArrayView whole = QByteArrayView(text).trimmed();
    const QByteArrayView body = whole.endsWith(',') ? whole.chopped(1) : whole;
    const QByteArrayView line = body.sliced(body.lastIndexOf('\n') + 1);
    const QByteArrayView field = line.sliced(line.lastIndexOf(',') + 1);
    if (field.contains('='))
        return field.endsWith("BUFFER FULL");
    const auto code = parseResultCode(QString::fromLatin1(field));
    const bool hasSettings = text.contains('=');
    // CLIST? gives bare names, and needs no code.
    if (!hasSettings && line.count(',') > manyNames && body.size() == whole.size())
        return true;
    // A success before any setting only answers the access code. An error among settings refuses one.
    return code == ResultCode::BufferFull || (code && (code == ResultCode::Ok) == hasSettings);
}

struct ListingProgress
{
    qsizetype bytes = 0;
    TimePoint grewAt;
    bool isUnderway = false; ///< What has come so far is the sound beginning of a list.
};

} // namespace

Listing splitListing(const QString &text)
{
    // A comma parts two entries only before a name or a result code.
    static const QRegularExpression separator(
        R"(,? *+[\r\n]++|, *+$|,(?= *+(?:[A-Za-z0-9]{5} *+=|\d: *+(?:OK\b|[A-Z]{3,6} (?:ERR|FULL|ADJ)))))");
    static const QRegularExpression setting(R"(^\s*+([A-Za-z0-9]{5}) *+=(.*)$)");
    static const QRegularExpression brokenSetting(R"(\w=[^=])");
    Listing listing;
    bool hasGap = false;
    for (const QString &part : text.split(separator, Qt::SkipEmptyParts)) {
        if (const auto match = setting.match(part); match.hasMatch()) {
            listing.settings.append({match.captured(1).toUpper(), match.captured(2)});
            listing.isWhole = false;
            hasGap = hasGap || parseResultCode(match.captured(2)) == ResultCode::BufferFull;
        } else if (const auto code = parseResultCode(part); code && !listing.settings.isEmpty()) {
            listing.isWhole = code == ResultCode::Ok;
            hasGap = hasGap || !listing.isWhole;
        } else if (part.contains(brokenSetting)) {
            hasGap = true;
        }
    }
    listing.isWhole = listing.isWhole && !hasGap;
    return listing;
}

bool holdsDateAndTime(const QString &value)
{
    static const QRegularExpression form(R"(^\s*\d+[/.-]\d+[/.-]\d+\D{1,3}\d\d?[:.]\d\d)");
    return value.contains(form);
}

QString steadyPartOf(const QString &text, const QStringList &movingNames)
{
    QString steady = text;
    for (const ListedSetting &setting : splitListing(text).settings) {
        if (movingNames.contains(setting.name) || holdsDateAndTime(setting.text))
            steady.replace(setting.name + '=' + setting.text, setting.name, Qt::CaseInsensitive);
    }
    return steady;
}

Result<QByteArray> ListingReceiver::receive(const Channel &channel, Request request, const Matcher &further,
                                            const TextOf &textOf)
{
    // The line keeps the matcher while it waits for a late reply.
    const auto progress = std::make_shared<ListingProgress>();
    request.match = [progress, first = request.match, further, textOf,
                     clock = &channel.clock()](QByteArrayView bytes) {
        if (std::exchange(progress->bytes, bytes.size()) != bytes.size())
            progress->grewAt = clock->now();
        for (qsizetype length = 0; length < bytes.size();) {
            const Match piece = length == 0 ? first(bytes) : further(bytes.sliced(length));
            progress->isUnderway = piece.kind == Match::Kind::Reply || piece.kind == Match::Kind::NeedMore;
            if (piece.kind != Match::Kind::Reply && length == 0)
                return piece;
            if (piece.kind != Match::Kind::Reply)
                return progress->isUnderway ? Match::needMore(bytes.size()) : Match::garbage(length);
            length += piece.length;
            if (closesListing(textOf(bytes.first(length))))
                return Match::reply(length);
        }
        return clock->now() - progress->grewAt >= longestPauseInListing ? Match::reply(bytes.size())
                                                                        : Match::needMore(bytes.size());
    };

    // The line's own retry could fall into a pause, and then take the rest of the list for all of it.
    const int mostRetries = channel.mostRetries();
    int silencesLeft = std::min(mostRetries, 1) + 1;
    for (int retry = 0;; ++retry) {
        *progress = {};
        Channel once = channel;
        // Only a safe request can be cancelled, which a long wait must allow.
        request.repeat = m_needsTime ? Repeat::Safe : Repeat::Never;
        if (m_needsTime) {
            once.connection().retries = 0;
            once.connection().timeout = longestListingTime;
        }
        auto reply = once.transact(request);
        if (reply || !reply.error().isLostContact())
            return reply;
        const bool isSilence = reply.error().kind == ErrorKind::NoReply;
        const bool wasCutShort =
            progress->isUnderway && !m_needsTime && reply.error().kind == ErrorKind::Garbled;
        // Another master never leaves the pause that a retry needs, and each try costs it seconds of polls.
        if (retry >= mostRetries + (wasCutShort ? 1 : 0) || (isSilence && --silencesLeft == 0)
            || channel.line().hasCompany()) {
            reply.error().message.remove(withUnknownOutcome({}));
            return reply;
        }
        m_needsTime = wasCutShort;
        request.gap = longestPauseInListing;
    }
}

} // namespace flowsmith::etp
