#include "protocols/replay/trace.h"

#include "core/files/text_file.h"
#include "protocols/hart/frame.h"
#include "protocols/link/bytes.h"
#include "protocols/modbus/frame.h"
#include "protocols/replay/withheld_text.h"

#include <QRegularExpression>

namespace flowsmith::replay {
namespace {

using Kind = TrafficEvent::Kind;

std::optional<TrafficEvent> parseEvent(const QString &line)
{
    static const QRegularExpression form(R"(\A(\S+) +([a-z]+)((?: +[0-9A-Fa-f]{2}\b)*+)\s*(?:\| ?(.*))?\z)");
    const auto match = form.match(line);
    const auto kind = trafficKindNames.parse(match.captured(2));
    const QDateTime time = QDateTime::fromString(match.captured(1), Qt::ISODateWithMs);
    if (!kind || !time.isValid())
        return std::nullopt;
    return TrafficEvent{time, *kind, QByteArray::fromHex(match.captured(3).toLatin1()), match.captured(4)};
}

std::optional<modbus::Frame> wholeTcpFrame(const QByteArray &bytes)
{
    const modbus::Decoded decoded = modbus::decode(modbus::Framing::Tcp, Direction::Request, bytes);
    const bool isWhole =
        decoded.status == modbus::Decoded::Status::Complete && decoded.length == bytes.size();
    return isWhole ? std::optional(decoded.frame) : std::nullopt;
}

/// Keeps the reply alone: what else a gateway sent means nothing without its transaction ids.
void fromModbusTcp(Exchange &exchange)
{
    const auto request = wholeTcpFrame(exchange.request);
    if (!request || !exchange.meaning.startsWith("Modbus"))
        return;
    exchange.request = modbus::encode(modbus::Framing::Rtu, *request);
    exchange.heard.removeIf([](const TrafficEvent &event) {
        return event.kind != Kind::Received || !wholeTcpFrame(event.bytes);
    });
    for (TrafficEvent &event : exchange.heard)
        event.bytes =
            modbus::encode(modbus::Framing::Rtu, wholeTcpFrame(event.bytes).value_or(modbus::Frame()));
}

/// A gateway leaves the preambles out, and has a master bit of its own.
void fromHartIp(Exchange &exchange)
{
    constexpr int usualPreambles = 5;
    const hart::Decoded request = hart::decode(exchange.request);
    if (!exchange.meaning.startsWith("HART") || exchange.request.startsWith('\xFF')
        || request.status != hart::Decoded::Status::Complete)
        return;
    exchange.request = hart::encode(request.frame, usualPreambles);
    for (TrafficEvent &event : exchange.heard) {
        hart::Decoded reply = hart::decode(event.bytes);
        if (event.kind != Kind::Received || reply.status != hart::Decoded::Status::Complete)
            continue;
        reply.frame.master = request.frame.master;
        event.bytes = hart::encode(reply.frame, usualPreambles);
    }
}

} // namespace

bool Exchange::isAnswered() const
{
    return std::ranges::find(heard, Kind::Received, &TrafficEvent::kind) != heard.end();
}

Result<Trace> Trace::parse(const QString &text)
{
    Trace trace;
    const QStringList lines = text.split('\n');
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const QString line = lines[index].trimmed();
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const std::optional<TrafficEvent> event = parseEvent(line);
        // A program that was killed leaves half a line at the end.
        if (!event && index > 0 && index == lines.size() - 1)
            break;
        if (!event) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Line %1 is not a line of a trace, which has a time, a word such as "
                               "tx or rx, and bytes in hex.")
                            .arg(index + 1));
        }
        if (event->kind == Kind::Sent)
            trace.exchanges.append({event->bytes, event->meaning});
        else if (!event->bytes.isEmpty()
                 || (!trace.exchanges.isEmpty() && event->kind == Kind::Received
                     && !answerIn(withheldText(event->meaning)).isEmpty()))
            (trace.exchanges.isEmpty() ? trace.opening : trace.exchanges.last().heard).append(*event);
    }
    if (trace.opening.isEmpty() && trace.exchanges.isEmpty())
        return fail(ErrorKind::BadInput, Tr::tr("The trace holds no frames."));
    for (Exchange &exchange : trace.exchanges) {
        fromModbusTcp(exchange);
        fromHartIp(exchange);
    }
    return trace;
}

Result<Trace> Trace::load(const QString &path)
{
    FS_TRY(const QString text, readTextFile(path));
    return parse(text).map_error([&](const Error &error) { return error.about(path); });
}

QByteArray essenceOf(const QByteArray &request)
{
    const hart::Decoded decoded = hart::decode(request, hart::fewestPreambles);
    const bool isHart = decoded.status == hart::Decoded::Status::Complete && decoded.length == request.size();
    return isHart ? hart::encode(decoded.frame) : request;
}

} // namespace flowsmith::replay
