#include "protocols/modbus/master.h"

#include "protocols/link/bytes.h"
#include "protocols/modbus/explain.h"

namespace flowsmith::modbus {
namespace {

constexpr quint8 readDeviceIdentification = 0x0E;
constexpr quint8 basicIdentification = 0x01;

bool isCounter(QByteArrayView pdu)
{
    const auto subFunction = bigEndianAt<quint16>(pdu, 1);
    return byteAt(pdu, 0) == Diagnostics && subFunction >= BusMessageCount && subFunction <= OverrunCount;
}

Result<> withoutValue(const Result<QByteArray> &reply)
{
    return reply.map([](const QByteArray &) {});
}

} // namespace

Result<QByteArray> Master::readRegisters(quint16 address, int count, const Options &options)
{
    FS_TRY(const QByteArray reply,
           exchange(bigEndian(quint8(ReadHoldingRegisters), address, quint16(count)), options));
    return reply.mid(2);
}

Result<QByteArray> Master::readValues(quint16 address, int count, int registersEach, Options options)
{
    const int values = count / registersEach;
    const int half = values / 2 * registersEach;
    options.split = splitAmong(values);
    auto whole = readRegisters(address, count, options);
    if (!isTooLongForLine(whole))
        return whole;
    FS_TRY(const QByteArray front, readValues(address, half, registersEach, options));
    FS_TRY(const QByteArray back, readValues(quint16(address + half), count - half, registersEach, options));
    return front + back;
}

Result<QList<bool>> Master::readCoils(quint16 address, int count, const Options &options)
{
    FS_TRY(const QByteArray reply, exchange(bigEndian(quint8(ReadCoils), address, quint16(count)), options));
    QList<bool> coils;
    for (int coil = 0; coil < count; ++coil)
        coils.append((byteAt(reply, 2 + coil / 8) >> (coil % 8)) & 1);
    return coils;
}

Result<> Master::writeCoil(quint16 address, bool on, Repeat repeat)
{
    return withoutValue(exchange(bigEndian(quint8(WriteCoil), address, quint16(on ? coilOn : 0)), {repeat}));
}

Result<> Master::writeRegister(quint16 address, quint16 value, const Options &options)
{
    return withoutValue(exchange(bigEndian(quint8(WriteRegister), address, value), options));
}

Result<> Master::writeRegisters(quint16 address, const QByteArray &bytes, const Options &options)
{
    const QByteArray head =
        bigEndian(quint8(WriteRegisters), address, quint16(bytes.size() / 2), quint8(bytes.size()));
    return withoutValue(exchange(head + bytes, options));
}

Result<quint16> Master::diagnostic(Diagnostic subFunction, quint16 data)
{
    const Repeat repeat = subFunction == RestartCommunications ? Repeat::Never : Repeat::Safe;
    FS_TRY(const QByteArray reply,
           exchange(bigEndian(quint8(Diagnostics), quint16(subFunction), data), {repeat}));
    return bigEndianAt<quint16>(reply, 3);
}

Result<QMap<int, QString>> Master::deviceIdentification()
{
    QMap<int, QString> objects;
    for (quint8 first = 0;;) {
        // Many gateways and meters ignore this function, which is worth one timeout and no more.
        FS_TRY(const QByteArray reply,
               exchange(bigEndian(quint8(DeviceIdentification), readDeviceIdentification, basicIdentification,
                                  first),
                        {.repeat = Repeat::Never}));
        qsizetype offset = 7;
        for (int object = 0; object < byteAt(reply, 6); ++object) {
            const int length = byteAt(reply, offset + 1);
            objects.insert(byteAt(reply, offset), QString::fromLatin1(reply.mid(offset + 2, length)));
            offset += 2 + length;
        }
        const bool moreFollow = byteAt(reply, 4) != 0;
        if (!moreFollow || byteAt(reply, 5) <= first)
            return objects;
        first = byteAt(reply, 5);
    }
}

Result<QString> Master::exchangeTyped(const QString &hex, const Options &options)
{
    FS_TRY(const bool onlyReads, typedOnlyReads(hex));
    Options careful = options;
    careful.repeat = onlyReads ? Repeat::Safe : Repeat::Never;
    FS_TRY(const QByteArray reply, exchange(*parseHex(hex), careful));
    return describe(reply, Direction::Reply);
}

Result<bool> Master::typedOnlyReads(const QString &hex)
{
    FS_TRY(const QByteArray pdu, parseHex(hex));
    const QByteArray frame = encode(Framing::Rtu, {1, pdu});
    const quint8 function = byteAt(pdu, 0);
    if (function == 0 || (function & exceptionBit)
        || decode(Framing::Rtu, Direction::Request, frame).length != frame.size()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Give a Modbus request as function code and data, without address and checksum: "
                           "03 00 00 00 02."));
    }
    return function <= ReadInputRegisters || function == DeviceIdentification || isCounter(pdu)
           || (function == Diagnostics && bigEndianAt<quint16>(pdu, 1) == ReturnQueryData);
}

} // namespace flowsmith::modbus
