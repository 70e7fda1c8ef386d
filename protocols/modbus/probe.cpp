#include "protocols/modbus/probe.h"

#include "protocols/modbus/master.h"

namespace flowsmith::modbus {
namespace {

/// Counts only where the connection has no timeout of its own.
constexpr Duration anyDeviceReplyTime = 200ms;

} // namespace

Result<> probe(Line &line, const Connection &connection)
{
    if (!connection.protocol.startsWith("modbus"))
        return fail(ErrorKind::Unsupported, {});
    // Two registers, since some meters ignore a read of half a float.
    constexpr quint16 firstRegister = 0;
    Channel channel(line, connection);
    const auto reply = Master(channel, anyDeviceReplyTime).readRegisters(firstRegister, 2);
    FS_CHECK(checkContact(reply));
    return {};
}

QString describeDevice(Line &line, const Connection &connection)
{
    Channel channel(line, connection);
    const auto objects = Master(channel, anyDeviceReplyTime).deviceIdentification();
    return objects ? QStringList(objects->values()).join(' ').simplified() : QString();
}

} // namespace flowsmith::modbus
