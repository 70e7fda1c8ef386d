#include "protocols/mbus/master.h"

#include "protocols/link/bcd.h"
#include "protocols/link/bytes.h"
#include "protocols/mbus/explain.h"

#include <QRegularExpression>
#include <QScopeGuard>

namespace flowsmith::mbus {
namespace {

constexpr int idDigits = 8;
constexpr int mostTelegrams = 32;
/// After more noise, a lone E5 is more likely a part of it than the confirmation of a write.
constexpr qsizetype mostNoiseBeforeAck = 4;

Match matchReply(const Frame &sent, bool anySender, QByteArrayView bytes)
{
    const Decoded decoded = decode(bytes);
    if (decoded.status == Decoded::Status::NeedMore)
        return Match::needMore();
    if (decoded.status != Decoded::Status::Complete)
        return Match::garbage(decoded.length);
    const Frame &reply = decoded.frame;
    const quint8 asked = sent.control & ~frameCountBit;
    const bool isOurs = reply.kind == Frame::Kind::Ack
                            ? asked != ReqUd2
                            : reply.kind == Frame::Kind::Long && !(reply.control & fromMasterBit)
                                  && (asked == ReqUd2 || asked == ReqUd1)
                                  && (reply.address == sent.address || anySender);
    return isOurs ? Match::reply(decoded.length) : Match::foreign(decoded.length);
}

QByteArray layoutOf(const Telegram &telegram)
{
    QByteArray heads;
    for (const Record &record : telegram.records)
        heads += record.head;
    return heads;
}

} // namespace

Result<Address> Address::parse(const QString &typed)
{
    static const QRegularExpression secondary(R"(^([0-9A-F]{8}){1,2}\z)",
                                              QRegularExpression::CaseInsensitiveOption);
    if (secondary.match(typed).hasMatch()) {
        const QByteArray bytes = QByteArray::fromHex(typed.toLatin1().leftJustified(2 * idDigits, 'F'));
        return Address{selectedAddress, bcd::reversed(bytes.left(4)) + bytes.mid(4)};
    }
    bool ok = false;
    const int primary = typed.toInt(&ok);
    if (ok && primary >= 0 && (primary <= highestPrimaryAddress || primary == anyAddress))
        return Address{quint8(primary)};
    return fail(
        ErrorKind::BadInput,
        Tr::tr("\"%1\" is no M-Bus address. Give 0 to 250, 254 for the only meter on the line, or the eight "
               "digits of the identification number with F for any digit.")
            .arg(typed));
}

Result<Frame> Master::exchange(const Frame &frame, Repeat repeat)
{
    const LineSettings &line = m_channel.connection().line;
    const bool anySender = frame.address >= selectedAddress || m_sequence == Sequence::Probing;
    // Silence is the usual answer in a search, so no late reply is waited for there.
    const Request request{
        .bytes = encode(frame),
        .match = [frame, anySender](QByteArrayView bytes) { return matchReply(frame, anySender, bytes); },
        .explain = [](QByteArrayView bytes, Direction) { return describe(decode(bytes).frame); },
        .toleratesDouble = [](QByteArrayView bytes) { return decode(bytes).frame.kind == Frame::Kind::Ack; },
        .station = m_searching ? QByteArray() : "mbus" + bigEndian(frame.address),
        .gap = line.transferTime(3),
        // The standard allows 330 bit times and 50 ms.
        .replyTime = std::max<Duration>(m_replyTime, line.transferTime(33) + 50ms),
        .longestReply = 261,
        .repeat = repeat,
        .mostNoiseBefore =
            frame.kind == Frame::Kind::Long && !m_searching ? mostNoiseBeforeAck : Request().mostNoiseBefore};
    FS_TRY(const QByteArray reply, m_channel.transact(request));
    return decode(reply).frame;
}

/// A retry keeps the frame count bit, which tells the meter to repeat itself; a success turns it over.
Result<Frame> Master::exchangeCounted(Frame frame, Repeat repeat)
{
    frame.control |= m_frameCount ? frameCountBit : 0;
    auto reply = exchange(frame, repeat);
    if (reply)
        m_frameCount = !m_frameCount;
    return reply;
}

Result<> Master::select(const QByteArray &secondary)
{
    FS_CHECK(exchange({Frame::Kind::Long, SndUd, selectedAddress, bigEndian(quint8(Selection)) + secondary}));
    m_selected = true;
    m_frameCount = true;
    return {};
}

Result<> Master::deselect()
{
    if (std::exchange(m_selected, false))
        FS_CHECK(exchange({Frame::Kind::Short, SndNke, selectedAddress}));
    return {};
}

Result<> Master::resetLink()
{
    FS_TRY(const Address meter, address());
    if (!meter.secondary.isEmpty())
        FS_CHECK(select(meter.secondary));
    FS_CHECK(exchange({Frame::Kind::Short, SndNke, meter.primary}));
    m_selected = false;
    m_frameCount = true;
    m_sequence = Sequence::InStep;
    return {};
}

Result<Telegram> Master::requestData(quint8 primary)
{
    FS_TRY(const Frame reply, exchangeCounted({Frame::Kind::Short, ReqUd2, primary}));
    // A reply that cannot be parsed is the meter's fault, not the user's.
    return parseTelegram(reply).map_error([](Error error) {
        error.kind = error.kind == ErrorKind::BadInput ? ErrorKind::Refused : error.kind;
        return error;
    });
}

Result<Telegram> Master::read()
{
    FS_TRY(const Address meter, address());
    const Sequence before = m_sequence;
    if (!meter.secondary.isEmpty()) {
        // Another session on this line may have selected another meter since.
        FS_CHECK(select(meter.secondary));
    } else if (before == Sequence::MidTelegrams
               || (before == Sequence::Unopened && m_opening == Opening::ResetLink)) {
        FS_CHECK(resetLink());
    } else if (before != Sequence::InStep) {
        // With the frame count bit unknown, the first answer may be an old one repeated, even one
        // from before a change of address.
        m_sequence = Sequence::Probing;
        const auto probe = requestData(meter.primary);
        m_sequence = Sequence::Unsure;
        FS_CHECK(checkContact(probe));
        if (probe && probe->moreFollow())
            FS_CHECK(resetLink());
    }
    m_sequence = before == Sequence::MidTelegrams ? before : Sequence::Unsure;
    FS_TRY(Telegram all, requestData(meter.primary));
    m_sequence = all.moreFollow() ? Sequence::MidTelegrams : Sequence::InStep;
    // Some meters always announce more, and then start over.
    const QByteArray firstLayout = layoutOf(all);
    int count = 1;
    for (bool more = all.moreFollow(); more && count < mostTelegrams; ++count) {
        FS_TRY(const Telegram next, requestData(meter.primary));
        if (layoutOf(next) == firstLayout)
            break;
        all.records += next.records;
        more = next.moreFollow();
    }
    return all;
}

Result<Frame> Master::readAlarm()
{
    FS_TRY(const Address meter, address());
    if (!meter.secondary.isEmpty())
        FS_CHECK(select(meter.secondary));
    m_sequence = Sequence::Unsure;
    return exchangeCounted({Frame::Kind::Short, ReqUd1, meter.primary});
}

Result<> Master::send(const QByteArray &payload)
{
    if (payload.size() > longestPayload)
        return fail(ErrorKind::BadInput,
                    Tr::tr("An M-Bus frame holds at most %1 bytes.").arg(longestPayload));
    FS_TRY(const Address meter, address());
    if (!meter.secondary.isEmpty())
        FS_CHECK(select(meter.secondary));
    // Meters differ in whether sending and requesting share one frame count bit.
    m_sequence = Sequence::Unsure;
    FS_CHECK(exchangeCounted({Frame::Kind::Long, SndUd, meter.primary, payload}, Repeat::Never));
    return {};
}

Result<QList<Telegram>> Master::search()
{
    const auto retries = std::exchange(m_channel.connection().retries, 0);
    m_searching = true;
    const auto restore = qScopeGuard([&] {
        m_channel.connection().retries = retries;
        m_searching = false;
    });
    QList<Telegram> found;
    FS_CHECK(searchBelow({}, found));
    // The last selection has as a rule matched nobody, so that silence here is no fault.
    if (const auto ended = deselect(); !ended && ended.error().kind != ErrorKind::NoReply)
        return fail(ended.error());
    m_sequence = Sequence::Unsure;
    return found;
}

Result<> Master::searchBelow(const QString &digits, QList<Telegram> &found)
{
    FS_TRY(const Address pattern, Address::parse(digits.leftJustified(idDigits, 'F')));
    const auto selected = select(pattern.secondary);
    if (!selected && selected.error().kind == ErrorKind::NoReply)
        return {};
    const auto telegram = selected.and_then([&] { return requestData(selectedAddress); });
    if (telegram) {
        found.append(*telegram);
        return {};
    }
    const ErrorKind kind = telegram.error().kind;
    if (telegram.error().endsConversation() && kind != ErrorKind::Garbled && kind != ErrorKind::NoReply)
        return fail(telegram.error());
    if (digits.size() == idDigits) {
        // Two meters share this number, or its meter cannot be read.
        found.append({.id = digits});
        constexpr int mostMeters = 1000;
        return found.size() < mostMeters ? Result<>() : fail(telegram.error());
    }
    for (char digit = '0'; digit <= '9'; ++digit)
        FS_CHECK(searchBelow(digits + digit, found));
    return {};
}

} // namespace flowsmith::mbus
