#include "protocols/meters/pem1000/link.h"

namespace flowsmith::pem1000 {
namespace {

Words wordsOf(Register first, QByteArrayView bytes, const ByteOrder &order)
{
    Words words{first, {}};
    for (qsizetype offset = 0; offset < bytes.size(); offset += ByteOrder::wordSize)
        words.values.append(order.decode(bytes.sliced(offset)));
    return words;
}

} // namespace

bool coversPin(int first, int last)
{
    const auto covers = [&](Register pin) { return first <= int(pin) + 1 && last >= int(pin); };
    return covers(Register::UserPin) || covers(Register::AdministratorPin);
}

bool deniesRegister(const Error &error)
{
    return error.isRefusal()
           && (error.meterCode == modbus::IllegalFunction || error.meterCode == modbus::IllegalAddress
               || error.meterCode == modbus::IllegalValue);
}

Error explainWriteLock(Error error)
{
    if (error.meterCode != modbus::DeviceBusy)
        return error;
    return {ErrorKind::AccessDenied,
            Tr::tr("Writing over Modbus is locked in the meter. Log in on its keypad as administrator, and "
                   "allow writing in the menu Configuration > Modbus."),
            error.meterCode};
}

Link::Link(Channel channel)
    : m_channel(std::move(channel))
    , m_master(m_channel, longestReplyTime)
{
    // The meter's characters always have 11 bits.
    if (connection().line.parity == Parity::None)
        connection().line.stopBits = 2;
}

Result<> Link::detectByteOrder()
{
    const auto mark = m_master.readRegisters(wireAddress(Register::ByteOrderMark), 2);
    if (!mark && !deniesRegister(mark.error()))
        return fail(mark.error());
    const auto order = ByteOrder::fromMark(mark.value_or(QByteArray()));
    if (!order) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("A Modbus device answers at address %1, but it is no PEM-1000.")
                        .arg(connection().address));
    }
    m_order = *order;
    return {};
}

/// The firmware's version and revision come along, and as a rule make sense in only one order.
Result<quint32> Link::readSerialNumber()
{
    constexpr quint32 highestRevision = 9999;
    constexpr float highestVersion = 100;
    const int count = valuesBetween(Register::SerialNumber, Register::FirmwareRevision) + 1;
    const auto bytes = m_master.readRegisters(wireAddress(Register::SerialNumber), 2 * count);
    FS_CHECK(checkContact(bytes));
    QList<quint32> serials;
    for (const ByteOrder &order : ByteOrder::all()) {
        const Words plate = wordsOf(Register::SerialNumber, bytes.value_or(QByteArray()), order);
        const float version = plate.real(Register::FirmwareVersion);
        if (version >= 1 && version < highestVersion
            && plate.word(Register::FirmwareRevision) <= highestRevision)
            serials.append(plate.word(Register::SerialNumber));
    }
    if (serials.size() == 1)
        return serials.first();
    FS_CHECK(detectByteOrder());
    return read(Register::SerialNumber);
}

Result<Words> Link::read(Register first, Register last, Split split)
{
    const int count = valuesBetween(first, last) + 1;
    FS_TRY(const QByteArray bytes,
           m_master.readRegisters(wireAddress(first), 2 * count,
                                  {.secret = coversPin(int(first), int(last)), .split = split}));
    return wordsOf(first, bytes, m_order);
}

Result<Words> Link::readEach(Register first, Register last)
{
    const int count = valuesBetween(first, last) + 1;
    FS_TRY(const QByteArray bytes, m_master.readValues(wireAddress(first), 2 * count, 2,
                                                       {.secret = coversPin(int(first), int(last))}));
    return wordsOf(first, bytes, m_order);
}

Result<quint32> Link::read(Register number)
{
    return read(number, number).map([number](const Words &words) { return words.word(number); });
}

Result<> Link::write(Register first, const QList<quint32> &values, Repeat repeat)
{
    QByteArray bytes;
    for (const quint32 value : values)
        bytes += m_order.encode(value);
    const bool secret = coversPin(int(first), int(valuesAfter(first, values.size() - 1)));
    return m_master.writeRegisters(wireAddress(first), bytes, {repeat, secret}).map_error(explainWriteLock);
}

Result<QList<bool>> Link::read(Coil first, Coil last)
{
    return m_master.readCoils(wireAddress(first), int(last) - int(first) + 1);
}

Result<bool> Link::read(Coil coil)
{
    return m_master.readCoils(wireAddress(coil), 1).map([](const QList<bool> &coils) {
        return coils.first();
    });
}

Result<> Link::write(Coil coil, bool on, Repeat repeat)
{
    const Result<> written = m_master.writeCoil(wireAddress(coil), on, repeat).map_error(explainWriteLock);
    // What is read next is the evidence for it, which no copy of an earlier reply may stand in for.
    m_channel.line().noteChange();
    return written;
}

} // namespace flowsmith::pem1000
