#pragma once

#include "protocols/meters/file/map/meter_file.h"
#include "protocols/modbus/master.h"

namespace flowsmith::meterfile {

/// The PDU that reads a span.
QByteArray readRequest(const Span &span);

/// Single requests to a described meter, in any of the four tables. Bytes are as coding.h takes them.
class Link
{
public:
    Link(Channel channel, const MeterFile &file);
    Q_DISABLE_COPY_MOVE(Link)

    Result<QByteArray> read(const Span &span) { return read(span, {}); }
    /// Several rows at once. Here exception 4 may mean that one of them is unknown, so it is not asked again.
    Result<QByteArray> readBlock(const Span &span)
    {
        return read(span, {.takesFailureForAnswer = true, .split = Split::Possible});
    }
    Result<> write(const Span &span, const QByteArray &bytes, Repeat repeat = Repeat::Safe);
    Result<QString> sendTyped(const QString &request);
    /// Whether a request as typed for `raw` touches a secret.
    bool isSecret(const QString &request) const;

    Channel &channel() { return m_channel; }
    const Connection &connection() const { return m_channel.connection(); }

private:
    bool isSecret(const Span &span) const;
    Result<QByteArray> read(const Span &span, modbus::Options options);
    /// A meter that says that it is busy has not taken the write, so it is sent again.
    Result<QByteArray> sendWrite(const QByteArray &pdu, const modbus::Options &options);

    Channel m_channel;
    modbus::Master m_master;
    QList<Span> m_secrets;
    bool m_writesSingly;
};

} // namespace flowsmith::meterfile
