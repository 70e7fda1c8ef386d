#include "protocols/meters/tds100/modbus_driver.h"

#include "protocols/link/bytes.h"

namespace flowsmith::tds100 {
namespace {

constexpr int heatMeterBit = 0x01;

QList<Parameter> parametersNamed(const QStringList &keys)
{
    QList<Parameter> parameters;
    for (const QString &key : keys)
        parameters.append(*familyProfile().findParameter(key));
    return parameters;
}

ParameterValue valueOf(const Field &field, const RegisterImage &image)
{
    const auto bytes = image.bytes(field.span());
    const auto scales = field.needsScales() ? image.bytes(Scales::registers).map(Scales::decode) : Scales();
    if (!bytes || !scales)
        return ParameterValue::failed(bytes ? scales.error() : bytes.error());
    const Value value = field.decode(*bytes, *scales);
    if (value.isEmpty())
        return ParameterValue::failed({ErrorKind::Refused, Tr::tr("The meter holds no valid value for it.")});
    return {value, field.unit(*scales)};
}

} // namespace

ModbusDriver::ModbusDriver(Channel channel)
    : KeypadDriver(std::move(channel), "modbus")
    , m_archives(m_registers, connection().options.value("layout", "auto"))
{}

/// No register names the model. The unit settings, which few other devices have at all, must make sense.
Result<Identity> ModbusDriver::identify()
{
    const QList<Parameter> units = parametersNamed({"flow_unit", "total_unit", "total_multiplier"});
    FS_TRY(const ParameterValues values,
           readDirectly(units + parametersNamed({"address", "instrument_type", "serial_number"})));
    for (const Parameter &unit : units) {
        const ParameterValue held = values[unit.key];
        if (held.problem || unit.limits.choiceLabel(held.value.toInteger()).isEmpty())
            return fail(notThisFamily());
    }
    const QString serial = values["serial_number"].value.toString();
    if (!identityWith(serial).hasSerial()
        && std::ranges::all_of(values, [](const ParameterValue &v) { return v.value.toInteger() == 0; }))
        return fail(notThisFamily());
    const ParameterValue type = values["instrument_type"];
    m_isHeatMeter = type.problem ? std::nullopt : std::optional((type.value.toInteger() & heatMeterBit) != 0);
    m_archives.beginWithFirmware(type.isUnavailable());
    return identified(serial);
}

Result<QString> ModbusDriver::readSerial()
{
    FS_TRY(const ParameterValues values, readDirectly(parametersNamed({"serial_number"})));
    return identityWith(values["serial_number"].value.toString()).serial;
}

Result<Reading> ModbusDriver::readLive()
{
    FS_TRY(const ParameterValues values, readDirectly(liveParameters("modbus", m_isHeatMeter.value_or(true))
                                                      + parametersNamed({"errors"})));
    // Only a heat meter counts heat.
    const bool withHeat = m_isHeatMeter.value_or(std::abs(values["energy_net"].value.toDouble()) > 0);
    const ParameterValue errors = values["errors"];
    if (errors.problem)
        return fail(*errors.problem);
    Reading reading = liveReading(liveParameters("modbus", withHeat), values);
    reading.flags += errorFlags(quint16(errors.value.toInteger()), withHeat);
    return reading;
}

Result<ParameterValues> ModbusDriver::readDirectly(const QList<Parameter> &parameters)
{
    ParameterValues values;
    QMap<QString, Field> fields;
    QList<Span> spans;
    for (const Parameter &parameter : parameters) {
        if (parameter.wire.contains("modbus"))
            spans.append(fields.insert(parameter.key, Field::fromJson(parameter.wire["modbus"]))->span());
        else
            values[parameter.key] = ParameterValue::failed(needsOtherProtocol(parameter.wire));
    }
    // The keypad can change a multiplier at any time, so totals never use a remembered one.
    if (std::ranges::any_of(fields, &Field::needsScales))
        spans.append(Scales::registers);
    FS_TRY(const RegisterImage image, m_registers.gather(spans));
    for (const auto &[key, field] : fields.asKeyValueRange())
        values[key] = valueOf(field, image);
    if (fields.contains("language") && !values["language"].problem) {
        FS_TRY(const Limits languages, limits(*profile().findParameter(u"language")));
        values["language"].label = languages.choiceLabel(values["language"].value.toInteger());
    }
    return values;
}

Result<Limits> ModbusDriver::limits(const Parameter &parameter)
{
    Limits limits = parameter.key == "address" ? Limits{1, 247} : parameter.limits;
    if (parameter.key == "language") {
        FS_TRY(const bool countsFromEnglish, m_archives.isTuf2000m());
        if (countsFromEnglish)
            std::swap(limits.choices[0].label, limits.choices[1].label);
    }
    return limits;
}

Result<> ModbusDriver::writeDirectly(const Parameter &parameter, const Value &value)
{
    if (!parameter.wire.contains("modbus"))
        return fail(needsOtherProtocol(parameter.wire));
    const Field field = Field::fromJson(parameter.wire["modbus"]);
    if (parameter.key == "address")
        return changeAddress(field, value);
    return m_registers.write(field.position, field.encode(value),
                             {parameter.wire["countsDown"].toBool() ? Repeat::Never : Repeat::Safe});
}

/// The manual does not say from which address the meter confirms, nor when the new one applies.
Result<> ModbusDriver::changeAddress(const Field &field, const Value &address)
{
    auto written = m_registers.write(field.position, field.encode(address), {Repeat::Never});
    FS_CHECK(checkNotRefused(written));
    const QString old = std::exchange(channel().connection().address, address.toString());
    if (m_registers.read(field.span()))
        return {};
    channel().connection().address = old;
    return written;
}

Result<ActionResult> ModbusDriver::runAction(const Action &action, const Arguments &arguments)
{
    if (!action.wire.contains("modbus"))
        return fail(needsOtherProtocol(action.wire));
    if (action.wire.contains("keypad"))
        return runKeypadAction(action, arguments);
    if (action.key == "read_stored") {
        const QList<Parameter> stored = parametersNamed({"stored_flow", "stored_total", "stored_work_time"});
        FS_TRY(const ParameterValues values, readDirectly(stored));
        if (const auto &problem = values.first().problem;
            problem && std::ranges::all_of(values, &ParameterValue::isUnavailable))
            return fail(*problem);
        return ActionResult{.values = liveReading(stored, values).values};
    }
    const bool setsClock = action.key == "set_clock";
    const Value value = setsClock ? Value(formatMeterTime(channel().clock().meterTimeNow()))
                                  : Value(100 * arguments["day"].toInteger() + arguments["hour"].toInteger());
    const Parameter &parameter = *profile().findParameter(setsClock ? u"clock" : u"store_time");
    FS_CHECK(writeParameter(parameter, value));
    // The session reads the clock back.
    if (!setsClock) {
        FS_TRY(const ParameterValues held, readParameters({parameter}));
        if (held.first().value != value)
            return fail(
                ErrorKind::Refused,
                Tr::tr("The meter took the write, but now holds %1.").arg(held.first().value.toString()));
        return ActionResult{howToStore()};
    }
    return ActionResult();
}

Result<std::unique_ptr<ArchiveReader>> ModbusDriver::openArchive(const ArchiveInfo &archive)
{
    return m_archives.open(archive);
}

Result<bool> ModbusDriver::rawOnlyReads(const QString &request) const
{
    return modbus::Master::typedOnlyReads(request);
}

QString ModbusDriver::maskRaw(const QString &request) const
{
    return Registers::typedHoldsSecret(request) ? toHexText(parseHex(request)->left(3)) + " ***" : request;
}

} // namespace flowsmith::tds100
