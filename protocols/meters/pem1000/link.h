#pragma once

#include "protocols/meters/pem1000/byte_order.h"
#include "protocols/meters/pem1000/registers.h"
#include "protocols/modbus/master.h"

#include <bit>

namespace flowsmith::pem1000 {

constexpr Duration longestReplyTime = 20ms;

/// Neighbouring 32-bit values, freed of the meter's byte order.
struct Words
{
    Register first{};
    QList<quint32> values;

    bool holds(Register number) const
    {
        return number >= first && valuesBetween(first, number) < values.size();
    }
    quint32 word(Register number) const { return values.value(valuesBetween(first, number)); }
    float real(Register number) const { return std::bit_cast<float>(word(number)); }
    QList<quint32> from(Register number, int count) const
    {
        return values.mid(valuesBetween(first, number), count);
    }
};

/// Modbus in this meter's terms: printed numbers, 32-bit values, the write lock, PINs kept out of traces.
class Link
{
public:
    explicit Link(Channel channel);
    Q_DISABLE_COPY_MOVE(Link)

    /// The keypad can change the order at any time, so every job asks anew. Fails for other devices.
    Result<> detectByteOrder();

    /// In one request, whatever the byte order.
    Result<quint32> readSerialNumber();

    Result<Words> read(Register first, Register last, Split split = Split::Never);
    /// The same for values that need not come in one reply.
    Result<Words> readEach(Register first, Register last);
    Result<quint32> read(Register number);
    Result<> write(Register first, const QList<quint32> &values, Repeat repeat = Repeat::Safe);

    Result<QList<bool>> read(Coil first, Coil last);
    Result<bool> read(Coil coil);
    Result<> write(Coil coil, bool on, Repeat repeat);

    modbus::Master &master() { return m_master; }
    Connection &connection() { return m_channel.connection(); }
    const Connection &connection() const { return m_channel.connection(); }
    const Channel &channel() const { return m_channel; }
    Clock &clock() const { return m_channel.clock(); }

private:
    Channel m_channel;
    modbus::Master m_master;
    ByteOrder m_order;
};

/// Whether these registers, by printed number, include a PIN.
bool coversPin(int first, int last);

/// True where the device says that it has no such register, rather than that it cannot answer now.
bool deniesRegister(const Error &error);

/// On a write, exception 6 is this meter's write lock, not the standard's "busy".
Error explainWriteLock(Error error);

} // namespace flowsmith::pem1000
