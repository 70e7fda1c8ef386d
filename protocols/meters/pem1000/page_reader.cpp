#include "protocols/meters/pem1000/page_reader.h"

namespace flowsmith::pem1000 {
namespace {

constexpr int mostAttemptsAlone = 8;
/// The other master's write can fall between our two requests again and again.
constexpr int mostAttemptsInCompany = 24;
constexpr int mostMovedPages = 3;

Error anotherMasterReads()
{
    return {ErrorKind::Refused,
            Tr::tr("Another master is reading this archive. Try again when it has finished.")};
}

} // namespace

Result<PageReader::Page> PageReader::request(quint32 firstSlot, qsizetype count)
{
    FS_CHECK(m_link.write(m_index, {firstSlot}).map_error([](const Error &error) {
        return error.kind == ErrorKind::AccessDenied
                   ? error.about(Tr::tr("Reading an archive needs a write to its index"))
                   : error;
    }));
    // The index comes in the same reply as the records, so nothing can move it in between.
    FS_TRY(const Words words, m_link.read(m_index, valuesAfter(m_index, 2 * count), splitAmong(count)));
    Page page{.firstSlot = firstSlot, .shownIndex = words.word(m_index)};
    for (qsizetype low = 1; low < words.values.size(); low += 2)
        page.records.append(quint64(words.values[low + 1]) << 32 | words.values[low]);
    return page;
}

/// The manual does not promise that the index reads back. But a restart clears it too, so only a meter that
/// keeps answering zero is taken to hide it. A blank or known page from such a meter needs the same proof.
bool PageReader::admitWithoutIndex(const Page &page, int timesInARow)
{
    const bool isNews = !m_pagesWithoutIndex.isEmpty() && !m_pagesWithoutIndex.contains(page.records)
                        && std::ranges::max(page.records) != 0;
    return !m_showsIndex && (isNews || timesInARow >= mostAttemptsAlone);
}

/// The same records must show one place further when the index is moved by one. Asking for the same page
/// twice would prove nothing against a master that always sets the same index.
Result<bool> PageReader::isConfirmedFromNextSlot(const Page &page)
{
    const Records &records = page.records;
    if (records.size() > 1) {
        FS_TRY(const Page later, request(page.firstSlot + 1, records.size() - 1));
        return later.records == records.sliced(1);
    }
    const bool hasEarlierSlot = page.firstSlot > 1;
    FS_TRY(const Page earlier, request(page.firstSlot - (hasEarlierSlot ? 1 : 0), hasEarlierSlot ? 2 : 1));
    return earlier.records.last() == records.first();
}

Result<PageReader::Records> PageReader::read(quint32 firstSlot, qsizetype count, const FollowsOn &followsOn)
{
    if (count <= m_longestPage) {
        auto records = readAtOnce(firstSlot, count, followsOn);
        // No page can be proved while another master keeps moving the index. One of another length may
        // need no proof.
        const bool isContested = !records && records.error().kind == ErrorKind::Garbled && count > 1
                                 && m_link.channel().line().isCrowded();
        if (!isTooLongForLine(records) && !isContested)
            return records;
        m_longestPage = count - 1;
    }
    // Beside another master, no page is taken on trust.
    const auto never = [](const Records &) { return false; };
    const qsizetype half = count / 2;
    FS_TRY(const Records older, read(firstSlot, half, never));
    FS_TRY(const Records newer, read(firstSlot + quint32(half), count - half, never));
    return older + newer;
}

Result<PageReader::Records> PageReader::readAtOnce(quint32 firstSlot, qsizetype count,
                                                   const FollowsOn &followsOn)
{
    const auto hasCompany = [this] { return m_link.channel().line().hasCompany(); };
    int pagesWithoutIndex = 0;
    int movedPages = 0;
    for (int attempt = 0; attempt < mostAttemptsAlone
                          || ((hasCompany() || pagesWithoutIndex > 0) && attempt < mostAttemptsInCompany);
         ++attempt) {
        FS_TRY(const Page page, request(firstSlot, count));
        if (page.shownIndex == firstSlot) {
            m_showsIndex = true;
            return page.records;
        }
        // A shorter page, with its proof, may be in before the other master sets the index again.
        if (page.shownIndex != 0 && hasCompany() && count > 1 && ++movedPages == mostMovedPages)
            return fail(ErrorKind::Refused, anotherMasterReads().message, tooLongForLine);
        if (page.shownIndex != 0 || !admitWithoutIndex(page, ++pagesWithoutIndex))
            continue;
        const bool isTrusted = !hasCompany() && !m_hasSeenItMove && followsOn(page.records);
        FS_TRY(const bool isRight, isTrusted ? true : isConfirmedFromNextSlot(page));
        if (!isRight) {
            m_hasSeenItMove = true;
            continue;
        }
        // Where a proved page does not follow on, it may be the one before that was wrong.
        if (!isTrusted && m_takenOnTrust) {
            FS_TRY(const bool wasRight, isConfirmedFromNextSlot(*m_takenOnTrust));
            FS_TRY(const bool wasRightAfterAll, wasRight ? true : isConfirmedFromNextSlot(*m_takenOnTrust));
            if (!wasRightAfterAll)
                break;
        }
        m_takenOnTrust = isTrusted ? std::optional(page) : std::nullopt;
        m_pagesWithoutIndex.insert(page.records);
        return page.records;
    }
    return fail(anotherMasterReads());
}

} // namespace flowsmith::pem1000
