#include "protocols/etp/explain.h"
#include "protocols/etp/text.h"
#include "protocols/link/bytes.h"
#include "protocols/meters/millennium/driver.h"
#include "protocols/meters/millennium/flags.h"
#include "protocols/meters/millennium/process_block.h"
#include "protocols/meters/millennium/simulator/simulator.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"
#include "tests/support/scripted_line.h"

namespace flowsmith::test {

/// Every example frame of the two manuals, and blocks laid out by hand from their tables.
class MillenniumFramesTest : public QObject
{
    Q_OBJECT

    static Connection dpp(const char *address)
    {
        return {.port = "COM1", .meter = "millennium", .protocol = "dpp", .address = address};
    }
    static Connection rtu()
    {
        return {.port = "COM1", .meter = "millennium", .protocol = "modbus-rtu", .address = "1"};
    }

    const QByteArray modsvRequest = hex("00 AA 5A 07 4D 4F 44 53 56 3F 0D EF");
    const QByteArray modsvReply = hex("AA 00 DA 1D") + "ML 210 VER.3.60 May 15 2007\r\n" + hex("F7");
    const QByteArray ml110Reply = hex("01 6E") + "ML 110 VER.3.60 Apr 14 2008\r\n" + hex("73 FE");
    const QByteArray mcMagReply =
        hex("01 6E") + "McMAG1 VER.3.01.0500 Nov  3 2014 13:38:54\r\n" + hex("EB 0C");
    const QByteArray okReply = hex("01 6E 30 3A 4F 4B 0D 0A 31 A1");

private slots:
    void bcpIdentity()
    {
        // The manual prints the reply's checksum as 21; its own rule gives 50.
        ScriptedLine line(dpp("17"));
        line.replies[hex("11 FF 00 00 84")] = hex("FF 11 80 0A 4D 4C 20 32 30 30 01 02 C0 08 50");
        QCOMPARE(must(etp::DppMaster(line.channel).command(etp::ReadIdentity, {})),
                 "ML 200" + hex("01 02 C0 08"));
        QVERIFY(must(etp::explainDpp("FF 11 80 0A 4D 4C 20 32 30 30 01 02 C0 08 50"))
                    .text.contains("ML 200, software 1.02"));
        VERIFY_ERROR(etp::explainDpp("FF 11 80 0A 4D 4C 20 32 30 30 01 02 C0 08 21"), ErrorKind::BadInput,
                     "should be 50");
    }

    void etpOverDpp()
    {
        ScriptedLine line(dpp("0"));
        line.replies[modsvRequest] = modsvReply;
        QCOMPARE(must(must(etp::Master(line.channel).greet())), "ML 210 VER.3.60 May 15 2007");
        // The manual's hex listing prints the length as 08.
        VERIFY_ERROR(etp::explainDpp("00 AA 5A 08 4D 4F 44 53 56 3F 0D EF"), ErrorKind::BadInput, "length");
    }

    void accessCodeLeadsTheLine()
    {
        ScriptedLine line({.port = "COM1", .protocol = "htp", .accessCode = "12345"});
        line.replies["ACODE=12345,MODSV?\r"] = "0:OK,ML 210 VER.3.60 May 15 2007\r\n";
        QCOMPARE(must(must(etp::Master(line.channel).greet())), "ML 210 VER.3.60 May 15 2007");
    }

    void etpOverModbus()
    {
        ScriptedLine line(rtu());
        line.replies[hex("01 6E 6D 6F 64 73 76 3F 0D 6F FE")] = ml110Reply;
        line.replies[hex("01 6E 4D 4F 44 53 56 3F 0D C2 91")] = mcMagReply;
        // The manuals print A0 61, which is the CRC with a second CR.
        line.replies[hex("01 6E 50 44 49 4D 56 3D 31 30 0D 8F 20")] = okReply;
        const auto link = etp::makeTextLink(line.channel);
        const auto ml110 = millennium::parseModelAndSoftware(
            must(link->exchange("modsv?", etp::LineKind::Setting, Split::Never)));
        QVERIFY(ml110->model == millennium::Model::ML110 && ml110->firmware == "3.60");
        const auto mcMag = millennium::parseModelAndSoftware(
            must(link->exchange("MODSV?", etp::LineKind::Setting, Split::Never)));
        QVERIFY(mcMag->model == millennium::Model::McCrometer && mcMag->firmware == "3.01.0500");
        QCOMPARE(must(link->exchange("PDIMV=10", etp::LineKind::Write, Split::Never)), "0:OK");
    }

