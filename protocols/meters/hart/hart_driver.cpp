#include "protocols/meters/hart/hart_driver.h"

#include "core/model/unit.h"
#include "protocols/hart/explain.h"
#include "protocols/link/bytes.h"
#include "protocols/meters/hart/parameter_reader.h"

#include <QRegularExpression>
#include <bit>

namespace flowsmith::hart {

Result<Identity> HartDriver::identify()
{
    FS_TRY(const DeviceId device, m_master.connect());
    m_changes.start();
    FS_TRY(Identity identity, describe(device));
    FS_TRY(identity.tag, readText("tag"));
    // Zeros, the tag of a device that never got one, unpack to "@".
    if (identity.tag.count('@') == identity.tag.size()) {
        FS_TRY(identity.tag, device.revision > 5 ? readText("long_tag") : QString());
    }
    if (m_master.deviceStatus() & LoopFixed)
        FS_CHECK(isMultidrop());
    return identity;
}

Result<Identity> HartDriver::describe(const DeviceId &device)
{
    const QString type = toHexText(bigEndian(device.deviceType)).remove(' ');
    return Identity{"hart", manufacturerName(device.manufacturer) + ' ' + type, QString::number(device.id),
                    QString::number(device.softwareRevision)};
}

Result<Reading> HartDriver::readLive()
{
    FS_TRY(Reading reading, readVariables());
    const quint8 status = m_master.deviceStatus();
    reading.configurationChanged = m_changes.report();
    FS_TRY(const QList<StatusFlag> flags, statusFlags(status));
    reading.flags += flags;
    // One status bit stands for a parked loop, a fixed current and a simulation alike.
    if ((status & LoopFixed) && !reading.inTestMode()) {
        FS_TRY(const bool multidrop, isMultidrop());
        reading.flags.append(m_profile.flag(multidrop ? "multidrop" : "fixed_current"));
    }
    return reading;
}

Result<Reading> HartDriver::readVariables()
{
    FS_TRY(const QByteArray data, m_master.data({ReadDynamicVariables}));
    Reading reading{dynamicVariables(data, m_master.device().manufacturer)};
    std::rotate(reading.values.begin(), reading.values.begin() + 1, reading.values.end());
    LiveValue &first = reading.values.first();
    if (first.key == "primary" && (convertUnit(1, first.unit, "L/s") || convertUnit(1, first.unit, "kg/s")))
        first = m_profile.value("flow", first.value, first.unit);
    return reading;
}

Result<QList<StatusFlag>> HartDriver::statusFlags(quint8 deviceStatus)
{
    QList<StatusFlag> details;
    if (deviceStatus & (MoreStatus | Malfunction)) {
        const auto data = m_master.data({ReadAdditionalStatus});
        FS_CHECK(checkContact(data));
        details = additionalStatusFlags(m_profile, data.value_or(QByteArray()));
    }
    // A summary bit gives way to the causes that the profile can name, which are classed more finely.
    const bool explained =
        std::ranges::any_of(details, [](const StatusFlag &flag) { return flag.wire.isObject(); });
    QList<StatusFlag> flags = deviceStatusFlags(m_profile, deviceStatus);
    flags.removeIf([explained](const StatusFlag &flag) {
        return flag.wire["status"].toInt() == std::countr_zero(quint8(LoopFixed))
               || (explained && flag.wire["summary"].toBool());
    });
    return flags + details;
}

Result<bool> HartDriver::isMultidrop()
{
    if (m_multidropGeneration != m_changes.generation()) {
        const auto mode = readValue("loop_current_mode");
        FS_CHECK(checkContact(mode));
        // HART 5 has no such setting: any polling address but 0 parks the current.
        m_multidrop = mode ? mode->toInteger() == 0 : m_master.channel().connection().address.toInt() > 0;
        m_multidropGeneration = m_changes.generation();
    }
    return m_multidrop;
}

Result<ParameterValues> HartDriver::readParameters(const QList<Parameter> &parameters)
{
    ParameterReader reader(m_master);
    ParameterValues values;
    for (const Parameter &parameter : parameters) {
        const auto value = reader.read(parameter);
        FS_CHECK(checkContact(value));
        values.insert(parameter.key, value ? *value : ParameterValue::failed(value.error()));
        if (parameter.parameterClass != ParameterClass::Volatile)
            m_changes.settingsRead();
    }
    return values;
}

Result<Value> HartDriver::readValue(const QString &key)
{
    FS_TRY(const Parameter parameter, m_profile.parameter(key));
    FS_TRY(const ParameterValue held, ParameterReader(m_master).read(parameter));
    return held.value;
}

Result<QString> HartDriver::readText(const QString &key)
{
    const auto value = readValue(key);
    FS_CHECK(checkContact(value));
    return value.value_or(Value()).toString();
}

Result<Value> HartDriver::normalize(const Parameter &parameter, const Value &value) const
{
    return Wire::of(parameter).field.normalize(value);
}

Result<> HartDriver::writeParameter(const Parameter &parameter, const Value &value)
{
    const Wire wire = Wire::of(parameter);
    if (!wire.write)
        return fail(ErrorKind::BadInput, Tr::tr("It can be read, but not written."));
    FS_TRY(const QByteArray data, ParameterReader(m_master).writeData(wire, value));
    if (!parameter.testMode)
        m_changes.expectOwnChange();
    FS_CHECK(change({*wire.write, data}, parameter.level));
    follow(parameter, value);
    return {};
}

Result<Frame> HartDriver::change(const Call &call, const QString & /*level*/)
{
    return m_master.exchange(call);
}

/// The long address never changes, but the next identification starts from the user's.
void HartDriver::follow(const Parameter &parameter, const Value &value)
{
    QString &address = m_master.channel().connection().address;
    const quint8 foundBy = searchRequest(address).value_or(Frame()).command;
    if (foundBy == ReadIdentity && parameter.key == "address")
        address = value.toString();
    else if ((foundBy == FindByTag && parameter.key == "tag")
             || (foundBy == FindByLongTag && parameter.key == "long_tag"))
        address = address.section(':', 0, 0) + ':' + value.toString();
}

Result<ActionResult> HartDriver::runAction(const Action &action, const Arguments &arguments)
{
    FS_TRY(const Call call, actionCall(action, arguments));
    if (call.command == FindByTag || call.command == FindByLongTag) {
        const QString prefix = call.command == FindByTag ? "tag:" : "long-tag:";
        FS_TRY(const DeviceId device, m_master.search(prefix + arguments.first().toString()));
        return ActionResult{.values = device.values()};
    }
    if (action.wire["configures"].toBool())
        m_changes.expectOwnChange();
    const bool onlyReads = action.effect == ActionEffect::Read;
    FS_TRY(const Frame reply, onlyReads ? m_master.exchange(call) : change(call, action.level));
    ActionResult result;
    if (reply.responseCode != Success)
        result.message = refusal(call.command, reply.responseCode).message;
    if (call.command == FixCurrent)
        result.values = {m_profile.value("loop_current", Field().read(reply.data))};
    else if (onlyReads)
        result.values = {m_profile.value(action.wire["bytes"].toString(), toHexText(reply.data))};
    return result;
}

Result<Call> HartDriver::actionCall(const Action &action, const Arguments &arguments)
{
    const bool harmlessTwice = action.effect == ActionEffect::Read || action.effect == ActionEffect::Test;
    Call call{quint8(action.wire["command"].toInt()),
              QByteArray::fromHex(action.wire["data"].toString().toLatin1()),
              harmlessTwice ? Repeat::Safe : Repeat::Never};
    for (const ActionArgument &argument : action.arguments) {
        const Parameter &parameter = argument.parameter;
        FS_TRY(const QByteArray bytes,
               Field::fromJson(parameter.wire).encode(arguments.value(parameter.key)));
        call.data += bytes;
    }
    // HART 7 resets the flag only for a master that knows the present count.
    if (call.command == ResetChangedFlag && m_master.device().revision >= 7) {
        FS_TRY(const Value counter, readValue("change_counter"));
        call.data = bigEndian(quint16(counter.toInteger()));
    }
    return call;
}

Result<std::unique_ptr<ArchiveReader>> HartDriver::openArchive(const ArchiveInfo &archive)
{
    return fail(ErrorKind::Unsupported, Tr::tr("This meter has no archive \"%1\".").arg(archive.key));
}

Result<Call> HartDriver::parseRaw(const QString &request)
{
    static const QRegularExpression form(R"(^\s*(?:cmd\s*)?(\d{1,3})(?:\s+(.*?))?\s*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(request);
    const int command = match.captured(1).toInt();
    const auto data = match.captured(2).isEmpty() ? QByteArray() : parseHex(match.captured(2));
    if (!match.hasMatch() || command > 0xFF || !data || data->size() > 0xFF) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("Give a HART request as the command's number in decimal, then any data in hex: 204 01."));
    }
    return Call{quint8(command), *data};
}

