#include "core/jobs/meter_session.h"

#include "core/model/parameter_text.h"

#include <QDir>
#include <cmath>

namespace flowsmith {
namespace {

QString userName()
{
    for (const char *variable : {"USER", "USERNAME", "LOGNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            return qEnvironmentVariable(variable);
    }
    // A service or a container sets none of them.
    return QDir::home().dirName();
}

/// The meter kept as many digits as it has, or its clock ran on.
bool isRounding(const Parameter &parameter, const Value &wanted, const Value &held)
{
    if (parameter.type == ValueType::DateTime) {
        const QDateTime time = parseMeterTime(held.toString());
        return time.isValid() && std::abs(parseMeterTime(wanted.toString()).secsTo(time)) <= 60;
    }
    if (parameter.type != ValueType::Real || !held.isFinite())
        return false;
    const double error = std::abs(wanted.toDouble() - held.toDouble());
    const qsizetype decimals = held.toString().section('.', 1).size();
    return error < std::pow(10.0, -double(decimals)) && error <= 0.01 * std::abs(wanted.toDouble());
}

QString argumentsText(const Action &action, const Arguments &arguments)
{
    QStringList parts;
    for (const ActionArgument &argument : action.arguments) {
        const Parameter &parameter = argument.parameter;
        parts.append(parameter.key + '=' + valueSummary(parameter, {arguments.value(parameter.key)}));
    }
    return parts.join(", ");
}

} // namespace

Result<Arguments> completeArguments(const Action &action, const Arguments &given)
{
    Arguments complete;
    for (const auto &[parameter, fallback] : action.arguments) {
        const Value value = given.value(parameter.key, fallback);
        if (value.isEmpty())
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 needs a value for \"%2\".").arg(action.key, parameter.key));
        if (const auto checked = checkValue(parameter, parameter.limits, value); !checked)
            return fail(checked.error().about(parameter.key));
        complete.insert(parameter.key, value);
    }
    for (const QString &key : given.keys()) {
        if (!complete.contains(key))
            return fail(ErrorKind::BadInput, Tr::tr("%1 takes no \"%2\".").arg(action.key, key));
    }
    return complete;
}

MeterSession::MeterSession(Port &port, SessionPolicy policy, std::unique_ptr<MeterDriver> driver)
    : m_port(port)
    , m_policy(std::move(policy))
    , m_driver(std::move(driver))
    , m_identity{.meter = connection().meter}
{}

MeterSession::~MeterSession()
{
    if (const auto closed = close(); !closed)
        qWarning("%s", qPrintable(closed.error().message));
}

Result<std::unique_ptr<MeterSession>> MeterSession::openUnidentified(Port &port, const Connection &connection,
                                                                     SessionPolicy policy)
{
    FS_TRY(auto driver, port.attach(connection));
    return std::unique_ptr<MeterSession>(new MeterSession(port, std::move(policy), std::move(driver)));
}

Result<std::unique_ptr<MeterSession>> MeterSession::open(Port &port, const Connection &connection,
                                                         SessionPolicy policy)
{
    FS_TRY(auto session, openUnidentified(port, connection, std::move(policy)));
    FS_CHECK(session->identifyAgain());
    return session;
}

void MeterSession::remember(Backup backup, BackupReason reason) const
{
    for (const QString &key : backup.entries.keys()) {
        if (const auto known = parameter(key); !known || known->isSecret())
            backup.entries.remove(key);
    }
    if (journal())
        journal()->keepBackup(backup, reason);
}

Result<> MeterSession::identifyAgain()
{
    FS_TRY(const Identity identity, m_driver->identify());
    if (!m_identity.model.isEmpty()
        && (identity.model != m_identity.model || identity.serial != m_identity.serial)) {
        return fail(ErrorKind::Refused,
                    Tr::tr("Another meter answers now: %1, serial number %2. Connect to it anew.")
                        .arg(identity.model, identity.serial));
    }
    m_identity = identity;
    m_identifiedAt = clock().now();
    return {};
}

Result<Parameter> MeterSession::parameter(const QString &name) const
{
    const auto listed = profile().parameter(name);
    const auto unlisted = listed ? std::nullopt : m_driver->unlistedParameter(name);
    return unlisted ? *unlisted : listed;
}

