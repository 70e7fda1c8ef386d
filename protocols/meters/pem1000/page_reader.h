#pragma once

#include "protocols/meters/pem1000/link.h"

#include <QSet>
#include <functional>

namespace flowsmith::pem1000 {

/// Reads records through an archive's index, which a restart clears and another master can move.
class PageReader
{
public:
    /// Oldest first.
    using Records = QList<quint64>;
    /// Whether the records go on where the last page ended, as far as their times tell.
    using FollowsOn = std::function<bool(const Records &)>;

    PageReader(Link &link, Register index)
        : m_link(link)
        , m_index(index)
    {}

    /// Returns only what is proved to be in these slots. That costs nothing where the meter shows its index
    /// with the page, nor where the line is ours alone and the records follow on.
    Result<Records> read(quint32 firstSlot, qsizetype count, const FollowsOn &followsOn);

private:
    struct Page
    {
        quint32 firstSlot = 0;
        Records records;
        quint32 shownIndex = 0;
    };

    Result<Records> readAtOnce(quint32 firstSlot, qsizetype count, const FollowsOn &followsOn);
    Result<Page> request(quint32 firstSlot, qsizetype count);
    bool admitWithoutIndex(const Page &page, int timesInARow);
    Result<bool> isConfirmedFromNextSlot(const Page &page);

    Link &m_link;
    Register m_index;
    qsizetype m_longestPage = std::numeric_limits<qsizetype>::max(); ///< That the line has room for.
    bool m_showsIndex = false;
    bool m_hasSeenItMove = false;
    QSet<Records> m_pagesWithoutIndex;
    std::optional<Page> m_takenOnTrust; ///< The last page, if only its times spoke for it.
};

} // namespace flowsmith::pem1000
