#pragma once

#include "core/model/archive.h"
#include "core/model/error.h"

namespace flowsmith::millennium {

/// The manual does not say in which order a log lies in the converter, so this goes by the times.
QList<ArchiveRecord> newestFirst(QList<ArchiveRecord> inSlotOrder);

/// A new record can move all others by one slot. A log that is read whole is then read again, up to this
/// often.
inline constexpr int mostPassesOverLog = 12;

Error logKeepsMoving();

} // namespace flowsmith::millennium
