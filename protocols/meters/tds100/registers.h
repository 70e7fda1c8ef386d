#pragma once

#include "protocols/meters/tds100/field.h"
#include "protocols/modbus/master.h"

namespace flowsmith::tds100 {

/// Whether the keypad's password is among these registers.
bool holdsSecret(const Span &span);

/// What a set of reads gave.
class RegisterImage
{
public:
    void store(const Span &span, Result<QByteArray> bytes) { m_reads.append({span, std::move(bytes)}); }
    /// Of a span that was asked for.
    Result<QByteArray> bytes(const Span &span) const;

private:
    QList<std::pair<Span, Result<QByteArray>>> m_reads;
};

/// The meter's registers by their printed numbers. Keeps to the framing's read limit, and keeps
/// passwords out of the trace.
class Registers
{
public:
    explicit Registers(Channel &channel);

    int mostPerRead() const;
    /// In as many requests as it takes, so for no number that is still counting.
    Result<QByteArray> read(const Span &span);
    /// Joins neighbours into one request. A refusal belongs to its span; only a failing line fails the call.
    Result<RegisterImage> gather(QList<Span> spans);
    /// A register at a time, for firmware that refuses function 16.
    Result<> write(int first, const QByteArray &bytes, modbus::Options options = {});

    /// For `raw`.
    Result<QString> exchangeTyped(const QString &hex);
    static bool typedHoldsSecret(const QString &hex);

private:
    Result<> readTogether(const QList<Span> &members, RegisterImage &image);

    modbus::Master m_master;
    bool m_takesBlocks = true;
};

} // namespace flowsmith::tds100
