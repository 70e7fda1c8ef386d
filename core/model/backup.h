#pragma once

#include "core/model/description_stamp.h"
#include "core/model/meter_driver.h"

namespace flowsmith {

struct BackupEntry
{
    QString ref;
    /// With its unit and a choice's label filled in, so that the file speaks for itself.
    ParameterValue held;
    Value replacedBy; ///< In an undo backup: what the restore was to write in its place.
};

/// A meter's configuration at one moment.
struct Backup
{
    Identity identity;
    QDateTime time;
    QMap<QString, BackupEntry> entries; ///< By key.
    QString note;                       ///< What a backup of this meter cannot hold.
    bool partial = false;               ///< A terminal capture: what it leaves out says nothing.
    bool holdsSecrets = false;
    DescriptionStamp description;

    void put(const Parameter &parameter, ParameterValue value);
    ParameterValue value(const QString &key) const { return entries.value(key).held; }

    /// Of the entries that hold a value.
    qint64 valueCount() const;

    /// The entries' parameters: first the profile's, in its order, then those that it lacks.
    QList<Parameter> parameters(const Profile &profile) const;
};

} // namespace flowsmith