Result<bool> HartDriver::rawOnlyReads(const QString &request) const
{
    FS_TRY(const Call call, parseRaw(request));
    const auto readsParameter = [&](const Parameter &parameter) {
        return Wire::of(parameter).read == call.command;
    };
    const auto isReadAction = [&](const Action &action) {
        return action.effect == ActionEffect::Read && action.wire["command"].toInt() == call.command;
    };
    return call.command == ReadDeviceVariables || std::ranges::any_of(m_profile.parameters, readsParameter)
           || std::ranges::any_of(m_profile.actions, isReadAction);
}

Result<QString> HartDriver::sendRaw(const QString &request)
{
    FS_TRY(const bool onlyReads, rawOnlyReads(request));
    FS_TRY(Call call, parseRaw(request));
    call.repeat = onlyReads ? Repeat::Safe : Repeat::Never;
    FS_TRY(const Frame reply, onlyReads ? m_master.exchange(call) : change(call, {}));
    return explainFrame(reply).text;
}

Result<> HartDriver::leaveTestModes()
{
    const auto reply = m_master.exchange({FixCurrent, bigEndian(0.0F)});
    if (reply)
        return {};
    // A device that refuses the command has nothing to end, unless it says that its current is fixed.
    const Error &error = reply.error();
    const bool wasFixed = (m_master.deviceStatus() & LoopFixed) && error.meterCode != LoopNotActive
                          && error.meterCode != NotImplemented;
    return error.endsConversation() || wasFixed ? fail(error) : Result<>();
}

Result<> HartDriver::keepAlive()
{
    FS_CHECK(m_master.channel().line().keepAlive());
    return m_changes.poll();
}

} // namespace flowsmith::hart