Result<ParameterValues> MeterSession::read(const QList<Parameter> &parameters)
{
    QList<Parameter> readable;
    std::ranges::copy_if(parameters, std::back_inserter(readable), &Parameter::isReadable);
    FS_TRY(ParameterValues values,
           readable.isEmpty() ? ParameterValues() : m_driver->readParameters(readable));
    for (const Parameter &parameter : parameters) {
        if (!parameter.isReadable())
            values[parameter.key] = ParameterValue::unavailable(Tr::tr("It can be written, but not read."));
    }
    return values;
}

Result<ParameterValue> MeterSession::read(const QString &name)
{
    FS_TRY(const Parameter wanted, parameter(name));
    FS_TRY(const ParameterValues values, read({wanted}));
    const ParameterValue value = values.value(wanted.key);
    if (value.problem)
        return fail(value.problem->about(wanted.key));
    return value;
}

Result<ParameterValues> MeterSession::readConfiguration(const QList<Parameter> &parameters)
{
    return m_driver->readConfiguration(parameters);
}

Result<Limits> MeterSession::limits(const Parameter &parameter)
{
    auto limits = m_driver->limits(parameter);
    return limits || limits.error().endsConversation() ? limits : parameter.limits;
}

Result<> MeterSession::checkMayChange() const
{
    if (m_policy.isReadOnly())
        return fail(ErrorKind::Refused, Tr::tr("Flowsmith is in read-only mode, so nothing was changed."));
    return {};
}

Result<Value> MeterSession::check(const Parameter &parameter, const Limits &limits, const Value &value) const
{
    if (!parameter.isWritable())
        return fail(ErrorKind::BadInput, Tr::tr("It can be read, but not written."));
    FS_CHECK(checkValue(parameter, limits, value));
    return m_driver->normalize(parameter, value);
}

Result<WriteReceipt> MeterSession::write(const QString &name, const Value &value)
{
    FS_TRY(const Parameter wanted, parameter(name));
    return write(wanted, value).map_error([&](const Error &error) { return error.about(wanted.key); });
}

Result<WriteReceipt> MeterSession::write(const Parameter &parameter, const Value &value)
{
    FS_CHECK(checkMayChange());
    FS_TRY(const ParameterValues before, read({parameter}));
    return write(parameter, value, before.value(parameter.key));
}

Result<WriteReceipt> MeterSession::write(const Parameter &parameter, const Value &value,
                                         const ParameterValue &before)
{
    FS_CHECK(checkMayChange());
    if (parameter.isReadable() && before.isUnavailable())
        return fail(*before.problem);
    FS_TRY(const Limits allowed, limits(parameter));
    FS_TRY(const Value wanted, check(parameter, allowed, value));
    FS_CHECK(m_port.cancellation().check());

    // From here on the meter may change, so a cancel waits until we know what it holds.
    const CancellationScope uninterrupted(m_port);

    if (parameter.testMode)
        noteTestMode(true);
    const auto after = writeAndConfirm(parameter, wanted, before);
    const ParameterValue written = after.value_or(ParameterValue{wanted, before.unit});
    audit({.kind = "write",
           .key = parameter.key,
           .ref = parameter.ref,
           .oldValue = valueSummary(parameter, before),
           .newValue = valueSummary(parameter, written)},
          after);
    if (parameter.testMode) {
        if (const auto live = readLive(); live && !live->inTestMode())
            noteTestMode(false);
    }
    return after.map([&](const ParameterValue &held) { return WriteReceipt{before, held}; });
}

/// Some writes are never sent twice blindly. Where the reply to one is lost, the setting tells its fate.
Result<ParameterValue> MeterSession::writeAndConfirm(const Parameter &parameter, const Value &wanted,
                                                     const ParameterValue &before)
{
    const bool showsFate = parameter.isReadable() && parameter.parameterClass != ParameterClass::Volatile;
    for (int retriesLeft = connection().retries.value_or(Connection::retriesOnceAnswered);; --retriesLeft) {
        const Result<> written = m_driver->writeParameter(parameter, wanted);
        m_port.noteChange();
        if (written)
            return readBack(parameter, wanted);
        if (!showsFate || !written.error().endsConversation())
            return fail(written.error());
        const auto values = read({parameter});
        const ParameterValue held =
            values ? values->value(parameter.key) : ParameterValue::failed(values.error());
        if (!held.problem && parameter.sameValue(held.value, wanted))
            return held;
        // A new address or code may be stored without showing, so those are left to the user.
        const bool wasNotCarriedOut = !held.problem && !before.problem && held.value == before.value
                                      && parameter.parameterClass != ParameterClass::Communication
                                      && !parameter.isSecret();
        if (!wasNotCarriedOut || retriesLeft == 0)
            return fail(written.error());
    }
}

