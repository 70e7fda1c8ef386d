#pragma once

#include "protocols/meters/millennium/simulator/modbus_port.h"
#include <memory>

namespace flowsmith::millennium::sim {

/// A Millennium or McCrometer converter, seen through one port. An ML 110, 210, 211, 212 or 3F1 speaks
/// HTP on its service port and the other protocols on RS-485.
class Simulator : public SimulatedMeter
{
public:
    Simulator(const SimulatorSetup &setup, const QString &model, bool otherDialect, Clock &clock);

    Converter &converter() { return m_converter; }
    TextPort &textPort() { return m_text; }
    void restart() override;

private:
    Answer answer(QByteArrayView input) override;
    bool keepsPartialInput() const override { return protocol() == "HTP"; }

    Answer answerDpp(QByteArrayView input);
    Answer answerHtp(QByteArrayView input);
    QString protocol() const { return m_converter.settings[m_protocolSetting].label(); }
    void presetOption(const QString &name, const QString &label);
    void applyLineSettings();

    Clock &m_clock;
    Converter m_converter;
    TextPort m_text;
    ModbusPort m_modbus;
    bool m_onNetwork;
    bool m_otherDialect;
    QString m_protocolSetting = "485PT";
    QString m_speedLabel;
    QByteArray m_textSoFar;
    std::optional<TimePoint> m_lastHtpLine;
};

Result<std::unique_ptr<SimulatedMeter>> createSimulator(const SimulatorSetup &setup, Clock &clock);

inline constexpr auto optionsHelp =
    "model=ML110|ML210|ML211|ML212|ML3F1|McCrometer (default ML210)\n"
    "batch=on|off  records=0..255 (in the data logger)\n"
    "dialect=usual|other (the other reading of what the manual leaves open)\n"
    "ignore=NAME,...: set commands that it answers 0:OK and ignores\n"
    "refuse=NAME,...: answered 5:ACCESS ERR\n"
    "listing=whole|refused|overflowing|untidy|cut|menus (the answer to CFLST?)\n"
    "date_format=told|untold (the answer to DTIME=?)\n"
    "codes=tight|spaced  units=off|on  totals=exact|padded  alarms=words|numbers";

} // namespace flowsmith::millennium::sim
