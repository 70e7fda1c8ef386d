#include "protocols/meters/file/block_reader.h"

#include "protocols/meters/file/map/coding.h"

#include <numeric>

namespace flowsmith::meterfile {
namespace {

constexpr int mostBitsPerRead = 2000;
constexpr int mostSettlingRounds = 3;

Span cover(const QList<Span> &spans)
{
    return std::accumulate(spans.begin(), spans.end(), spans.first(),
                           [](const Span &all, const Span &next) { return all.united(next); });
}

} // namespace

Result<Value> Snapshot::value(const Field &field) const
{
    FS_TRY(const Value whole, value(field, field.cell));
    if (!field.plus)
        return whole;
    FS_TRY(const Value fraction, value(field, *field.plus));
    return sum(whole, fraction);
}

Result<Value> Snapshot::value(const Field &field, const Cell &part) const
{
    const Span span = field.spanOf(part);
    const Result<QByteArray> &bytes = m_bytes.at(span);
    if (!bytes)
        return fail(bytes.error().about(span.toString()));
    return decode(part, bytes->mid(2 * (part.span.address - span.address), 2 * part.span.count));
}

Result<Snapshot> BlockReader::read(const QList<Field> &fields)
{
    std::set<Span> spans;
    for (const Field &field : fields) {
        spans.insert(field.spanOf(field.cell));
        if (field.plus)
            spans.insert(field.spanOf(*field.plus));
    }
    Snapshot snapshot;
    FS_CHECK(fetchAll({spans.begin(), spans.end()}, snapshot));
    for (const Field &field : fields) {
        if (field.isScattered())
            FS_CHECK(settle(field, snapshot));
    }
    return snapshot;
}

QList<BlockReader::Block> BlockReader::merged(const Block &spans, int longestGap) const
{
    QList<Block> blocks;
    Span covered;
    for (const Span &span : spans) {
        const int most = span.holdsBits() ? mostBitsPerRead : m_rules.mostRegisters;
        const bool joins = !blocks.isEmpty() && span.table == covered.table
                           && span.address - covered.end() <= longestGap
                           && covered.united(span).count <= most;
        covered = joins ? covered.united(span) : span;
        (joins ? blocks.last() : blocks.emplace_back()).append(span);
    }
    return blocks;
}

Result<> BlockReader::fetchAll(Block spans, Snapshot &snapshot)
{
    // Some meters ignore a read across a gap. Only once the meter is known to be there can silence mean that.
    while (m_answered.empty() && !spans.isEmpty()) {
        const Block first = merged(spans, 0).first();
        spans.remove(0, first.size());
        FS_CHECK(fetch(first, snapshot));
    }
    for (const Block &block : merged(spans, m_rules.longestGap))
        FS_CHECK(fetch(block, snapshot));
    return {};
}

Result<> BlockReader::fetch(const Block &block, Snapshot &snapshot)
{
    const Span whole = cover(block);
    QList<Block> parts = merged(block, 0);
    if (block.size() == 1 || !m_refused.contains(whole)) {
        const Result<QByteArray> bytes = block.size() == 1 ? m_link.read(whole) : m_link.readBlock(whole);
        if (isTooLongForLine(bytes)) {
            FS_CHECK(fetch(block.first(block.size() / 2), snapshot));
            return fetch(block.sliced(block.size() / 2), snapshot);
        }
        const bool mayIgnoreGap = !bytes && bytes.error().kind == ErrorKind::NoReply && parts.size() > 1
                                  && !m_answered.contains(whole);
        if (!mayIgnoreGap)
            FS_CHECK(checkContact(bytes));
        if (bytes)
            m_answered.insert(whole);
        if (bytes || block.size() == 1 || bytes.error().meterCode == modbus::DeviceBusy) {
            for (const Span &span : block) {
                snapshot.m_bytes.insert_or_assign(span, bytes.map([&](const QByteArray &all) {
                    return all.mid(2 * (span.address - whole.address), 2 * span.count);
                }));
            }
            return {};
        }
    }
    // Without a gap, it is too long, or one of its rows is wrong.
    if (parts.size() == 1)
        parts = {block.first(block.size() / 2), block.sliced(block.size() / 2)};
    for (const Block &part : std::as_const(parts))
        FS_CHECK(fetch(part, snapshot));
    m_refused.insert(whole);
    return {};
}

/// Read apart, 7 + 0.999 and then 8 + 0.001 could give 7.001. The whole part must stand still meanwhile.
Result<> BlockReader::settle(const Field &scattered, Snapshot &snapshot)
{
    const Span whole = scattered.cell.span;
    for (int round = 0; round < mostSettlingRounds; ++round) {
        const Result<QByteArray> before = snapshot.m_bytes.at(whole);
        FS_CHECK(fetch({scattered.plus.value_or(Cell()).span}, snapshot));
        FS_CHECK(fetch({whole}, snapshot));
        if (snapshot.m_bytes.at(whole).value_or(QByteArray()) == before.value_or(QByteArray()))
            return {};
    }
    snapshot.m_bytes.insert_or_assign(
        whole, Result<QByteArray>(
                   fail(ErrorKind::Refused, Tr::tr("It kept changing between the reads of its two parts."))));
    return {};
}

} // namespace flowsmith::meterfile
