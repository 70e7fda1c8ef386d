#pragma once

#include "protocols/meters/pem1000/simulator/transmitter.h"
#include "protocols/simulation/modbus_server.h"

#include <memory>

namespace flowsmith::pem1000::sim {

inline constexpr std::array speedOfCode{4800, 9600, 19200, 38400, 57600, 115200};
inline constexpr std::array parityOfCode{Parity::Even, Parity::Odd, Parity::None};

/// A PEM-1000 as the bus sees it.
class Simulator : public SimulatedMeter, private ModbusServer
{
public:
    Simulator(Clock &clock, Firmware firmware, bool onNetwork);

    /// Up to date with the clock: its memory, archives, imperfections and true outputs.
    Transmitter &transmitter();
    Logger &logger() { return transmitter().logger; }

    /// The switch in the meter's menu.
    void setWriteLocked(bool locked) { m_writeLocked = locked; }
    /// Any read that touches this register or coil gets exception 2.
    void setHole(int number) { m_hole = number; }
    /// This command coil is confirmed, and does nothing.
    void setIgnoredCoil(int number) { m_ignoredCoil = number; }
    /// Puts the stored address, speed and parity into use.
    void useStoredLine();
    void restart() override;

private:
    Answer answer(QByteArrayView input) override;

    quint8 modbusUnit() const override { return m_unit; }
    bool supportsFunction(quint8 function) const override;
    Outcome<QByteArray> readRegisters(quint16 address, int count) override;
    Outcome<> writeRegisters(quint16 address, const QByteArray &bytes) override;
    Outcome<QList<bool>> readCoils(quint16 address, int count) override;
    Outcome<> writeCoil(quint16 address, bool on) override;
    Outcome<QByteArray> otherFunction(quint8 function, const QByteArray &data) override;
    void communicationsRestarted(bool byBroadcast) override;

    Outcome<> checkSpan(int first, qsizetype registers) const;
    Outcome<> checkValue(int number, quint32 word);
    Outcome<> store(int number, quint32 word);
    /// Between the order on the wire and big-endian, either way.
    QByteArray reordered(const QByteArray &word) const;
    ArchiveRing &ringAt(int indexRegister);
    bool isOldFirmware() const { return m_transmitter.memory.firmware() == Firmware::V2_08_0825; }

    Clock &m_clock;
    Transmitter m_transmitter;
    bool m_onNetwork;
    quint8 m_unit = 0;
    bool m_writeLocked = false;
    int m_hole = 0;
    int m_ignoredCoil = 0;
    bool m_replyIsLost = false;
    TimePoint m_silentUntil;
};

inline constexpr auto optionsHelp =
    "byte_order=DDCCBBAA|AABBCCDD|BBAADDCC|CCDDAABB\n"
    "firmware=3.0.1009|3.0.1005|2.8\n"
    "write_lock=off|on\n"
    "hole=NUMBER: a register or coil that it refuses to read\n"
    "ignore=COIL: a command that it confirms and ignores\n"
    "measurements=N, events=N: records written so far; over 8128 the ring has wrapped\n"
    "status=NUMBER: bits to set in its status register\n"
    "interval=MINUTES between measurements\n"
    "zero_offset=MM_PER_S, span_error=PER_MILLE, loop_error=MICROAMPERES";

Result<std::unique_ptr<SimulatedMeter>> createSimulator(const SimulatorSetup &setup, Clock &clock);

} // namespace flowsmith::pem1000::sim
