#pragma once

#include "core/model/error.h"

#include <QByteArray>
#include <QtEndian>

namespace flowsmith {

/// The big-endian number at an offset. Past the end it is zero: check a frame's length first.
template <typename Number>
Number bigEndianAt(QByteArrayView bytes, qsizetype offset)
{
    if (offset < 0 || offset + qsizetype(sizeof(Number)) > bytes.size())
        return {};
    return qFromBigEndian<Number>(bytes.data() + offset);
}

inline quint8 byteAt(QByteArrayView bytes, qsizetype offset)
{
    return bigEndianAt<quint8>(bytes, offset);
}

/// The numbers one after another, each as wide as its type, most significant byte first.
template <typename... Numbers>
QByteArray bigEndian(Numbers... numbers)
{
    QByteArray bytes((sizeof(Numbers) + ...), '\0');
    char *next = bytes.data();
    ((qToBigEndian<Numbers>(numbers, next), next += sizeof(Numbers)), ...);
    return bytes;
}

/// "01 03 0A"
QString toHexText(QByteArrayView bytes);
/// Takes pairs of digits with or without spaces, commas, colons, dashes, brackets and "0x".
Result<QByteArray> parseHex(const QString &text);
/// Text for a trace, with control characters written as \r, \n and \xNN.
QString printable(QByteArrayView bytes);
QByteArray fromPrintable(const QString &text);
/// A sign for a unit or two is text. More of them, or a control character, is what a collision leaves.
bool isMangledText(QByteArrayView line);

} // namespace flowsmith
