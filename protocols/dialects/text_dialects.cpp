#include "protocols/dialects/dialects.h"
#include "protocols/etp/text.h"
#include "protocols/fuji/codec.h"
#include "protocols/link/bytes.h"

#include <QRegularExpression>

namespace flowsmith {
namespace {

/// Lines of text. One that reads as a command is a request, and any other a reply to whatever was asked.
class TextDialect : public Dialect
{
public:
    Cut cut(QByteArrayView bytes, QByteArrayView /*openRequest*/, bool isAll) const override
    {
        constexpr qsizetype longestLine = 1200;
        if (byteAt(bytes, 0) < ' ')
            return {};
        const qsizetype end = bytes.first(std::min(bytes.size(), longestLine)).indexOf('\r');
        if (end < 0 || (end + 1 == bytes.size() && !isAll))
            return {.needsMore = bytes.size() <= longestLine};
        if (isMangledText(bytes.first(end)))
            return {};
        const bool endsInFeed = byteAt(bytes, end + 1) == '\n';
        HeardFrame frame = asRequest(QString::fromLatin1(bytes.first(end)), endsInFeed)
                               .value_or(HeardFrame{.direction = Direction::Reply, .isFaint = true});
        frame.length = end + (endsInFeed ? 2 : 1);
        return {frame};
    }

    bool answers(QByteArrayView request, QByteArrayView /*reply*/) const override
    {
        return !request.isEmpty();
    }
    bool framesRunTogether() const override { return true; }

protected:
    virtual std::optional<HeardFrame> asRequest(const QString &line, bool endsInFeed) const = 0;
};

class FujiDialect : public TextDialect
{
public:
    QString protocol() const override { return "fuji"; }

    Gloss explain(QByteArrayView bytes, Direction /*direction*/, QByteArrayView request) const override
    {
        // Keys can spell the keypad's password.
        static const QRegularExpression digitKey(R"(M\d[&\r])", QRegularExpression::CaseInsensitiveOption);
        if (QString::fromLatin1(request.isEmpty() ? bytes : request).contains(digitKey))
            return {.meaning = "FUJI keys", .isSecret = true};
        return {"FUJI " + printable(bytes)};
    }

    qsizetype replyLength(QByteArrayView request) const override
    {
        constexpr qsizetype usualAnswer = 20;
        constexpr qsizetype closingAddress = 10;
        return usualAnswer * (request.count('&') + request.count("LCD")) + closingAddress;
    }

protected:
    std::optional<HeardFrame> asRequest(const QString &line, bool /*endsInFeed*/) const override
    {
        static const QRegularExpression form(R"(^(?:W(\d{1,5})|N(.))?(.*)$)");
        const auto parts = form.match(line);
        const QStringList commands = parts.captured(3).split('&');
        // The meter answers a key with that key's command, and "E" is also its word for a fault.
        const bool isAddressed = parts.hasCaptured(1) || parts.hasCaptured(2);
        const auto isCommand = [&](const QString &one) {
            const auto command = fuji::findCommand(one);
            return command && (isAddressed || (command->onlyReads && line.size() > 1));
        };
        if (!std::ranges::all_of(commands, isCommand))
            return std::nullopt;
        // The display takes two lines.
        return HeardFrame{.address = parts.hasCaptured(2) ? QString::number(parts.captured(2).at(0).unicode())
                                                          : parts.captured(1),
                          .replies = int(commands.size() + line.count("LCD"))};
    }
};

class HtpDialect : public TextDialect
{
public:
    QString protocol() const override { return "htp"; }

    Gloss explain(QByteArrayView bytes, Direction /*direction*/, QByteArrayView request) const override
    {
        if (etp::touchesSecret(QString::fromLatin1(request) + QString::fromLatin1(bytes)))
            return {.meaning = "ETP ***", .isSecret = true};
        return {"ETP " + printable(bytes)};
    }

protected:
    /// Only queries, since the lines of a listing read like writes.
    std::optional<HeardFrame> asRequest(const QString &line, bool endsInFeed) const override
    {
        constexpr int mostLinesInListing = 1000;
        if (endsInFeed || !etp::lineOnlyReads(line).value_or(false))
            return std::nullopt;
        return HeardFrame{.replies =
                              line.endsWith("CFLST?") || line.endsWith("CLIST?") ? mostLinesInListing : 1};
    }
};

} // namespace

const Dialect &fujiDialect()
{
    static const FujiDialect dialect;
    return dialect;
}

const Dialect &htpDialect()
{
    static const HtpDialect dialect;
    return dialect;
}

} // namespace flowsmith
