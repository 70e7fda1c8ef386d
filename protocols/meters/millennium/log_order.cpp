#include "protocols/meters/millennium/log_order.h"

namespace flowsmith::millennium {

QList<ArchiveRecord> newestFirst(QList<ArchiveRecord> inSlotOrder)
{
    QList<ArchiveRecord> &records = inSlotOrder;
    const auto isLater = [](const ArchiveRecord &a, const ArchiveRecord &b) { return a.time > b.time; };
    if (records.size() > 1 && isLater(records.first(), records.last())
        && std::is_sorted(records.begin(), records.end(), isLater))
        return records;
    // Records of the same minute keep their order. Slots that ascend from first to last are left as
    // they are, even where someone set the clock back in between.
    std::reverse(records.begin(), records.end());
    if (records.size() > 1 && !isLater(records.first(), records.last()))
        std::stable_sort(records.begin(), records.end(), isLater);
    return records;
}

Error logKeepsMoving()
{
    return {ErrorKind::Garbled, Tr::tr("The log changes faster than it can be read. Download it again.")};
}

} // namespace flowsmith::millennium
