#include "protocols/meters/tds100/ring.h"

#include "protocols/link/bcd.h"
#include "protocols/link/bytes.h"
#include "protocols/meters/tds100/common.h"

#include <QJsonArray>

namespace flowsmith::tds100 {

Ring Ring::of(const ArchiveInfo &archive, const QString &layout)
{
    constexpr EnumNames<Stamp, 3> stampNames{{"day", "month", "second"}};
    const QJsonValue common = archive.wire["modbus"];
    const QJsonValue own = common[layout];
    Ring ring{.stamp = stampNames.parse(common["stamp"].toString()).value_or(Stamp::Day),
              .pointerRegister = common["pointer"].toInt(),
              .pointerLead = common["lead"].toInt(),
              .firstRegister = own["first"].toInt(),
              .slotCount = own["slots"].toInt(),
              .recordSize = own["size"].toInt(),
              .secret = {own["secret"][0].toInt(), own["secret"][1].toInt()}};
    for (const QJsonValue row : own["fields"].toArray())
        ring.fields.append({row[2].toString(), Field::fromJson(row)});
    return ring;
}

Result<int> Ring::readNewestSlot(Registers &registers) const
{
    FS_TRY(const QByteArray bytes, registers.read({pointerRegister, 1}));
    const int pointer = bigEndianAt<quint16>(bytes, 0);
    if (pointer >= slotCount) {
        return fail(
            ErrorKind::Unsupported,
            Tr::tr("The meter points to record %1 of an archive that holds %2. Try the other archive layout.")
                .arg(pointer)
                .arg(slotCount));
    }
    return (pointer - pointerLead + slotCount) % slotCount;
}

bool Ring::isEmpty(QByteArrayView record)
{
    const QByteArray bytes = record.toByteArray();
    return bytes.count('\xFF') == bytes.size() || bytes.count('\0') == bytes.size();
}

QDateTime Ring::time(QByteArrayView record) const
{
    const QByteArray memory = swapRegisterBytes(record);
    if (stamp == Stamp::Second)
        return bcd::decodeTime(memory.left(6));
    const QByteArray day = stamp == Stamp::Day ? memory.mid(1, 1) : bcd::encode(1, 1);
    return bcd::decodeTime(QByteArray(3, '\0') + day + memory.mid(2, 2));
}

RingReader::RingReader(Registers &registers, Ring ring, const Scales &scales, int newestSlot)
    : m_registers(registers)
    , m_ring(std::move(ring))
    , m_scales(scales)
    , m_newestSlot(newestSlot)
{}

QList<ArchiveColumn> RingReader::columns() const
{
    QList<ArchiveColumn> columns;
    for (const auto &[key, field] : m_ring.fields)
        columns.append(familyProfile().column(key, field.unit(m_scales)));
    return columns;
}

Result<QList<ArchiveRecord>> RingReader::nextPage()
{
    QList<ArchiveRecord> page;
    if (atEnd())
        return page;
    const int slot = slotOfAge(m_age);
    const int inARow = std::min(slot + 1, m_ring.slotCount - m_age);
    const int held = int(m_tail.size() / 2);
    const int count = std::min(m_registers.mostPerRead(), inARow * m_ring.recordSize - held);
    FS_TRY(QByteArray bytes, m_registers.read({m_ring.slot(slot).end() - held - count, count}));
    bytes += m_tail;

    // The reader moves on only after its last request, so a failed page can be asked for again.
    int age = m_age;
    bool endsEmpty = false;
    for (const qsizetype size = 2 * m_ring.recordSize; bytes.size() >= size; bytes.chop(size), ++age) {
        endsEmpty = Ring::isEmpty(bytes.right(size));
        if (!endsEmpty)
            page.append(record(bytes.right(size), slotOfAge(age)));
    }
    // A record that is later than the newest was written meanwhile. Where that fell between the two reads of
    // it, its date may be half old, or half blank.
    const bool holdsALaterOne =
        m_newestTime.isValid() && std::ranges::any_of(page, [this](const ArchiveRecord &r) {
            return r.time >= m_newestTime || !r.time.isValid();
        });
    if (!m_newestTime.isValid() && !page.isEmpty())
        m_newestTime = page.first().time;
    if (age == m_ring.slotCount || holdsALaterOne)
        FS_CHECK(dropOverwritten(page));
    if (age < m_ring.slotCount && endsEmpty) {
        FS_TRY(const bool isOnlyAHole, isFull());
        age = isOnlyAHole ? age : m_ring.slotCount;
    }
    m_age = age;
    m_tail = bytes;
    return page;
}

Result<bool> RingReader::continueBefore(const ArchiveRecord &known)
{
    if (known.position < 0 || known.position >= m_ring.slotCount)
        return false;
    const int slot = int(known.position);
    FS_TRY(const QByteArray bytes, m_registers.read(m_ring.slot(slot)));
    if (record(bytes, slot).raw != known.raw)
        return false;
    m_age = ageOfSlot(slot) + 1;
    m_tail.clear();
    return true;
}

Result<qint64> RingReader::placesAhead()
{
    if (!m_count) {
        FS_TRY(m_count, countRecords());
    }
    return std::max(*m_count - m_age, 0);
}

Result<QDateTime> RingReader::timeAhead(qint64 place, const QDateTime & /*expected*/)
{
    FS_TRY(const QByteArray stamp, readStamp(m_age + int(place) - 1));
    return m_ring.time(stamp);
}

Result<QByteArray> RingReader::readStamp(int age)
{
    constexpr int longestStamp = 3;
    return m_registers.read({m_ring.slot(slotOfAge(age)).first, longestStamp});
}

/// No register tells it, but the empty slots of a ring that is not full lie together at its old end.
Result<int> RingReader::countRecords()
{
    FS_TRY(const bool full, isFull());
    if (full)
        return m_ring.slotCount;
    int fewest = m_age;
    int most = m_ring.slotCount - 1;
    while (fewest < most) {
        const int age = (fewest + most) / 2;
        FS_TRY(const QByteArray stamp, readStamp(age));
        if (Ring::isEmpty(stamp))
            most = age;
        else
            fewest = age + 1;
    }
    return fewest;
}

ArchiveRecord RingReader::record(QByteArray bytes, int slot) const
{
    std::fill_n(bytes.begin() + 2 * m_ring.secret.first, 2 * m_ring.secret.count, '\0');
    ArchiveRecord record{.time = m_ring.time(bytes), .raw = bytes, .position = slot};
    for (const auto &[key, field] : m_ring.fields) {
        record.values.append(field.decode(bytes.mid(2 * field.position, 2 * field.span().count), m_scales));
        if (record.values.last().isEmpty())
            record.quality = "invalid " + key;
    }
    if (!record.time.isValid())
        record.quality = "invalid date " + toHexText(bytes.left(m_ring.stamp == Ring::Stamp::Second ? 6 : 4));
    return record;
}

Result<bool> RingReader::isFull()
{
    if (!m_full) {
        FS_TRY(const QByteArray date,
               m_registers.read({m_ring.slot(slotOfAge(m_ring.slotCount - 1)).first, 2}));
        m_full = !Ring::isEmpty(date);
    }
    return *m_full;
}

/// At midnight the oldest record of a full ring gives way to the newest, perhaps during a download.
Result<> RingReader::dropOverwritten(QList<ArchiveRecord> &page)
{
    FS_TRY(const int newestNow, m_ring.readNewestSlot(m_registers));
    if (newestNow != m_newestSlot)
        page.removeIf(
            [&](const ArchiveRecord &r) { return ageOfSlot(int(r.position)) >= ageOfSlot(newestNow); });
    return {};
}

} // namespace flowsmith::tds100
