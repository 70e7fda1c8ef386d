#pragma once

#include "core/model/connection.h"
#include "core/model/identity.h"
#include "core/model/profile.h"

#include <QObject>
#include <memory>

namespace flowsmith {

/// Results of reading parameters, by key.
using ParameterValues = QMap<QString, ParameterValue>;

struct NewValue
{
    Parameter parameter;
    Value value;
};

/// One meter on a line. Calls block, and come from the port's thread only. Jobs go through
/// MeterSession, which adds range checks, read-back, the read-only switch and the audit trail.
class MeterDriver : public QObject
{
public:
    /// Comes first, and again after a lost connection or replies that came into doubt. So it drops what
    /// earlier replies taught of the firmware. Only reads. Fails where the device is not of this family.
    virtual Result<Identity> identify() = 0;

    /// Identity::serial alone, in as few requests as can be; the last of them must be the one that tells it.
    /// Called on a new driver, without identify(), and perhaps between two requests of another driver.
    virtual Result<QString> readSerial()
    {
        return identify().map([](const Identity &identity) { return identity.serial; });
    }

    /// The family's profile before identify(), the model's after. Valid for the program's life.
    virtual const Profile &profile() const = 0;

    /// Where the meter answers now, after any change of address or line settings.
    virtual const Connection &connection() const = 0;

    virtual Result<Reading> readLive() = 0;

    /// An entry for each parameter, fresh from the meter, in as few requests as are safe. What the
    /// meter lacks or refuses is that entry's problem; only a failing line fails the whole call.
    virtual Result<ParameterValues> readParameters(const QList<Parameter> &parameters) = 0;

    /// As readParameters(), for a backup. A meter that lists its own settings adds those that the
    /// profile lacks, under keys that unlistedParameter() understands.
    virtual Result<ParameterValues> readConfiguration(const QList<Parameter> &parameters)
    {
        return readParameters(parameters);
    }

    /// Describes a setting that the profile lacks, if this family can reach such settings by name.
    virtual std::optional<Parameter> unlistedParameter(const QString & /*key*/) const { return std::nullopt; }

    /// What the meter accepts at present, which can depend on its other settings.
    virtual Result<Limits> limits(const Parameter &parameter) { return parameter.limits; }

    /// The value as the meter will hold it (rounded to a float, in upper case), or why the wire
    /// cannot carry it. Sends nothing.
    virtual Result<Value> normalize(const Parameter & /*parameter*/, const Value &value) const
    {
        return value;
    }

    /// True for a choice whose options the meter cannot list, but can search. normalize() and
    /// writeParameter() then take an option's name as well as its number.
    virtual bool findsOptionsByName(const Parameter & /*parameter*/) const { return false; }

    /// Writes a checked, normalized value. After a change of address or line settings the driver
    /// follows the meter, so that the read-back reaches it.
    virtual Result<> writeParameter(const Parameter &parameter, const Value &value) = 0;

    /// Writes several parameters of one Parameter::writtenTogether group in one request.
    virtual Result<> writeTogether(const QList<NewValue> & /*values*/)
    {
        return fail(ErrorKind::Unsupported, Tr::tr("This meter takes one setting at a time."));
    }

    /// True where a write of this parameter lasts only until the next power loss, unless store() follows.
    virtual bool needsStoring(const Parameter & /*parameter*/) const { return false; }
    /// Makes all writes so far last. Called once, at the end of a job. Unsupported where this meter or
    /// protocol gives no way to do it or to prove it; the message then says how to store at the meter.
    virtual Result<> store() { return {}; }

    /// `arguments` are complete and checked.
    virtual Result<ActionResult> runAction(const Action &action, const Arguments &arguments) = 0;

    virtual Result<std::unique_ptr<ArchiveReader>> openArchive(const ArchiveInfo &archive) = 0;

    /// Sends one request as a user typed it, and explains the reply.
    virtual Result<QString> sendRaw(const QString &request) = 0;
    /// True only where the request is known to change nothing. BadInput where it must not be sent.
    virtual Result<bool> rawOnlyReads(const QString &request) const = 0;
    /// The request as the audit trail may hold it: without secrets.
    virtual QString maskRaw(const QString &request) const { return request; }

    /// Ends every simulation and fixed output. Harmless where none is on. Fails unless the meter shows that
    /// they have ended, where it can show that.
    virtual Result<> leaveTestModes() = 0;

    /// Called about once a second while the connection is open, to refresh what would lapse.
    virtual Result<> keepAlive() { return {}; }

    /// Gives up any rights that this connection gained. Called last.
    virtual Result<> signOff() { return {}; }
};

} // namespace flowsmith
