#include "protocols/huizhong/master.h"

#include "protocols/link/bcd.h"
#include "protocols/link/bytes.h"

namespace flowsmith::huizhong {
namespace {

QStringList invalidValues(const Frame &reply)
{
    QStringList keys;
    for (const LiveValue &measured : measurements(reply)) {
        if (measured.value.isEmpty())
            keys.append(measured.key);
    }
    return keys;
}

} // namespace

Request Master::request(const Frame &frame) const
{
    return {.bytes = encode(frame),
            .match = [frame](QByteArrayView bytes) { return matchReply(frame, bytes); },
            .explain = [](QByteArrayView bytes,
                          Direction) { return decode(bytes).map(describe).value_or(QString()); },
            .station = "huizhong" + bigEndian(frame.address),
            .replyTime = m_replyTime,
            .longestReply = 26,
            .repeat = frame.command == SetAddress ? Repeat::Never : Repeat::Safe};
}

Result<Frame> Master::exchange(quint8 command, const QByteArray &data)
{
    const auto address = static_cast<quint8>(m_channel.connection().address.toInt());
    const auto ask = [&] {
        return m_channel.transact(request({Direction::Request, address, command, data})).and_then(decode);
    };
    FS_TRY(Frame reply, ask());
    // The checksum passes one mangled reply in 256, but few of those hold only decimal digits. A meter that
    // has no valid value lacks the same one again.
    QStringList invalid;
    for (int asks = 0; invalid != invalidValues(reply) && !invalidValues(reply).isEmpty(); ++asks) {
        if (asks > m_channel.mostRetries())
            return fail(m_channel.neverAgrees());
        invalid = invalidValues(reply);
        FS_TRY(reply, ask());
    }
    return reply;
}

Result<> Master::broadcastClock(const QDateTime &time)
{
    return m_channel.send(request({Direction::Request, clockBroadcast, SetClock, bcd::encodeTime(time)}));
}

Result<QString> Master::exchangeTyped(const QString &hex)
{
    FS_CHECK(typedOnlyReads(hex));
    const QByteArray bytes = *parseHex(hex);
    return exchange(byteAt(bytes, 0), bytes.mid(1)).map(describe);
}

Result<bool> Master::typedOnlyReads(const QString &hex)
{
    FS_TRY(const QByteArray bytes, parseHex(hex));
    const Frame frame{Direction::Request, 0, byteAt(bytes, 0), bytes.mid(1)};
    if (frame.command == SetClock || !decode(encode(frame))) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Give Huizhong command 49, 4A, 4B, 4C or 50 and its data, without the address."));
    }
    return onlyReads(frame.command);
}

} // namespace flowsmith::huizhong