    void modbusRegistersAndCoil()
    {
        ScriptedLine line(rtu());
        line.replies = {{hex("01 03 00 00 00 02 C4 0B"), hex("01 03 04 42 47 FF CF 5F FA")},
                        {hex("01 03 00 02 00 02 65 CB"), hex("01 03 04 42 9F FF DA 1E 0E")},
                        {hex("01 03 00 04 00 02 85 CA"), hex("01 03 04 00 04 CF 23 AF DB")},
                        {hex("01 03 AB CD 00 02 75 D0"), hex("01 83 02 C0 F1")},
                        {hex("01 05 00 02 FF 00 2D FA"), hex("01 05 00 02 FF 00 2D FA")}};
        modbus::Master master(line.channel, 25ms);
        QCOMPARE(QString::number(bigEndianAt<float>(must(master.readRegisters(0, 2)), 0), 'f', 5),
                 "49.99981");
        QCOMPARE(QString::number(bigEndianAt<float>(must(master.readRegisters(2, 2)), 0), 'f', 5),
                 "79.99971");
        QCOMPARE(bigEndianAt<quint32>(must(master.readRegisters(4, 2)), 0), 315171U);
        VERIFY_ERROR(master.readRegisters(0xABCD, 2), ErrorKind::Unsupported, "exception 2");
        VERIFY_OK(master.writeCoil(2, true, Repeat::Never));
    }

    void driverReadsTheManualsRegisterValues()
    {
        ScriptedLine line(rtu());
        const auto frame = [](const QByteArray &pdu) {
            return modbus::encode(modbus::Framing::Rtu, {1, pdu});
        };
        const QByteArray greeting = mcMagReply.mid(2).chopped(2);
        line.replies = {
            {frame("nMODSV?\r"), mcMagReply},
            {frame("nSRNUM?,MODSV?\r"), frame("n7," + greeting)},
            {frame("nFRVTU?,VTTPV?,VTDPP?,MODSV?\r"), frame("ngal/m,79.999,KGL,3151.71,2:01.00," + greeting)},
            {frame(hex("03 00 00 00 26")), frame(hex("03 4C 4247FFCF 429FFFDA 0004CF23")
                                                 + QByteArray(56, '\0') + hex("8040 0000 0000 0000"))}};
        millennium::Driver driver(line.channel);
        QCOMPARE(must(driver.identify()).serial, "7");
        const Reading reading = must(driver.readLive());
        QCOMPARE(reading.find(u"flow")->value, Value(79.99971));
        QCOMPARE(reading.find(u"flow")->unit, "gal/min");
        QCOMPARE(reading.find(u"total_forward")->value, Value(3151.71));
        QCOMPARE(reading.find(u"total_forward")->unit, "kgal");
        QVERIFY(reading.flags.size() == 2 && reading.hasFlag(u"empty_pipe") && reading.inTestMode());
    }

    void simulatorGivesTheManualsReplies()
    {
        QCOMPARE(Rig({.port = "sim:millennium"}).meter->receive(modsvRequest), modsvReply);
        Rig ml110({.port = "sim:millennium?model=ML110", .protocol = "modbus-rtu"});
        QCOMPARE(ml110.meter->receive(hex("01 6E 6D 6F 64 73 76 3F 0D 6F FE")), ml110Reply);
        Rig mcMag({.port = "sim:millennium?model=McCrometer", .protocol = "modbus-rtu"});
        QCOMPARE(mcMag.meter->receive(hex("01 6E 4D 4F 44 53 56 3F 0D C2 91")), mcMagReply);
        QCOMPARE(mcMag.meter->receive(hex("01 03 AB CD 00 02 75 D0")), hex("01 83 02 C0 F1"));
        QCOMPARE(mcMag.meter->receive(hex("01 05 00 02 FF 00 2D FA")), hex("01 05 00 02 FF 00 2D FA"));
        // A full scale of 100 m3/h does not fit 10 mm, so only the second write is a plain success.
        const QByteArray setDiameter = hex("01 6E 50 44 49 4D 56 3D 31 30 0D 0D A0 61");
        QVERIFY(mcMag.meter->receive(setDiameter).contains("4:RANGE ADJ"));
        QCOMPARE(mcMag.meter->receive(setDiameter), okReply);
    }

