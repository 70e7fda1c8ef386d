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

void ParameterReader::beginWithFirmware(bool isVersion3)
{
    m_isVersion3 = isVersion3;
    m_ends.clear();
}

Result<> ParameterReader::checkFirmware(const QJsonObject &wire) const
{
    return wire["fromFirmware3"].toBool() && !m_isVersion3 ? fail(notInFirmware()) : Result<>();
}

Result<ParameterValues> ParameterReader::read(const QList<Parameter> &parameters)
{
    ParameterValues values;
    for (const Block &block : blocks()) {
        const auto inBlock = parametersWhere(parameters, [&](const Parameter &parameter) {
            const int number = int(firstRegister(parameter));
            return number >= block.first && number <= block.ends.first();
        });
        if (!inBlock.isEmpty())
            FS_CHECK(readBlock(block, inBlock, values));
    }
    if (const auto coils = parametersWhere(parameters, isCoil); !coils.isEmpty())
        FS_CHECK(readCoils(coils, values));
    return values;
}

Result<> ParameterReader::readCoils(const QList<Parameter> &parameters, ParameterValues &values)
{
    const auto coils = m_link.readAllCoils();
    FS_CHECK(checkContact(coils));
    for (const Parameter &parameter : parameters) {
        const auto state = checkFirmware(parameter.wire).and_then([&] { return coils; });
        values[parameter.key] =
            state ? ParameterValue{int(state->at(int(coilOf(parameter)) - int(Coil::First)))}
                  : ParameterValue::failed(state.error());
    }
    return {};
}

Result<> ParameterReader::readBlock(const Block &block, const QList<Parameter> &parameters,
                                    ParameterValues &values)
{
    // Only the span that is asked for: a block's PIN then stays off the wire.
    const auto words = readSpan(block, firstRegister(std::ranges::min(parameters, {}, firstRegister)),
                                lastRegister(std::ranges::max(parameters, {}, lastRegister)));
    FS_CHECK(checkContact(words));
    for (const Parameter &parameter : parameters) {
        values[parameter.key] = words && words->holds(lastRegister(parameter))
                                    ? decodeParameter(parameter, *words)
                                    : ParameterValue::failed(words ? notInFirmware() : words.error());
    }
    return {};
}

Result<Words> ParameterReader::readSpan(const Block &block, Register first, Register last)
{
    last = std::min(last, m_ends.value(block.first, last));
    if (last < first)
        return Words{first, {}};
    auto words = m_link.read(first, last);
    const int exception = words ? 0 : words.error().meterCode;
    if (exception != modbus::IllegalAddress && exception != modbus::IllegalValue)
        return words;

    const auto shorter = std::ranges::find_if(block.ends, [last](int end) { return end < int(last); });
    if (shorter == block.ends.end())
        return exception == modbus::IllegalAddress ? Result<Words>(Words{first, {}}) : words;
    m_ends[block.first] = Register(*shorter);
    return readSpan(block, first, last);
}

} // namespace flowsmith::pem1000
