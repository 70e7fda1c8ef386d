#pragma once

#include "core/model/traffic.h"

#include <QList>

namespace flowsmith::replay {

/// A request of a trace, and all that came in before the next one.
struct Exchange
{
    QByteArray request; ///< Empty where it held a secret.
    QString meaning;
    QList<TrafficEvent> heard; ///< A reply has no bytes where only its text is given. See TextRequest.

    bool isAnswered() const;
};

/// What a `--trace` file holds. Modbus TCP and HART-IP frames are given as a serial line would carry them.
struct Trace
{
    QList<TrafficEvent> opening; ///< Heard before the first request: all of a trace made by listening.
    QList<Exchange> exchanges;

    /// Lines that are empty or begin with # are skipped.
    static Result<Trace> parse(const QString &text);
    static Result<Trace> load(const QString &path);
};

/// A request without what may differ between two runs, or two kinds of port.
QByteArray essenceOf(const QByteArray &request);

} // namespace flowsmith::replay