Result<ParameterValue> MeterSession::readBack(const Parameter &parameter, const Value &written)
{
    if (!parameter.isReadable())
        return ParameterValue{written};
    const auto values = read({parameter});
    const ParameterValue held =
        values ? values->value(parameter.key) : ParameterValue::failed(values.error());
    if (held.problem)
        return fail(held.problem->about(Tr::tr("Written, but not confirmed")));
    if (parameter.sameValue(held.value, written) || isRounding(parameter, written, held.value))
        return held;
    return fail(ErrorKind::Refused,
                Tr::tr("The meter took the write, but now holds %1.").arg(valueSummary(parameter, held)));
}

Result<ActionResult> MeterSession::run(const QString &name, const Arguments &arguments)
{
    FS_TRY(const Action action, profile().action(name));
    return run(action, arguments);
}

Result<ActionResult> MeterSession::run(const Action &action, const Arguments &arguments)
{
    FS_TRY(const Arguments complete, completeArguments(action, arguments));
    if (action.effect == ActionEffect::Read)
        return m_driver->runAction(action, complete);
    FS_CHECK(checkMayChange());
    FS_CHECK(m_port.cancellation().check());

    const CancellationScope uninterrupted(m_port);
    const bool beginsTest = action.effect == ActionEffect::Test && !m_holdsTestMode;
    if (beginsTest)
        noteTestMode(true);
    auto result = m_driver->runAction(action, complete);
    m_port.noteChange();
    if (result && action.key == "set_clock")
        result = confirmClock().and_then([&] { return result; });
    audit(
        {.kind = "action", .key = action.key, .ref = action.ref, .newValue = argumentsText(action, complete)},
        result);
    if (beginsTest && !result && !result.error().endsConversation()) {
        if (const auto live = readLive(); live && !live->inTestMode())
            noteTestMode(false);
    }
    return result;
}

/// Some protocols confirm nothing, so a meter that ignores the command would look as if it had obeyed.
Result<> MeterSession::confirmClock()
{
    constexpr qint64 mostSecondsOff = 120;
    const auto held = read("clock");
    if (!held)
        return held.error().kind == ErrorKind::Refused ? fail(held.error()) : Result<>();
    if (std::abs(parseMeterTime(held->value.toString()).secsTo(clock().meterTimeNow())) > mostSecondsOff)
        return fail(ErrorKind::Refused,
                    Tr::tr("The meter took the write, but now holds %1.").arg(held->value.toString()));
    return {};
}

Result<QString> MeterSession::sendRaw(const QString &request)
{
    FS_TRY(const bool onlyReads, rawOnlyReads(request));
    if (onlyReads)
        return m_driver->sendRaw(request);
    FS_CHECK(checkMayChange());
    auto reply = m_driver->sendRaw(request);
    m_port.noteChange();
    audit({.kind = "raw", .newValue = m_driver->maskRaw(request)}, reply);
    return reply;
}

bool MeterSession::wasLeftInTestMode() const
{
    return !m_holdsTestMode && m_policy.journal() && m_policy.journal()->wasLeftInTestMode(m_identity);
}

Result<> MeterSession::leaveTestModes()
{
    if (!m_holdsTestMode)
        FS_CHECK(checkMayChange());
    const CancellationScope uninterrupted(m_port);
    const Result<> left = m_driver->leaveTestModes();
    audit({.kind = "action", .key = "leave_test_modes"}, left);
    if (!left) {
        return fail(
            left.error().about(Tr::tr("THE METER MAY STILL BE IN A TEST MODE, and its outputs false. Connect "
                                      "again to end it, or switch the meter off and on")));
    }
    noteTestMode(false);
    return {};
}

Result<> MeterSession::close()
{
    if (std::exchange(m_closed, true))
        return {};
    const CancellationScope uninterrupted(m_port);
    const Result<> left = m_holdsTestMode ? leaveTestModes() : Result<>();
    const Result<> signedOff = m_driver->signOff();
    return left ? signedOff : left;
}

void MeterSession::noteTestMode(bool on)
{
    m_holdsTestMode = on;
    if (m_policy.journal())
        m_policy.journal()->setInTestMode(m_identity, on);
}

template <typename T>
void MeterSession::audit(AuditEntry entry, const Result<T> &result)
{
    if (!m_policy.journal())
        return;
    entry.time = clock().wallTime();
    entry.user = userName();
    entry.meter = m_identity;
    entry.outcome = result ? "done" : result.error().message;
    m_policy.journal()->record(entry);
}

} // namespace flowsmith
