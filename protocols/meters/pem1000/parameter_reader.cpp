#include "protocols/meters/pem1000/parameter_reader.h"

#include "protocols/meters/pem1000/coding.h"

namespace flowsmith::pem1000 {
namespace {

Error notInFirmware()
{
    return {ErrorKind::Unsupported, Tr::tr("This meter's firmware is too old to have it.")};
}

template <typename Predicate>
QList<Parameter> parametersWhere(const QList<Parameter> &parameters, Predicate predicate)
{
    QList<Parameter> chosen;
    std::ranges::copy_if(parameters, std::back_inserter(chosen), predicate);
    return chosen;
}

} // namespace

void ParameterReader::beginWithFirmware(const FirmwareVersion &firmware)
{
    m_firmware = firmware;
    m_absent.clear();
}

Result<> ParameterReader::checkFirmware(const QJsonObject &wire) const
{
    return wire["fromFirmware3"].toBool() && m_firmware < firmware3 ? fail(notInFirmware()) : Result<>();
}

Result<ParameterValues> ParameterReader::read(const QList<Parameter> &parameters)
{
    ParameterValues values;
    QList<Parameter> wanted;
    for (const Parameter &parameter : parameters) {
        if (m_absent.contains(parameter.key) || !checkFirmware(parameter.wire))
            values[parameter.key] = ParameterValue::failed(notInFirmware());
        else
            wanted.append(parameter);
    }
    std::ranges::stable_sort(wanted, {}, firstRegister);
    for (const Block &block : blocks()) {
        const auto isInBlock = [&](const Parameter &parameter) {
            return int(firstRegister(parameter)) >= block.first
                   && int(firstRegister(parameter)) <= block.last;
        };
        FS_CHECK(readAround(parametersWhere(wanted, isInBlock), values));
    }
    FS_CHECK(readAround(parametersWhere(wanted, isCoil), values));
    return values;
}

/// Only the span that is asked for: a block's PIN then stays off the wire.
Result<> ParameterReader::readAtOnce(const Neighbours &parameters, ParameterValues &values)
{
    if (isCoil(parameters.first())) {
        const Coil first = coilOf(parameters.first());
        FS_TRY(const QList<bool> states, m_link.read(first, coilOf(parameters.last())));
        for (const Parameter &parameter : parameters)
            values[parameter.key] = {int(states.at(int(coilOf(parameter)) - int(first)))};
        return {};
    }
    FS_TRY(const Words words, m_link.read(firstRegister(parameters.first()),
                                          lastRegister(std::ranges::max(parameters, {}, lastRegister)),
                                          splitAmong(parameters.size())));
    for (const Parameter &parameter : parameters)
        values[parameter.key] = decodeParameter(parameter, words);
    return {};
}

Result<> ParameterReader::readAround(const Neighbours &parameters, ParameterValues &values)
{
    const Result<> read = parameters.isEmpty() ? Result<>() : readAtOnce(parameters, values);
    if (isTooLongForLine(read)) {
        FS_CHECK(readAround(parameters.first(parameters.size() / 2), values));
        return readAround(parameters.sliced(parameters.size() / 2), values);
    }
    FS_CHECK(checkContact(read));
    if (read)
        return {};
    // One damaged memory cell fails every read that covers it.
    const bool mayBeHole = deniesRegister(read.error()) || read.error().meterCode == modbus::DeviceFailure;
    if (parameters.size() == 1 || !mayBeHole) {
        for (const Parameter &parameter : parameters)
            noteRefusal(parameter, read.error(), values);
        return {};
    }
    // The likeliest cause is a block that ends earlier in this firmware.
    qsizetype required = parameters.size();
    while (required > 0 && mayLack(m_firmware, firstRegister(parameters[required - 1])))
        --required;
    const bool hasOptionalEnd = required < parameters.size();
    const qsizetype split = hasOptionalEnd ? required : parameters.size() / 2;
    FS_CHECK(readAround(parameters.first(split), values));
    return hasOptionalEnd ? readOptional(parameters.sliced(split), values)
                          : readAround(parameters.sliced(split), values);
}

/// Firmware added to its blocks at their ends, so behind the first that is missing there is nothing.
Result<> ParameterReader::readOptional(const Neighbours &parameters, ParameterValues &values)
{
    bool hasEnded = false;
    for (const Parameter &parameter : parameters) {
        if (hasEnded) {
            m_absent.insert(parameter.key);
            values[parameter.key] = ParameterValue::failed(notInFirmware());
        } else {
            FS_CHECK(readAround({parameter}, values));
            hasEnded = m_absent.contains(parameter.key);
        }
    }
    return {};
}

void ParameterReader::noteRefusal(const Parameter &parameter, const Error &refusal, ParameterValues &values)
{
    if (deniesRegister(refusal) && mayLack(m_firmware, firstRegister(parameter))) {
        m_absent.insert(parameter.key);
        values[parameter.key] = ParameterValue::failed(notInFirmware());
        return;
    }
    values[parameter.key] =
        ParameterValue::failed(Error{ErrorKind::Refused, refusal.message, refusal.meterCode}.about(
            Tr::tr("This firmware should have it, but the meter does not give it")));
}

} // namespace flowsmith::pem1000
