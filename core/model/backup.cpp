#include "core/model/backup.h"

#include "core/model/parameter_text.h"

namespace flowsmith {

void Backup::put(const Parameter &parameter, ParameterValue value)
{
    holdsSecrets = holdsSecrets || (parameter.isSecret() && !value.problem);
    // A label in a capture is the converter's word on what a number means, so none is made up.
    if (!value.problem && !partial) {
        value.unit = valueUnit(parameter, value);
        const QString text = valueText(parameter, value);
        value.label = text == value.value.toString() ? QString() : text;
    }
    const QString ref = value.ref.isEmpty() ? parameter.ref : value.ref;
    entries.insert(parameter.key, {ref, std::move(value)});
}

qint64 Backup::valueCount() const
{
    return std::ranges::count_if(entries, [](const BackupEntry &entry) { return !entry.held.problem; });
}

QList<Parameter> Backup::parameters(const Profile &profile) const
{
    QList<Parameter> result;
    QMap<QString, BackupEntry> unlisted = entries;
    for (const Parameter &parameter : profile.parameters) {
        if (unlisted.remove(parameter.key) > 0)
            result.append(parameter);
    }
    for (const auto &[key, entry] : unlisted.asKeyValueRange()) {
        const DescriptionStamp::Row row = description.rows.value(key, {key});
        result.append({.key = key,
                       .ref = entry.ref,
                       .label = row.label,
                       .type = entry.held.value.isNumber() ? ValueType::Real : ValueType::Text,
                       .parameterClass = row.parameterClass});
    }
    return result;
}

} // namespace flowsmith