    void heatBlockFollowsTheByteList()
    {
        const QByteArray bytes = hex("42480000 43480000 42C80000") + "l/m  " + "m3 " + hex("02 01")
                                 + hex("FFFFFFFE 00000002 00003039 00000004 000005A0 84 01 82 32")
                                 + hex("41200000 447A0000 42C80000") + "kW   " + "MWh " + hex("03 01") + "F"
                                 + hex("41A00000 43200000 430C0000");
        QCOMPARE(bytes.size(), 82);
        const millennium::ProcessBlock block(millennium::Model::ML211, bytes);
        const Reading reading = block.reading(false);
        QStringList shown;
        for (const LiveValue &value : reading.values)
            shown.append(value.key + '=' + value.value.toString() + value.unit);
        QCOMPARE(
            shown.join(' '),
            "flow=100L/min flow_percent=50% total_forward=42949672.94m3 total_reverse=0.02m3 energy_forward=12.345MWh "
            "energy_reverse=0.004MWh thermal_power=100kW thermal_power_percent=10% thermal_full_scale=1000kW "
            "temperature_supply=160degF temperature_return=140degF temperature_difference=20degF full_scale=200L/min sample_rate=50Hz");
        QStringList flags;
        for (const StatusFlag &flag : reading.flags)
            flags.append(flag.key);
        QCOMPARE(flags.join(' '),
                 "temperature_sensor_fault reverse_flow simulation low_thermal_power low_temperature_return");
        QCOMPARE(formatMeterTime(block.clock()), "1992-01-02 00:00:00");
    }

    void regulatorFlagsDifferByProtocol()
    {
        const Profile &profile = millennium::profileOf(millennium::Model::ML212);
        QCOMPARE(millennium::bcpFlags(profile, 1).first().key, "deviation_alarm");
        QCOMPARE(millennium::bcpFlags(profile, 1 << 8).first().key, "excitation_too_fast");
        QCOMPARE(millennium::bcpFlags(profile, 1 << 13).first().key, "actuator_fault");
        QCOMPARE(millennium::modbusFlags(profile, 1).first().key, "excitation_too_fast");
        QCOMPARE(millennium::eventText(profile, 0x0003FFFF), "Restart");
        QCOMPARE(millennium::eventText(profile, 0x40010040),
                 "Pipe is empty; Current loop open; Event bit 30");
    }

    void limitsAndDates()
    {
        const Limits range = etp::parseLimits("0.4 <> 9999.99 (l/s)", {});
        QVERIFY(range.minimum == 0.4 && range.maximum == 9999.99 && range.unit == "L/s");
        QCOMPARE(etp::parseLimits("0:OFF,1:0,5s,2:A, B", {}).choices,
                 (QList<Choice>{{0, "OFF"}, {1, "0,5s"}, {2, "A, B"}}));
        QCOMPARE(etp::parseLimits("MAX 31 CHR STRING", {}).maximumLength, 31);
        QVERIFY(!etp::parseResultCode(u"0:OFF") && etp::parseResultCode(u"4:RANGE ADJ"));

        const QDateTime time = meterTime(QDate(2003, 7, 10), QTime(18, 14));
        QCOMPARE(etp::DateFormat::guess("10/07/03 18:14"), time);
        QCOMPARE(etp::DateFormat::fromPattern("YYYY/MM/DD HH:MM:SS")->format(time), "2003/07/10 18:14:00");
        QCOMPARE(etp::DateFormat::fromPattern("mm-dd-yy hh:mm")->parse("07-10-03,18:14"), time);
        QCOMPARE(etp::DateFormat::fromPattern("GG/MM/AA HH:MM")->format(time), "10/07/03 18:14");
        QVERIFY(!etp::DateFormat::fromPattern("17 CHR STRING"));
    }

    void answersLineUpDespiteCommasAndUnknownNames()
    {
        // One name gets no answer, and another's label holds a comma: the count alone would fit.
        ScriptedLine line({.port = "COM1", .protocol = "htp"});
        line.replies = {{"MODSV?\r", "ML\r\n"},
                        {"AAAAA?,BBBBB?,MODSV?\r", "4:0,5,ML\r\n"},
                        {"AAAAA?,MODSV?\r", "4:0,5,ML\r\n"},
                        {"BBBBB?,MODSV?\r", "ML\r\n"}};
        etp::Master master(line.channel);
        VERIFY_OK(master.greet());
        const QList<etp::Answer> answers = must(master.ask({{"AAAAA?"}, {"BBBBB?"}}));
        QCOMPARE(must(answers[0]), "4:0,5");
        QVERIFY(etp::Master::isUnknownName(answers[1]));
    }
};

FLOWSMITH_TEST(MillenniumFramesTest)

} // namespace flowsmith::test

#include "millennium_frames_test.moc"
