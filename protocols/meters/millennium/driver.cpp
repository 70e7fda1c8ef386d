#include "protocols/meters/millennium/driver.h"

#include "protocols/etp/text.h"
#include "protocols/link/bytes.h"
#include "protocols/meters/millennium/batches.h"
#include "protocols/meters/millennium/cflst.h"
#include "protocols/meters/millennium/line_change.h"
#include "protocols/meters/millennium/text_access.h"
#include "protocols/meters/millennium/text_logs.h"

namespace flowsmith::millennium {
namespace {

bool isEtpText(const QString &request)
{
    return !parseHex(request).has_value();
}

Error notAConverter(const QString &greeting)
{
    return {ErrorKind::Unsupported,
            Tr::tr("\"%1\" is no Millennium or McCrometer converter.").arg(greeting.left(60))};
}

} // namespace

Result<Identity> Driver::identify()
{
    m_master.forgetNames();
    if (m_settings)
        m_settings->forgetFirmware();
    FS_TRY(const etp::Answer answer, m_master.greet());
    FS_TRY(const QString greeting, answer);
    const auto converter = parseModelAndSoftware(greeting);
    if (!converter)
        return fail(notAConverter(greeting));
    const auto serial = m_master.askOne({.command = "SRNUM?"});
    FS_CHECK(checkContact(serial));

    // An open archive reader refers to these, so they stay. The session notices another meter.
    if (!m_process) {
        m_model = converter->model;
        m_settings = std::make_unique<Settings>(m_master, *m_model);
        FS_CHECK(openProcessAccess());
    }
    return Identity{"millennium", converter->name, serial.value_or(QString()).trimmed(), converter->firmware};
}

Result<QString> Driver::readSerial()
{
    FS_TRY(const QString text, m_master.askWithGreeting("SRNUM?"));
    const QStringList fields = text.split(',');
    const auto greeting = std::ranges::find_if(
        fields, [](const QString &field) { return parseModelAndSoftware(field).has_value(); });
    if (greeting == fields.end() && !etp::parseResultCode(fields.last()))
        return fail(notAConverter(text));
    // A converter may keep its model to itself too. Then only the count tells which answer is which.
    const QString serial = fields.value(std::min(greeting - fields.begin(), fields.size() - 1) - 1);
    return etp::parseResultCode(serial) ? QString() : serial.trimmed();
}

Result<Reading> Driver::readLive()
{
    FS_TRY(Reading reading, m_process->readLive());
    for (LiveValue &value : reading.values) {
        if (value.value.isEmpty() && value.caveat.isEmpty())
            value.caveat = Tr::tr("The meter gave no valid number.");
    }
    return reading;
}

Result<> Driver::openProcessAccess()
{
    const QString &protocol = m_channel.connection().protocol;
    if (protocol == "modbus-rtu") {
        m_process = std::make_unique<ModbusAccess>(m_channel, *m_model, m_master, *m_settings);
        return {};
    }
    if (protocol == "htp") {
        m_process = std::make_unique<TextAccess>(*m_model, *m_settings);
        return {};
    }
    FS_TRY(m_process, BcpAccess::open(m_channel, *m_model));
    return {};
}

const Profile &Driver::profile() const
{
    return m_model ? profileOf(*m_model) : builtInProfile("millennium");
}

Result<ParameterValues> Driver::read(const QList<Parameter> &parameters, ReadSettings readSettings)
{
    QList<Parameter> batches;
    QList<Parameter> settings;
    std::ranges::partition_copy(parameters, std::back_inserter(batches), std::back_inserter(settings),
                                isBatchParameter);
    const QString further = furtherSettings().key;
    const bool asksForFurther =
        settings.removeIf([&](const Parameter &one) { return one.key == further; }) > 0;
    FS_TRY(ParameterValues values, std::invoke(readSettings, *m_settings, settings));
    if (asksForFurther)
        values[further] = ParameterValue::failed(etp::Master::unknownName().error());
    FS_TRY(const ParameterValues memories, readBatchParameters(*m_process, batches));
    values.insert(memories);
    return values;
}

Result<ParameterValues> Driver::readParameters(const QList<Parameter> &parameters)
{
    return read(parameters, &Settings::read);
}

Result<ParameterValues> Driver::readConfiguration(const QList<Parameter> &parameters)
{
    return read(parameters, &Settings::readListed);
}

std::optional<Parameter> Driver::unlistedParameter(const QString &key) const
{
    return key == furtherSettings().key ? furtherSettings() : listedParameter(profile(), key.toUpper());
}

Result<Limits> Driver::limits(const Parameter &parameter)
{
    return isBatchParameter(parameter) ? parameter.limits : m_settings->limits(parameter);
}

Result<Value> Driver::normalize(const Parameter &parameter, const Value &value) const
{
    return isBatchParameter(parameter) ? normalizeBatchValue(parameter, value)
                                       : Settings::normalize(parameter, value);
}

Result<> Driver::writeParameter(const Parameter &parameter, const Value &value)
{
    if (isBatchParameter(parameter))
        return writeBatchParameter(*m_process, parameter, value);
    if (!parameter.wire.contains("follow") && parameter.key != "access_code")
        return m_settings->write(parameter, value);
    const QString protocol = m_channel.connection().protocol;
    FS_CHECK(writeAndFollow(m_channel, m_master, *m_settings, parameter, value));
    return protocol == m_channel.connection().protocol ? Result<>() : openProcessAccess();
}

Result<std::unique_ptr<ArchiveReader>> Driver::openArchive(const ArchiveInfo &archive)
{
    FS_TRY(auto reader, m_process->openBinaryArchive(archive));
    if (reader)
        return reader;
    return openTextLog(m_master, *m_settings, *m_model, m_channel.clock(), archive);
}

Result<bool> Driver::rawOnlyReads(const QString &request) const
{
    if (isEtpText(request) || (!bcp() && !modbus()))
        return etp::lineOnlyReads(request.trimmed());
    const QByteArray bytes = *parseHex(request);
    const quint8 code = byteAt(bytes, 0);
    if (modbus() && code == modbus::EtpText)
        return fail(ErrorKind::BadInput, Tr::tr("Type ETP commands as text."));
    if (modbus())
        return modbus::Master::typedOnlyReads(request);
    if (!etp::isUserCommand(code) || bytes.size() > etp::mostDataSent) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr(
                "Give one of the BCP commands 00 to 03, 08, 0B, 0C and 0E, then its data. The others are reserved for the maker."));
    }
    return etp::onlyReads(code, bytes.mid(1));
}

Result<QString> Driver::sendRaw(const QString &request)
{
    FS_TRY(const bool onlyReads, rawOnlyReads(request));
    if (isEtpText(request))
        return m_master.sendLine(request.trimmed(),
                                 onlyReads ? etp::LineKind::Measurement : etp::LineKind::Command);
    return bcp() ? bcp()->sendTyped(*parseHex(request)) : modbus()->master().exchangeTyped(request);
}

QString Driver::maskRaw(const QString &request) const
{
    return etp::maskSecrets(request);
}

} // namespace flowsmith::millennium
