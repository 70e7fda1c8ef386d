// The two logs that ModbusAccess reads from registers.

#include "protocols/link/bytes.h"
#include "protocols/meters/millennium/flags.h"
#include "protocols/meters/millennium/log_order.h"
#include "protocols/meters/millennium/modbus_access.h"
#include "protocols/meters/millennium/modbus_map.h"
#include "protocols/meters/millennium/unitless_log.h"

namespace flowsmith::millennium {
namespace {

constexpr int dataLogRecords = 32;
constexpr int dataRecordRegisters = 20;
constexpr int commonLogFields = 3;
constexpr int eventLogRecords = 64;
constexpr int eventRecordRegisters = 4;

/// Without the converter's date, only the laptop's can show that its seconds count from another year.
Result<bool> contradictsUsualEpoch(modbus::Master &master, const QDateTime &laptopTime)
{
    constexpr qint64 mostDaysOff = 300;
    FS_TRY(const QByteArray registers, master.readRegisters(ClockSeconds, 2));
    const auto seconds = bigEndianAt<quint32>(registers, 0);
    const qint64 daysOff = etp::converterEpoch().addSecs(seconds).daysTo(laptopTime);
    return seconds != 0 && seconds != emptySlot && std::abs(daysOff) > mostDaysOff;
}

} // namespace

QList<ModbusAccess::Field> ModbusAccess::logFields(const Units &units) const
{
    QList<Field> fields{{"flow", 6, Field::Real, units.flow},
                        {"total_forward", 2, Field::Volume, units.counter.unit},
                        {"total_reverse", 4, Field::Volume, units.counter.unit}};
    if (m_model == Model::ML210)
        fields += {{"analog_input_1", 8}, {"analog_input_2", 10}};
    if (m_model == Model::ML211) {
        fields += {{"energy_forward", 8, Field::Count, unscaled},
                   {"energy_reverse", 10, Field::Count, unscaled},
                   {"thermal_power", 12},
                   {"temperature_difference", 14, Field::Real, someDegrees},
                   {"temperature_supply", 16, Field::Real, someDegrees},
                   {"temperature_return", 18, Field::Real, someDegrees}};
    }
    return fields;
}

/// The manual does not say from when the seconds count. 1992 is assumed, as for BCP's minutes, unless
/// the converter's clock says otherwise.
Result<QDateTime> ModbusAccess::logEpoch(const QDateTime &now)
{
    constexpr qint64 secondsPerDay = 86400;
    // McCrometer's manual marks the clock registers as unused.
    if (!now.isValid() || m_model == Model::McCrometer)
        return etp::converterEpoch();
    FS_TRY(const QByteArray registers, m_master.readRegisters(ClockSeconds, 2));
    const auto seconds = bigEndianAt<quint32>(registers, 0);
    if (seconds == 0 || seconds == emptySlot)
        return etp::converterEpoch();
    return meterTime(now.addSecs(secondsPerDay / 2 - seconds).date(), QTime(0, 0));
}

/// A log takes several requests. If it moved between two of them, its first slots hold other records now.
Result<QByteArray> ModbusAccess::readSteadyLog(quint16 address, int count, int registersEach)
{
    for (int pass = 0; pass < mostPassesOverLog; ++pass) {
        FS_TRY(const QByteArray bytes, readBlocks(address, count, registersEach));
        FS_TRY(const QByteArray firstSlots,
               readBlocks(address, modbus::mostRegistersPerRead / registersEach, registersEach));
        if (bytes.startsWith(firstSlots))
            return bytes;
    }
    return fail(m_channel.line().blamingCompany(logKeepsMoving()));
}

Result<QList<ArchiveRecord>> ModbusAccess::readLog(quint16 address, int count, int registersEach)
{
    const auto clock = m_settings.readOne("clock");
    FS_CHECK(checkContact(clock));
    const QDateTime now = parseMeterTime(clock.value_or(ParameterValue()).value.toString());
    FS_TRY(const QDateTime epoch, logEpoch(now));
    FS_TRY(const bool isEpochDoubtful,
           now.isValid() || m_model == Model::McCrometer
               ? false
               : contradictsUsualEpoch(m_master, m_channel.clock().meterTimeNow()));
    FS_TRY(const QByteArray bytes, readSteadyLog(address, count, registersEach));
    QList<ArchiveRecord> records;
    for (int slot = 0; slot < count; ++slot) {
        const QByteArray raw = bytes.mid(2 * slot * registersEach, 2 * registersEach);
        const auto seconds = bigEndianAt<quint32>(raw, 0);
        if (seconds == emptySlot)
            continue;
        records.append({.time = epoch.addSecs(seconds), .raw = raw, .position = slot});
        if (now.isValid() && records.last().time > now.addDays(1))
            records.last().quality = "later than the meter's clock";
        if (isEpochDoubtful)
            records.last().quality =
                "time uncertain: the meter did not tell its date, and its seconds do not fit this computer's";
    }
    return newestFirst(records);
}

Result<std::unique_ptr<ArchiveReader>> ModbusAccess::openBinaryArchive(const ArchiveInfo &archive)
{
    const Profile &profile = profileOf(m_model);
    if (archive.key == "events") {
        FS_TRY(QList<ArchiveRecord> records, readLog(EventLog, eventLogRecords, eventRecordRegisters));
        for (ArchiveRecord &record : records) {
            const auto code = bigEndianAt<quint32>(record.raw, 4);
            record.values = {eventText(profile, code), code};
        }
        return std::make_unique<LoadedArchive>(QList{profile.column("event"), profile.column("event_code")},
                                               records);
    }
    return archive.key == "data" ? openDataLog(archive.earlierRecords) : nullptr;
}

Result<std::unique_ptr<ArchiveReader>> ModbusAccess::openDataLog(const EarlierRecords &earlier)
{
    const Profile &profile = profileOf(m_model);
    FS_TRY(const Units units, readUnits());
    FS_TRY(QList<ArchiveRecord> records, readLog(DataLog, dataLogRecords, dataRecordRegisters));
    QList<ArchiveColumn> columns;
    for (const Field &field : logFields(units)) {
        columns.append(profile.column(field.key, field.unit));
        for (ArchiveRecord &record : records)
            record.values.append(valueOf(field, record.raw, units));
    }
    for (ArchiveRecord &record : records) {
        if (record.quality.isEmpty() && !(units.flowDoubt + units.counterDoubt).isEmpty())
            record.quality = "the meter did not tell the unit or the decimal point";
        // A model's further fields may be those of a module that is not fitted.
        for (qsizetype i = 0; i < commonLogFields && record.quality.isEmpty(); ++i) {
            if (!record.values[i].isFinite())
                record.quality = "invalid " + columns[i].key;
        }
    }
    if (!records.isEmpty()) {
        m_channel.notify(
            Tr::tr("Over Modbus, log records carry no unit. Those that the logbook does not know get "
                   "the converter's present units, which is wrong if these were changed."));
    }
    return std::make_unique<UnitlessLog>(columns, records, earlier);
}

} // namespace flowsmith::millennium
