#include "protocols/replay/withheld_text.h"

#include "protocols/etp/dpp_block.h"
#include "protocols/etp/text_link.h"
#include "protocols/link/bytes.h"
#include "protocols/modbus/frame.h"

#include <QRegularExpression>

namespace flowsmith::replay {
namespace {

QString meaningOf(const QByteArray &line)
{
    return etp::traceText(QString::fromLatin1(line), line, Direction::Request);
}

std::optional<TextRequest> overDpp(const QByteArray &request)
{
    const auto block = etp::decodeBlock(request).block;
    if (!block || block->length() != request.size() || block->code != etp::LastText || block->data.isEmpty())
        return std::nullopt;
    const auto frameAnswer = [sent = *block](const QByteArray &answer) {
        QByteArray blocks;
        for (qsizetype first = 0; first < answer.size(); first += etp::mostDataAccepted) {
            const bool isLast = first + etp::mostDataAccepted >= answer.size();
            blocks += etp::encodeBlock({sent.from, sent.to,
                                        quint8((isLast ? etp::LastText : etp::MoreText) | etp::replyBit),
                                        answer.mid(first, etp::mostDataAccepted)});
        }
        return blocks;
    };
    return TextRequest{meaningOf(block->data.chopped(1)), frameAnswer};
}

std::optional<TextRequest> overModbus(const QByteArray &request)
{
    const modbus::Decoded decoded = modbus::decode(modbus::Framing::Rtu, Direction::Request, request);
    if (decoded.status != modbus::Decoded::Status::Complete
        || byteAt(decoded.frame.pdu, 0) != modbus::EtpText)
        return std::nullopt;
    const quint8 unit = decoded.frame.unit;
    const auto frameAnswer = [unit](const QByteArray &answer) {
        return modbus::encode(modbus::Framing::Rtu, {unit, bigEndian(quint8(modbus::EtpText)) + answer});
    };
    return TextRequest{QString("Modbus %1: ").arg(unit) + meaningOf(decoded.frame.pdu.mid(1)), frameAnswer};
}

} // namespace

std::optional<TextRequest> TextRequest::of(const QByteArray &request)
{
    if (auto text = overDpp(request))
        return text;
    if (auto text = overModbus(request))
        return text;
    if (request.endsWith('\r'))
        return TextRequest{meaningOf(request), [](const QByteArray &answer) { return answer; }};
    return std::nullopt;
}

QString withheldText(const QString &meaning)
{
    static const QRegularExpression form(R"(\A((?:Modbus \d+: )?ETP .*) \(\d+ bytes withheld\)\z)");
    return form.match(meaning).captured(1);
}

QByteArray answerIn(const QString &text)
{
    static const QRegularExpression secretSetting(R"(\w{5}\s*=\*\*\*(,|\r\n)?)");
    const QByteArray answer = fromPrintable(text.section("ETP ", 1));
    return answer == "***" ? QByteArray() : QString::fromLatin1(answer).remove(secretSetting).toLatin1();
}

} // namespace flowsmith::replay
