#include "protocols/meters/pem1000/driver.h"

#include "protocols/meters/pem1000/line_changes.h"
#include "protocols/meters/pem1000/meter_clock.h"
#include "protocols/meters/pem1000/ring_reader.h"

namespace flowsmith::pem1000 {
namespace {

enum IdentificationObject { ProductName = 1, Revision = 2 };

/// The profile's name for firmware in which the prefilter level still works.
constexpr auto earlyFirmware = "before 3.0.1005";

/// These values fit one byte. In any other byte order, one that is not zero does not.
bool isInKnownOrder(const Words &measurements)
{
    const int count = valuesBetween(Register::DiameterCopy, Register::CutoffSwitchCopy) + 1;
    return std::ranges::max(measurements.from(Register::DiameterCopy, count)) <= 0xFF;
}

} // namespace

Driver::Driver(const Channel &channel)
    : m_link(channel)
    , m_reader(m_link)
    , m_testModes(m_link)
    , m_profile(&builtInProfile(familyId))
{}

Result<Identity> Driver::identify()
{
    FS_CHECK(m_link.detectByteOrder());
    FS_TRY(const Words plate, m_link.read(Register::SerialNumber, Register::FirmwareRevision));
    const float version = plate.real(Register::FirmwareVersion);
    const quint32 revision = plate.word(Register::FirmwareRevision);

    FS_TRY(const auto objects, readIdentification());
    if (const QString product = objects.value(ProductName, modelName); !product.contains(modelName))
        return fail(ErrorKind::Unsupported, Tr::tr("The device is a %1, not a PEM-1000.").arg(product));

    m_profile = &builtInProfile(
        familyId, FirmwareVersion{version, revision} < firmwareWithPrefilter ? earlyFirmware : "");
    m_reader.beginWithFirmware({version, revision});
    return Identity{.meter = familyId,
                    .model = modelName,
                    .serial = QString::number(plate.word(Register::SerialNumber)),
                    .firmware =
                        objects.value(Revision, QString::asprintf("v%.2f.%04u", double(version), revision))};
}

/// Not every gateway passes this function on, and the registers tell nearly as much. So it gets one try.
Result<QMap<int, QString>> Driver::readIdentification()
{
    // The line remembers it, since a session proves its meter with fresh drivers.
    Line &line = m_link.channel().line();
    const QByteArray lacksIt = "no identification at " + connection().address.toLatin1();
    if (line.remembers(lacksIt))
        return {};
    constexpr quint8 readDeviceIdentification = 0x0E;
    constexpr quint8 basicObjects = 0x01;
    constexpr qsizetype countOffset = 6;
    const auto reply = m_link.master().exchange(
        bigEndian(quint8(modbus::DeviceIdentification), readDeviceIdentification, basicObjects, quint8(0)),
        {.repeat = Repeat::Never});
    if (!reply && !reply.error().isLostContact())
        FS_CHECK(checkContact(reply));
    if (wasRefused(reply) || (!reply && reply.error().kind == ErrorKind::NoReply))
        line.remember(lacksIt);
    QMap<int, QString> objects;
    for (qsizetype at = countOffset + 1; reply && at + 1 < reply->size(); at += 2 + byteAt(*reply, at + 1))
        objects.insert(byteAt(*reply, at), QString::fromLatin1(reply->mid(at + 2, byteAt(*reply, at + 1))));
    return objects;
}

Result<QString> Driver::readSerial()
{
    return m_link.readSerialNumber().map([](quint32 serial) { return QString::number(serial); });
}

Result<Words> Driver::readMeasurements()
{
    auto words = m_link.readEach(Register::Flow, Register::UserOperatingTime);
    if (!words || isInKnownOrder(*words))
        return words;
    FS_CHECK(m_link.detectByteOrder());
    return m_link.readEach(Register::Flow, Register::UserOperatingTime);
}

Result<Reading> Driver::readLive()
{
    FS_TRY(const Words measurements, readMeasurements());
    FS_TRY(const Words terminals, m_link.read(Register::Input, Register::LoopCurrent));

    Reading reading;
    const auto add = [&](const Words &words, const QStringList &keys) {
        for (const QString &key : keys)
            reading.values.append(
                profile().value(key, decodeParameter(*profile().findParameter(key), words).value));
    };
    add(measurements, {"flow", "velocity", "total_forward", "total_reverse", "total_net",
                       "user_total_forward", "user_total_reverse", "user_total_net"});
    add(terminals, {"loop_current", "input"});
    reading.values.append(profile().value("output_1", terminals.word(Register::Outputs) & 1));
    reading.values.append(profile().value("output_2", terminals.word(Register::Outputs) >> 1 & 1));
    add(measurements, {"operating_time", "user_operating_time"});
    for (LiveValue &value : reading.values) {
        if (value.value.isEmpty())
            value.caveat = Tr::tr("The meter gave no valid number.");
    }

    quint32 unexplained = measurements.word(Register::Status);
    for (const StatusFlag &flag : profile().flags) {
        const quint32 mask = flag.wire["bit"].isDouble() ? 1U << flag.wire["bit"].toInt() : 0;
        if (flag.testMode ? m_testModes.isOn(flag.key) : (unexplained & mask) != 0)
            reading.flags.append(flag);
        unexplained &= ~mask;
    }
    if (unexplained != 0)
        reading.flags.append(profile().flag("undocumented_status"));

    const auto settings = measurements.from(Register::DiameterCopy,
                                            valuesBetween(Register::DiameterCopy, Register::CutoffCopy) + 1);
    reading.configurationChanged = !m_settingsSeen.isEmpty() && settings != m_settingsSeen;
    m_settingsSeen = settings;
    return reading;
}

Result<ParameterValues> Driver::readParameters(const QList<Parameter> &parameters)
{
    if (!std::ranges::all_of(parameters, isCoil))
        FS_CHECK(m_link.detectByteOrder());
    return m_reader.read(parameters);
}

Result<> Driver::writeParameter(const Parameter &parameter, const Value &value)
{
    m_settingsSeen.clear();
    if (isCoil(parameter))
        return writeCoil(parameter, value.toInteger() != 0);
    FS_CHECK(m_link.detectByteOrder());
    if (parameter.type == ValueType::DateTime)
        return writeClock(m_link, parseMeterTime(value.toString()));

    const Register number = firstRegister(parameter);
    const quint32 word = encodeParameter(parameter, value);
    if (number >= Register::Hour && number <= Register::Day)
        return writeClockField(m_link, number, word);
    if (parameter.parameterClass == ParameterClass::Communication)
        return changeLineSetting(m_link, number, word);
    return m_link.write(number, {word});
}

Result<> Driver::writeCoil(const Parameter &parameter, bool on)
{
    const Action *toggle = profile().findAction(parameter.wire["toggle"].toString());
    if (!toggle)
        return m_link.write(coilOf(parameter), on, Repeat::Safe);
    return actions().toggleTo(*toggle, coilOf(parameter), on);
}

Result<ActionResult> Driver::runAction(const Action &action, const Arguments &arguments)
{
    if (action.effect != ActionEffect::Read)
        m_settingsSeen.clear();
    return actions().run(action, arguments);
}

Result<std::unique_ptr<ArchiveReader>> Driver::openArchive(const ArchiveInfo &archive)
{
    return RingReader::open(m_link, profile(),
                            archive.key == "events" ? ArchiveKind::Events : ArchiveKind::Measurements,
                            archive.earlierRecords);
}

} // namespace flowsmith::pem1000
