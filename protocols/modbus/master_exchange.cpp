// One request and its reply, with a meter that may be busy and a gateway that may have its quirks.

#include "protocols/link/bytes.h"
#include "protocols/modbus/explain.h"
#include "protocols/modbus/master.h"
#include "protocols/modbus/pairing.h"

#include <climits>

namespace flowsmith::modbus {
namespace {

constexpr auto gatewayKeepsIds = "the gateway hands transaction ids back";
constexpr auto gatewayLosesIds = "the gateway makes transaction ids up";

Duration frameGap(Framing framing, const LineSettings &line)
{
    // The standard asks for 3.5 characters, and for a fixed time above 19200 bit/s.
    if (framing != Framing::Rtu)
        return {};
    return line.baud > 19200 ? 1750us : line.transferTime(3.5);
}

Error refusal(quint8 exception)
{
    ErrorKind kind = ErrorKind::Refused;
    if (exception == IllegalFunction || exception == IllegalAddress)
        kind = ErrorKind::Unsupported;
    else if (exception == GatewayPathUnavailable || exception == GatewayTargetSilent)
        kind = ErrorKind::NoReply;
    return {kind, Tr::tr("Modbus exception %1: %2.").arg(exception).arg(exceptionText(exception)), exception};
}

QString gatewayAdvice()
{
    return Tr::tr("Check that the gateway is set to Modbus TCP, that it passes this address on, and that its "
                  "serial side has the meter's speed and parity.");
}

bool mayAskAgainWhenBusy(const QByteArray &pdu, const Options &options)
{
    const quint8 function = byteAt(pdu, 0);
    return function <= ReadInputRegisters || function == DeviceIdentification
           || (function == EtpText && options.repeat == Repeat::Safe);
}

/// How long to keep asking after this exception. Zero for one that is the meter's last word.
Duration patienceFor(int exception, const Options &options)
{
    if (exception == Acknowledge || exception == DeviceBusy)
        return 10s;
    // Some meters say it of a register that they will never give.
    return exception == DeviceFailure && !options.takesFailureForAnswer ? 3s : 0s;
}

} // namespace

Framing Master::framing() const
{
    if (m_channel.connection().transport() == Transport::ModbusTcp)
        return Framing::Tcp;
    return m_channel.connection().protocol == "modbus-ascii" ? Framing::Ascii : Framing::Rtu;
}

Request Master::request(const Expectation &expected, const Options &options,
                        const std::shared_ptr<IdSightings> &sightings) const
{
    const Framing framing = expected.framing;
    const Frame &frame = expected.sent;
    const quint8 function = byteAt(frame.pdu, 0);
    const auto explain = [framing, options](QByteArrayView bytes, Direction direction) {
        const Frame decoded = decode(framing, direction, bytes).frame;
        const QString meaning = options.describe ? options.describe(decoded.pdu, direction)
                                : options.secret ? QString("function %1").arg(byteAt(decoded.pdu, 0))
                                                 : describe(decoded.pdu, direction);
        return QString("Modbus %1: %2").arg(decoded.unit).arg(meaning);
    };
    const auto checkRelayed = [framing](QByteArrayView bytes) -> Result<> {
        const QByteArray pdu = decode(framing, Direction::Reply, bytes).frame.pdu;
        if ((byteAt(pdu, 0) & exceptionBit) && byteAt(pdu, 1) == GatewayTargetSilent)
            return fail(refusal(GatewayTargetSilent));
        return {};
    };
    const auto onlyConfirms = [function](QByteArrayView) {
        return function == WriteCoil || function == WriteCoils || function == WriteRegister
               || function == WriteRegisters;
    };
    const auto echoProbe = [this, expected, sightings] {
        Expectation probe = expected;
        probe.sent.pdu = bigEndian(quint8(ReadHoldingRegisters), quint16(0), quint16(2));
        return request(probe, {}, sightings);
    };
    // A late reply is known by its id. One to function 2B, which gateways like to ignore, is known by that.
    const bool isUnmistakable =
        (framing == Framing::Tcp && !expected.ignoresId) || function == DeviceIdentification;
    return {
        .bytes = encode(framing, frame),
        .match = [expected, sightings](QByteArrayView bytes) { return expected.match(bytes, *sightings); },
        .explain = explain,
        .checkRelayed = checkRelayed,
        .toleratesDouble = options.toleratesDouble ? options.toleratesDouble : onlyConfirms,
        .echoProbe = echoProbe,
        .station = isUnmistakable ? QByteArray() : "modbus" + bigEndian(quint8(framing), frame.unit),
        .gap = frameGap(framing, m_channel.connection().line),
        .replyTime = m_replyTime,
        .longestReply = framing == Framing::Ascii ? 513 : 263,
        .repeat = options.repeat,
        .split = options.split,
        .replyEqualsRequest = function == WriteCoil || function == WriteRegister || function == Diagnostics,
        .secret = options.secret,
        .silenceAdvice = framing == Framing::Tcp ? gatewayAdvice() : QString()};
}

Result<QByteArray> Master::exchange(const QByteArray &pdu, const Options &options)
{
    // A backup must not wait the full time for each request to a meter that stays busy.
    constexpr int retriesOnceStayedBusy = 2;
    constexpr Duration longestPause = 500ms;
    Clock &clock = m_channel.clock();
    const TimePoint start = clock.now();
    const int mostRetries =
        m_channel.connection().retries.value_or(m_stayedBusy ? retriesOnceStayedBusy : INT_MAX);
    Duration pause = 50ms;
    for (int retries = 0;; ++retries) {
        auto reply = exchangeOnce(pdu, options);
        const Duration patience =
            reply || !mayAskAgainWhenBusy(pdu, options) ? 0s : patienceFor(reply.error().meterCode, options);
        m_stayedBusy = patience > 0s;
        if (!m_stayedBusy || retries >= mostRetries || clock.now() - start >= patience)
            return reply;
        FS_CHECK(m_channel.mayAskAgain());
        m_channel.line().monitor().countRetry();
        clock.sleep(std::exchange(pause, std::min(2 * pause, longestPause)));
    }
}

Result<QByteArray> Master::exchangeOnce(const QByteArray &pdu, const Options &options)
{
    Line &line = m_channel.line();
    const auto unit = static_cast<quint8>(m_channel.connection().address.toInt());
    const bool isTcp = framing() == Framing::Tcp;
    Expectation expected{framing(),
                         {unit, pdu, isTcp ? line.nextSequenceNumber() : quint16(0)},
                         line.remembers(gatewayLosesIds)};
    const auto sightings = std::make_shared<IdSightings>();
    auto bytes = m_channel.transact(request(expected, options, sightings));

    // An id that we never sent is no late reply's. Replies are then told apart as on a serial line.
    const auto isUnanswered = [&] { return !bytes && bytes.error().isSilence(); };
    if (isUnanswered() && sightings->neverSent && !sightings->ofEarlierRequest
        && !line.remembers(gatewayKeepsIds) && options.repeat == Repeat::Safe) {
        line.remember(gatewayLosesIds);
        line.notify(
            Tr::tr(
                "The gateway at %1 does not hand Modbus transaction ids back. Flowsmith does without them.")
                .arg(m_channel.connection().port));
        expected.ignoresId = true;
        *sightings = {};
        bytes = m_channel.transact(request(expected, options, sightings));
    }
    if (isUnanswered() && (sightings->neverSent || sightings->ofEarlierRequest)) {
        const QString message =
            Tr::tr("The gateway at %1 answers with wrong transaction ids, so its replies may belong to other "
                   "requests. Restart it, or use its transparent mode with tcp://.")
                .arg(m_channel.connection().port);
        return fail(ErrorKind::Garbled,
                    options.repeat == Repeat::Never ? withUnknownOutcome(message) : message);
    }
    FS_CHECK(bytes);
    if (isTcp && !expected.ignoresId)
        line.remember(gatewayKeepsIds);
    const QByteArray reply = expected.pduOf(*bytes);
    if (byteAt(reply, 0) & exceptionBit)
        return fail(refusal(byteAt(reply, 1)));
    return reply;
}

Result<> Master::sendUnanswered(quint8 unit, const QByteArray &pdu)
{
    const Expectation expected{framing(), {unit, pdu, m_channel.line().nextSequenceNumber()}};
    return m_channel.send(request(expected, {}, std::make_shared<IdSightings>()));
}

} // namespace flowsmith::modbus
