#pragma once

#include "protocols/etp/date_format.h"
#include "protocols/etp/master.h"
#include "protocols/meters/millennium/model.h"

namespace flowsmith::millennium {

/// Stands in a backup for the settings that no manual names, where they could not be listed.
Parameter furtherSettings();

/// The parameters that have an ETP mnemonic, over any protocol.
class Settings
{
public:
    Settings(etp::Master &master, Model model)
        : m_master(master)
        , m_model(model)
        , m_profile(profileOf(model))
    {}

    Result<ParameterValues> read(const QList<Parameter> &parameters);
    /// Takes what it can from CFLST, and adds the names there or in CLIST that the profile lacks. Where a
    /// model has such settings and neither list tells them all, the problem of furtherSettings() says so.
    Result<ParameterValues> readListed(const QList<Parameter> &parameters);
    Result<ParameterValue> readOne(const QString &key);
    Result<Limits> limits(const Parameter &parameter);
    Result<> write(const Parameter &parameter, const Value &value, etp::LineKind kind = etp::LineKind::Write);

    /// Unsupported while the data logger is off.
    Result<etp::DateFormat> dateFormat();

    /// Drops what the converter's answers have shown of its names and formats.
    void forgetFirmware();

    static Result<Value> normalize(const Parameter &parameter, const Value &value);

private:
    // In settings_lists.cpp.
    Result<bool> takeConfigurationList(ParameterValues &values, QList<Parameter> &parameters);
    Result<QStringList> readCommandList(const ParameterValues &values, const QList<Parameter> &parameters);
    Result<> takeCommandList(ParameterValues &values, const QList<Parameter> &parameters);

    Result<> askInto(ParameterValues &values, QList<Parameter> parameters);
    Result<> addUnits(ParameterValues &values, const QList<Parameter> &parameters);
    Result<ParameterValue> interpret(const Parameter &parameter, const QString &text);
    Result<QString> withoutUnit(const Parameter &parameter, const QString &text);
    Result<Limits> flowUnitsByManual();
    bool isExpected(const Parameter &parameter) const;
    QString spelling(const Parameter &parameter) const
    {
        return m_spellings.value(parameter.key, parameter.ref);
    }

    etp::Master &m_master;
    Model m_model;
    const Profile &m_profile;
    QHash<QString, QString> m_spellings; ///< By key, where the converter answers to an alias.
    QSet<QString> m_missing;             ///< Keys that it answers under no spelling.
    QHash<QString, double> m_rangeSteps; ///< By key: the last digit of the range that it has told.
    std::optional<etp::DateFormat> m_dateFormat;
};

} // namespace flowsmith::millennium
