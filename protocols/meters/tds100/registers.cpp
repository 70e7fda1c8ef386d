#include "protocols/meters/tds100/registers.h"

#include "protocols/link/bytes.h"
#include "protocols/meters/tds100/common.h"

namespace flowsmith::tds100 {
namespace {

constexpr int mostAsciiRegisters = 61;
constexpr Span passwordRegisters{49, 3};
/// Each of its records holds the keypad's password.
constexpr Span powerArchive{6145, 32 * 64};

} // namespace

bool holdsSecret(const Span &span)
{
    return span.overlaps(passwordRegisters) || span.overlaps(powerArchive);
}

Result<QByteArray> RegisterImage::bytes(const Span &span) const
{
    for (const auto &[read, bytes] : m_reads) {
        if (read.first <= span.first && span.end() <= read.end())
            return bytes ? bytes->mid(2 * (span.first - read.first), 2 * span.count) : bytes;
    }
    qFatal("Register %d was not asked for", span.first);
}

Registers::Registers(Channel &channel)
    : m_master(channel, replyTime)
{}

int Registers::mostPerRead() const
{
    return m_master.framing() == modbus::Framing::Ascii ? mostAsciiRegisters : modbus::mostRegistersPerRead;
}

Result<QByteArray> Registers::read(const Span &span)
{
    QByteArray bytes;
    for (int first = span.first; first < span.end(); first += mostPerRead()) {
        const Span part{first, std::min(mostPerRead(), span.end() - first)};
        FS_TRY(const QByteArray more,
               m_master.readValues(quint16(first - 1), part.count, 1, {.secret = holdsSecret(part)}));
        bytes += more;
    }
    return bytes;
}

Result<RegisterImage> Registers::gather(QList<Span> spans)
{
    std::sort(spans.begin(), spans.end(), [](const Span &a, const Span &b) { return a.first < b.first; });
    RegisterImage image;
    while (!spans.isEmpty()) {
        QList<Span> members{spans.takeFirst()};
        Span joined = members.first();
        while (!spans.isEmpty()) {
            const Span wider{joined.first, std::max(joined.end(), spans.first().end()) - joined.first};
            if (wider.count > mostPerRead() || holdsSecret(wider) != holdsSecret(joined))
                break;
            joined = wider;
            members.append(spans.takeFirst());
        }
        FS_CHECK(readTogether(members, image));
    }
    return image;
}

Result<> Registers::readTogether(const QList<Span> &members, RegisterImage &image)
{
    const int first = members.first().first;
    const Span joined{first, std::ranges::max(members, {}, &Span::end).end() - first};
    const auto bytes =
        m_master.readRegisters(quint16(first - 1), joined.count,
                               {.secret = holdsSecret(joined), .split = splitAmong(members.size())});
    if (isTooLongForLine(bytes)) {
        FS_CHECK(readTogether(members.first(members.size() / 2), image));
        return readTogether(members.sliced(members.size() / 2), image);
    }
    FS_CHECK(checkContact(bytes));
    if (bytes || members.size() == 1) {
        image.store(joined, bytes);
        return {};
    }
    // Some firmware may refuse the unlisted registers in between.
    for (const Span &member : members)
        FS_CHECK(readTogether({member}, image));
    return {};
}

Result<> Registers::write(int first, const QByteArray &bytes, modbus::Options options)
{
    options.secret = options.secret || holdsSecret({first, int(bytes.size() / 2)});
    const auto address = quint16(first - 1);
    if (bytes.size() > 2 && m_takesBlocks) {
        Result<> written = m_master.writeRegisters(address, bytes, options);
        if (written || written.error().meterCode != modbus::IllegalFunction)
            return written;
        m_takesBlocks = false;
    }
    for (int index = 0; 2 * index < bytes.size(); ++index)
        FS_CHECK(m_master.writeRegister(quint16(address + index), bigEndianAt<quint16>(bytes, 2 * index),
                                        options));
    return {};
}

Result<QString> Registers::exchangeTyped(const QString &hex)
{
    return m_master.exchangeTyped(hex, {.secret = typedHoldsSecret(hex)});
}

bool Registers::typedHoldsSecret(const QString &hex)
{
    const QByteArray pdu = parseHex(hex).value_or(QByteArray());
    const int count = byteAt(pdu, 0) == modbus::WriteRegister ? 1 : bigEndianAt<quint16>(pdu, 3);
    return holdsSecret({bigEndianAt<quint16>(pdu, 1) + 1, count});
}

} // namespace flowsmith::tds100
