#pragma once

#include "protocols/link/line.h"

namespace flowsmith::etp {

/// The manual's 25 ms, and the longest answer delay that can be set in the converter.
constexpr Duration converterReplyTime = 165ms;

enum class LineKind {
    Setting,     ///< Asks for something that holds still.
    Measurement, ///< Asks for something that moves between two requests.
    Listing,     ///< CFLST or CLIST: many lines.
    Write,
    Command, ///< Must not be repeated, and may take the converter a while.
};

/// Carries one line of ETP text to the converter and its answer back, both without line ends.
class TextLink
{
public:
    virtual ~TextLink() = default;

    virtual Result<QString> exchange(const QString &line, LineKind kind, Split split) = 0;
    /// For a LineKind::Listing. The values of `movingNames` may differ from one list to the next.
    virtual Result<QString> list(const QString &line, const QStringList & /*movingNames*/)
    {
        return exchange(line, LineKind::Listing, Split::Never);
    }
    /// For lines that we put together ourselves.
    virtual qsizetype longestLine() const { return 200; }
    virtual bool carriesListings() const { return true; }

protected:
    /// Short enough for line and answer to fit into another master's pauses.
    static constexpr qsizetype longestLineInCompany = 36;

    /// All but the bytes and their matcher.
    static Request requestFor(const QString &line, LineKind kind, Split split);
};

/// A line or its answer, as the trace may show it.
QString traceText(const QString &line, const QByteArray &text, Direction direction);

/// The link for the channel's protocol.
std::unique_ptr<TextLink> makeTextLink(Channel &channel);

} // namespace flowsmith::etp
