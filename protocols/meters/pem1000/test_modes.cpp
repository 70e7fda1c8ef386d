#include "protocols/meters/pem1000/test_modes.h"

#include "protocols/meters/pem1000/line_changes.h"

#include <QJsonArray>
#include <bit>

namespace flowsmith::pem1000 {

Result<> TestModes::begin(const QString &key, Coil start)
{
    Result<> started = m_link.write(start, true, Repeat::Never);
    // Without a reply it may be running all the same.
    if (started || started.error().endsConversation()) {
        m_running.insert(key, start);
        m_beganAny = true;
    }
    return started;
}

Result<> TestModes::end(const StatusFlag &mode)
{
    for (const auto &number : mode.wire["stop"].toArray()) {
        const auto stop = Coil(number.toInt());
        if (!mode.wire["restarts"].toBool()) {
            FS_CHECK(m_link.write(stop, true, Repeat::Safe));
            continue;
        }
        // The restart can swallow the reply.
        const Result<> stopped = restartWith(m_link, stop);
        if (!stopped && (!stopped.error().endsConversation() || maySimulate().value_or(true)))
            return stopped;
        meterRestarted();
    }
    m_running.remove(mode.key);
    return {};
}

Result<> TestModes::endAll(const Profile &profile)
{
    FS_CHECK(m_link.detectByteOrder());
    Result<> outcome;
    for (const StatusFlag &mode : profile.flags) {
        if (!mode.testMode || (m_beganAny && !isOn(mode.key)))
            continue;
        if (!isOn(mode.key) && mode.wire["restarts"].toBool()) {
            FS_TRY(const bool needed, maySimulate());
            if (!needed)
                continue;
        }
        // One refusal must not leave the other tests running.
        const Result<> ended = end(mode);
        FS_CHECK(checkContact(ended));
        if (outcome)
            outcome = ended;
    }
    m_beganAny = m_beganAny && !outcome;
    return outcome;
}

/// A simulated flow is never zero, but the register may hold one at any time. Ending a simulation
/// restarts the meter, so the measured flow must bear it out, give or take the filters and the cut-off.
Result<bool> TestModes::maySimulate()
{
    FS_TRY(const quint32 simulatedBits, m_link.read(Register::SimulatedFlow));
    if (simulatedBits == 0)
        return false;
    FS_TRY(const quint32 measuredBits, m_link.read(Register::Flow));
    const float simulated = std::abs(std::bit_cast<float>(simulatedBits));
    const float measured = std::abs(std::bit_cast<float>(measuredBits));
    return measured == 0 || std::abs(measured - simulated) <= 0.05F * simulated;
}

} // namespace flowsmith::pem1000
