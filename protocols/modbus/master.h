#pragma once

#include "protocols/link/line.h"
#include "protocols/modbus/frame.h"

#include <QMap>

namespace flowsmith::modbus {

struct Expectation;
struct IdSightings;

struct Options
{
    Repeat repeat = Repeat::Safe;
    bool secret = false;
    /// Replaces the trace's description of a PDU.
    std::function<QString(QByteArrayView pdu, Direction)> describe;
    /// See Request. Where empty, true for the confirmations of writes.
    std::function<bool(QByteArrayView)> toleratesDouble;
    /// The meter answers exception 4 where the function is switched off, so that is no reason to ask again.
    bool takesFailureForAnswer = false;
    Split split = Split::Never;
};

/// Talks to the unit that the channel's connection names, in the framing of its protocol and port.
/// Addresses are those on the wire. An exception comes back as an Error with its meterCode.
/// A read is repeated while the meter or a gateway says that it is busy.
class Master
{
public:
    Master(Channel &channel, Duration replyTime)
        : m_channel(channel)
        , m_replyTime(replyTime)
    {}

    Framing framing() const;

    /// Two bytes a register, as they came.
    Result<QByteArray> readRegisters(quint16 address, int count, const Options &options = {});
    /// The same for values of `registersEach`, which need not come in one reply where the line has no room.
    Result<QByteArray> readValues(quint16 address, int count, int registersEach, Options options = {});
    Result<QList<bool>> readCoils(quint16 address, int count, const Options &options = {});
    Result<> writeCoil(quint16 address, bool on, Repeat repeat);
    Result<> writeRegister(quint16 address, quint16 value, const Options &options = {});
    Result<> writeRegisters(quint16 address, const QByteArray &bytes, const Options &options = {});
    Result<quint16> diagnostic(Diagnostic subFunction, quint16 data = 0);
    /// The basic objects of function 2B/0E, by number: 0 vendor, 1 product, 2 revision.
    Result<QMap<int, QString>> deviceIdentification();

    /// Any request; returns the reply's PDU.
    Result<QByteArray> exchange(const QByteArray &pdu, const Options &options = {});
    /// For what gets no reply: a broadcast, or the order to listen only.
    Result<> sendUnanswered(quint8 unit, const QByteArray &pdu);

    /// For `raw`: a PDU in hex, function code first. Returns the reply in words.
    Result<QString> exchangeTyped(const QString &hex, const Options &options = {});
    static Result<bool> typedOnlyReads(const QString &hex);

private:
    Result<QByteArray> exchangeOnce(const QByteArray &pdu, const Options &options);
    Request request(const Expectation &expected, const Options &options,
                    const std::shared_ptr<IdSightings> &sightings) const;

    Channel &m_channel;
    Duration m_replyTime;
    bool m_stayedBusy = false; ///< Throughout the last request.
};

} // namespace flowsmith::modbus
