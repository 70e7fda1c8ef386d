#include "protocols/link/bytes.h"

#include <QRegularExpression>

namespace flowsmith {

QString toHexText(QByteArrayView bytes)
{
    return QString::fromLatin1(bytes.toByteArray().toHex(' ').toUpper());
}

Result<QByteArray> parseHex(const QString &text)
{
    static const QRegularExpression separators(R"((?:0[xX]|[\s,:\[\]-])+)");
    static const QRegularExpression digits("^[0-9A-Fa-f]+$");
    QByteArray bytes;
    for (const QString &word : text.split(separators, Qt::SkipEmptyParts)) {
        if (word.size() % 2 != 0 || !digits.match(word).hasMatch())
            return fail(ErrorKind::BadInput,
                        Tr::tr("\"%1\" is not made of pairs of hex digits.").arg(word.left(40)));
        bytes += QByteArray::fromHex(word.toLatin1());
    }
    if (bytes.isEmpty())
        return fail(ErrorKind::BadInput, Tr::tr("Give the bytes in hex, such as 01 03 00 00."));
    return bytes;
}

QString printable(QByteArrayView bytes)
{
    QString text;
    for (const char c : bytes) {
        if (c == '\r' || c == '\n')
            text += c == '\r' ? "\\r" : "\\n";
        else if (c < ' ' || c > '~')
            text += "\\x" + toHexText(QByteArrayView(&c, 1));
        else
            text += QLatin1Char(c);
    }
    return text;
}

bool isMangledText(QByteArrayView line)
{
    const auto isControl = [](char byte) { return quint8(byte) < ' '; };
    const auto isSign = [](char byte) { return quint8(byte) > '~'; };
    return std::ranges::any_of(line, isControl) || std::ranges::count_if(line, isSign) > 2;
}

QByteArray fromPrintable(const QString &text)
{
    static const QRegularExpression piece(R"(\\x([0-9A-F]{2})|\\([rn])|.)");
    QByteArray bytes;
    for (const auto &match : piece.globalMatch(text)) {
        if (match.hasCaptured(1))
            bytes += QByteArray::fromHex(match.captured(1).toLatin1());
        else if (match.hasCaptured(2))
            bytes += match.captured(2) == 'r' ? '\r' : '\n';
        else
            bytes += match.captured().toLatin1();
    }
    return bytes;
}

} // namespace flowsmith
