#include "protocols/meters/millennium/modbus_access.h"

#include "protocols/link/bytes.h"
#include "protocols/meters/millennium/flags.h"
#include "protocols/meters/millennium/modbus_map.h"

namespace flowsmith::millennium {
namespace {

constexpr int batchMemoryRegisters = batchMemoryBytes / 2;

/// The converter answers exception 4 while batching is off.
template <typename T>
Result<T> asBatchResult(Result<T> result)
{
    if (!result
        && (result.error().meterCode == modbus::DeviceFailure
            || result.error().kind == ErrorKind::Unsupported))
        return ProcessAccess::noBatching();
    return result;
}

} // namespace

Result<ModbusUnits> ModbusAccess::readUnits()
{
    return readModbusUnits(m_text, m_model,
                           [this] { return m_master.readValues(ProcessData, ProcessDataEnd, 2); });
}

QList<ModbusAccess::Field> ModbusAccess::liveFields(const Units &units) const
{
    const auto volume = [&](const char *key, int offset) {
        return Field{key, offset, Field::Volume, units.counter.unit};
    };
    QList<Field> fields{{"flow", 0x02, Field::Real, units.flow}, {"flow_percent", 0x00}};
    if (m_model == Model::ML3F1)
        return fields << volume("total_1", 0x04) << volume("total_2", 0x06);
    if (m_model == Model::ML211) {
        return fields
               + QList<Field>{volume("total_forward", 0x04),
                              volume("total_reverse", 0x06),
                              {"energy_forward", 0x08, Field::Count, unscaled},
                              {"energy_reverse", 0x0A, Field::Count, unscaled},
                              {"thermal_power", 0x14},
                              {"thermal_power_percent", 0x12},
                              {"temperature_supply", 0x18, Field::Real, someDegrees},
                              {"temperature_return", 0x1A, Field::Real, someDegrees},
                              {"temperature_difference", 0x16, Field::Real, someDegrees}};
    }
    fields += {volume("total_forward", 0x04), volume("partial_forward", 0x06), volume("total_reverse", 0x08),
               volume("partial_reverse", 0x0A)};
    if (m_model == Model::ML210)
        fields += {{"analog_input_1", 0x0E}, {"analog_input_2", 0x10}};
    if (m_model == Model::ML212)
        fields += {{"set_point", 0x1C}, {"regulator_output", 0x1E}, {"deviation", 0x20}};
    return fields;
}

Value ModbusAccess::valueOf(const Field &field, const QByteArray &registers, const Units &units)
{
    const auto bits = bigEndianAt<quint32>(registers, 2 * field.offset);
    if (bits == emptySlot || (field.kind == Field::Volume && bits != 0 && !units.counterDoubt.isEmpty()))
        return {};
    if (field.kind == Field::Real)
        return bigEndianAt<float>(registers, 2 * field.offset);
    return Value::fromScaled(bits, field.kind == Field::Volume ? units.counter.decimals : 0);
}

Result<Reading> ModbusAccess::readLive()
{
    FS_TRY(const Units units, readUnits());
    const QByteArray &registers = units.registers;
    const Profile &profile = profileOf(m_model);
    Reading reading;
    for (const Field &field : liveFields(units)) {
        reading.values.append(profile.value(field.key, valueOf(field, registers, units), field.unit));
        LiveValue &value = reading.values.last();
        if (field.kind == Field::Volume)
            value.decimals = units.counter.decimals;
        if (field.kind == Field::Volume && value.value.isEmpty())
            value.caveat = units.counterDoubt;
        if (field.key == "flow")
            value.caveat = units.flowDoubt;
    }
    // No high byte of a model's own word has a meaning, so they share the last byte.
    const auto ownBits = [&](Register word, int lowest) {
        return quint64(byteAt(registers, 2 * word + 1)) << lowest
               | quint64(byteAt(registers, 2 * word)) << 56;
    };
    quint64 bits = bigEndianAt<quint16>(registers, 2 * ProcessFlagWord);
    bits |= m_model == Model::ML211 ? ownBits(HeatFlagWord, 16) : 0;
    bits |= m_model == Model::ML212 ? ownBits(RegulatorFlagWord, 32) : 0;
    bits |= m_model == Model::ML210 ? ownBits(InputFlagWord, 40) : 0;
    reading.flags = modbusFlags(profile, bits);
    return reading;
}

Result<QByteArray> ModbusAccess::readBlocks(quint16 address, int count, int registersEach,
                                            const modbus::Options &options)
{
    const int perRequest = modbus::mostRegistersPerRead / registersEach;
    QByteArray bytes;
    for (int first = 0; first < count; first += perRequest) {
        FS_TRY(const QByteArray some, m_master.readValues(quint16(address + first * registersEach),
                                                          std::min(perRequest, count - first) * registersEach,
                                                          registersEach, options));
        bytes += some;
    }
    return bytes;
}

Result<> ModbusAccess::resetTotalizers()
{
    return m_master.writeCoil(ResetTotalizersCoil, true, Repeat::Never);
}

Result<CounterScale> ModbusAccess::counterScale()
{
    FS_TRY(const Units units, readUnits());
    if (!units.counterDoubt.isEmpty())
        return fail(ErrorKind::Refused, units.counterDoubt);
    return units.counter;
}

Result<QByteArray> ModbusAccess::readBatchMemories(int first, int count)
{
    return asBatchResult(readBlocks(quint16(BatchMemories + first * batchMemoryRegisters), count,
                                    batchMemoryRegisters, {.takesFailureForAnswer = true}));
}

Result<> ModbusAccess::writeBatchMemory(int memory, const QByteArray &bytes)
{
    return asBatchResult(
        m_master.writeRegisters(quint16(BatchMemories + memory * batchMemoryRegisters), bytes));
}

Result<> ModbusAccess::selectBatchMemory(int memory)
{
    return asBatchResult(m_master.writeRegisters(BatchInUse, bigEndian(quint16(memory))));
}

Result<Value> ModbusAccess::selectedBatchMemory()
{
    FS_TRY(const QByteArray index,
           asBatchResult(m_master.readRegisters(BatchInUse, 1, {.takesFailureForAnswer = true})));
    return bigEndianAt<quint16>(index, 0);
}

Result<BatchState> ModbusAccess::batchState()
{
    FS_TRY(const QList<bool> runningAndSuspended,
           asBatchResult(m_master.readCoils(BatchRunningCoil, 2, {.takesFailureForAnswer = true})));
    return runningAndSuspended[1]   ? BatchState::Suspended
           : runningAndSuspended[0] ? BatchState::Running
                                    : BatchState::Finished;
}

Result<> ModbusAccess::toggleBatch()
{
    return asBatchResult(m_master.writeCoil(ToggleBatchCoil, true, Repeat::Never));
}

Result<> ModbusAccess::resetBatch()
{
    return asBatchResult(m_master.writeCoil(ResetBatchCoil, true, Repeat::Never));
}

Result<QList<LiveValue>> ModbusAccess::lineCounters()
{
    QList<LiveValue> counters;
    for (const char *key : {"bus_messages", "bus_errors", "exceptions", "server_messages", "unanswered",
                            "negative_replies", "busy_replies", "overruns"}) {
        FS_TRY(const quint16 count,
               m_master.diagnostic(modbus::Diagnostic(modbus::BusMessageCount + counters.size())));
        counters.append(profileOf(m_model).value(key, count));
    }
    return counters;
}

} // namespace flowsmith::millennium
