#include "protocols/modbus/master.h"
#include "tests/support/registry.h"
#include "tests/support/scripted_line.h"

namespace flowsmith::test {

/// The transaction layer, driven through Modbus RTU with the McCrometer manual's frames.
class LineTest : public QObject
{
    Q_OBJECT

    using Deliveries = QList<SimulatedBus::Delivery>;

    struct Bench : ScriptedLine
    {
        Bench()
            : ScriptedLine({.port = "COM1", .meter = "millennium", .protocol = "modbus-rtu", .address = "1"})
        {}

        /// What comes back for the first request, the second, and so on; then silence.
        void play(const QList<Deliveries> &script)
        {
            bus->setTamper([this, script](const QByteArray &request, const QByteArray &) {
                requests.append(request);
                return script.value(requests.size() - 1);
            });
        }

        QByteArray read(quint16 address) { return master.readRegisters(address, 2).value_or("failed"); }

        modbus::Master master{channel, 25ms};
    };

    const QByteArray percent = hex("01 03 04 42 47 FF CF 5F FA");
    const QByteArray flow = hex("01 03 04 42 9F FF DA 1E 0E");
    const QByteArray resetTotals = hex("01 05 00 02 FF 00 2D FA");

private slots:
    void findsTheReply_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<bool>("echo");
        QTest::newRow("clean") << QByteArray() << false;
        QTest::newRow("echo") << QByteArray() << true;
        QTest::newRow("stray bytes") << hex("00 FF") << true;
        QTest::newRow("noise like a long frame") << hex("01 03 F0") << false;
        QTest::newRow("another station")
            << modbus::encode(modbus::Framing::Rtu, {2, hex("03 04 00 00 00 01")}) << false;
    }

    void findsTheReply()
    {
        QFETCH(QByteArray, before);
        QFETCH(bool, echo);
        Bench rig;
        rig.bus->setEcho(echo);
        rig.play({{{0ms, before}, {16ms, percent.left(4)}, {32ms, percent.mid(4)}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        QCOMPARE(rig.requests, {hex("01 03 00 00 00 02 C4 0B")});
    }

    void retriesASpoiledReply()
    {
        Bench rig;
        rig.play({{{0ms, hex("01 03 04 42 47 FF CE 5F FA")}}, {{0ms, percent.left(5)}}, {{0ms, percent}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        QCOMPARE(rig.line.monitor().counters().garbled, 2);
    }

    void searchesAReplyThatNeverEndsOnlyOnce_data()
    {
        QTest::addColumn<bool>("canHideAReply");
        QTest::addColumn<int>("mostMatches");
        QTest::newRow("binary") << true << 2500;
        QTest::newRow("text") << false << 500;
    }

    void searchesAReplyThatNeverEndsOnlyOnce()
    {
        QFETCH(const bool, canHideAReply);
        QFETCH(const int, mostMatches);
        Bench rig;
        rig.channel.connection().retries = 0;
        rig.play({{{0ms, QByteArray(2000, 'x')}}});
        int matches = 0;
        const auto match = [&](QByteArrayView bytes) {
            ++matches;
            return Match::needMore(canHideAReply ? 0 : bytes.size());
        };
        VERIFY_ERROR(rig.channel.transact({.bytes = "?", .match = match, .replyTime = 5s}),
                     ErrorKind::Garbled, "Garbled");
        QCOMPARE_LE(matches, mostMatches);
    }

    void tellsSilenceFromNoise()
    {
        Bench rig;
        rig.play({});
        VERIFY_ERROR(rig.master.readRegisters(0, 2), ErrorKind::NoReply, "address 1 on COM1");
        QCOMPARE(rig.requests.size(), 3);
        rig.bus->setTamper([](const auto &, const auto &) { return Deliveries{{0ms, hex("F8 80 00 78")}}; });
        VERIFY_ERROR(rig.master.readRegisters(0, 2), ErrorKind::Garbled, "parity");
    }

    void lateReplyIsNotTheNextRequests()
    {
        Bench rig;
        rig.play({{{600ms, percent}}, {{300ms, percent}}, {{200ms, flow}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        QCOMPARE(rig.read(2), hex("42 9F FF DA"));
    }

    void replyLongOverdueIsNotALaterRequests()
    {
        // The flow changes, so no other reply is like the overdue one.
        const QByteArray earlierFlow = modbus::encode(modbus::Framing::Rtu, {1, hex("03 04 42 9F 00 00")});
        for (Duration lateness = 1500ms; lateness < 2500ms; lateness += 5ms) {
            Bench rig;
            rig.bus->setTamper([&](const QByteArray &request, const QByteArray &) {
                rig.requests.append(request);
                return rig.requests.size() == 1 ? Deliveries{{lateness, earlierFlow}}
                                                : Deliveries{{20ms, request[3] == 0 ? percent : flow}};
            });
            QCOMPARE(rig.read(2), hex("42 9F FF DA"));
            for (int poll = 0; poll < 20; ++poll)
                QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        }
    }

    void doubleFromBeforeAWriteIsNotItsReadBack()
    {
        const QByteArray written = modbus::encode(modbus::Framing::Rtu, {1, hex("10 00 00 00 02")});
        Bench rig;
        // The copy comes during the read-back, whose own reply is lost.
        rig.play(
            {{{10ms, percent}, {100ms, percent}}, {{10ms, written}}, {}, {{10ms, flow}}, {{10ms, flow}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        VERIFY_OK(rig.master.writeRegisters(0, hex("42 9F FF DA")));
        rig.line.noteChange();
        QCOMPARE(rig.read(0), hex("42 9F FF DA"));
    }

    void doubledReplyIsNotTheNextRequests()
    {
        Bench rig;
        rig.play({{{10ms, percent}, {28ms, percent}}, {{20ms, flow}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        QCOMPARE(rig.read(2), hex("42 9F FF DA"));
    }

    void doubleDoesNotStandInForALostReply()
    {
        Bench rig;
        rig.play({{{10ms, percent}, {40ms, percent}}, {}, {{10ms, flow}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        QCOMPARE(rig.read(2), hex("42 9F FF DA"));
    }

    void twoRegistersMayHoldTheSame()
    {
        Bench rig;
        rig.play({{{10ms, percent}}, {{10ms, percent}}, {{10ms, percent}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        QCOMPARE(rig.read(2), hex("42 47 FF CF"));
        QCOMPARE(rig.requests.size(), 3);
    }

    void isPatientOnceWithAMeterThatHasAnswered()
    {
        Bench rig;
        rig.play({{{0ms, percent}}});
        rig.read(0);
        const TimePoint start = rig.clock.now();
        QCOMPARE(rig.read(2), "failed");
        QCOMPARE((rig.clock.now() - start) / 1s, 12);
        const qsizetype patientTries = rig.requests.size();
        QCOMPARE(rig.read(2), "failed");
        QCOMPARE(rig.requests.size(), patientTries + 3);
    }

    void outlastsRestartsHoweverManyTriesTheySwallow()
    {
        Bench rig;
        rig.channel.connection().timeout = 50ms;
        rig.bus->setTamper([&, back = rig.clock.now() + 10s](const auto &, const auto &) {
            const bool isFirst = rig.line.monitor().counters().replies == 0;
            return isFirst || rig.clock.now() > back ? Deliveries{{0ms, isFirst ? percent : flow}}
                                                     : Deliveries();
        });
        rig.read(0);
        QCOMPARE(rig.read(2), hex("42 9F FF DA"));
    }

    void givesUpAfterTenSpoiledReplies()
    {
        Bench rig;
        rig.play(QList<Deliveries>{{{0ms, percent}}} + QList<Deliveries>(20, {{0ms, flow.left(6)}}));
        rig.read(0);
        VERIFY_ERROR(rig.master.readRegisters(2, 2), ErrorKind::Garbled, "Garbled");
        QCOMPARE(rig.requests.size(), 1 + 10);
    }

    void keepsToTheUsersRetries()
    {
        Bench rig;
        rig.channel.connection().retries = 2;
        rig.play({{{0ms, percent}}});
        rig.read(0);
        QCOMPARE(rig.read(2), "failed");
        QCOMPARE(rig.requests.size(), 1 + 3);
    }

    void gatewaysTimeoutCountsAsSilence()
    {
        const auto silent = [](const char *pdu) {
            return Deliveries{{0ms, modbus::encode(modbus::Framing::Rtu, {1, hex(pdu)})}};
        };
        Bench rig;
        rig.play({silent("83 0B"), {{0ms, percent}}, silent("85 0B"), {{0ms, resetTotals}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        VERIFY_ERROR(rig.master.writeCoil(2, true, Repeat::Never), ErrorKind::NoReply, "not sent again");
        QCOMPARE(rig.requests.size(), 3);
    }

    void strayByteBeforeEveryReplyIsNoEcho()
    {
        Bench rig;
        rig.play({{{0ms, hex("00") + percent}}, {{0ms, hex("00") + resetTotals}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        VERIFY_OK(rig.master.writeCoil(2, true, Repeat::Never));
    }

    void echoConfirmsNoWriteAndCommandsAreSentOnce()
    {
        Bench rig;
        rig.bus->setEcho(true);
        rig.play({{}, {{0ms, resetTotals}}});
        VERIFY_ERROR(rig.master.writeCoil(2, true, Repeat::Never), ErrorKind::NoReply, "not sent again");
        QCOMPARE(rig.requests, {resetTotals});
        VERIFY_OK(rig.master.writeCoil(2, true, Repeat::Never));
    }

    void copyOfTheRequestConfirmsOnALineWithoutEcho()
    {
        Bench rig;
        rig.play({{{0ms, percent}}, {{0ms, resetTotals}}});
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        VERIFY_OK(rig.master.writeCoil(2, true, Repeat::Never));
    }

    void writeIsConfirmedAfterANoisyFirstExchange()
    {
        Bench rig;
        rig.bus->setTamper([&](const QByteArray &request, const QByteArray &) {
            rig.requests.append(request);
            const QByteArray refusal = modbus::encode(modbus::Framing::Rtu, {1, hex("83 02")});
            return Deliveries{{0ms, request == resetTotals     ? resetTotals
                                    : rig.requests.size() == 1 ? hex("FF") + percent
                                                               : refusal}};
        });
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
        VERIFY_OK(rig.master.writeCoil(2, true, Repeat::Never));
        QCOMPARE(rig.requests.count(resetTotals), 1);
    }

    void keepsTheFrameGap()
    {
        Bench rig;
        TimePoint sent;
        rig.bus->setTamper([&](const auto &, const auto &) {
            sent = rig.clock.now();
            return Deliveries{{0ms, percent}};
        });
        rig.read(0);
        const TimePoint replied = rig.clock.now();
        rig.read(0);
        QCOMPARE((sent - replied).count(), 3646); // 3.5 characters of 10 bits at 9600 bit/s
    }

    void keysRtsAroundTheRequest()
    {
        struct KeyedBus : SimulatedBus
        {
            using SimulatedBus::SimulatedBus;
            void setRts(bool high) override { changes.append({high, clock().now()}); }
            QList<std::pair<bool, TimePoint>> changes;
        };
        VirtualClock clock;
        auto stream = std::make_unique<KeyedBus>(clock, LineSettings());
        const auto &changes = stream->changes;
        Line line(std::move(stream), {});
        VERIFY_OK(line.send({.port = "COM1", .rts = RtsMode::High}, {.bytes = resetTotals}));
        QCOMPARE(changes.size(), 3);
        QVERIFY(!changes[0].first && changes[1].first && !changes[2].first);
        const Duration held = changes[2].second - changes[1].second;
        QVERIFY(held >= LineSettings().transferTime(3 + 8) && held < LineSettings().transferTime(3 + 8 + 1));
    }

    void comesBackWithThePort()
    {
        Bench rig;
        rig.play({{{0ms, percent}}});
        rig.bus->setPlugged(false);
        VERIFY_ERROR(rig.master.readRegisters(0, 2), ErrorKind::NoPort, "unplugged");
        rig.bus->setPlugged(true);
        QCOMPARE(rig.read(0), hex("42 47 FF CF"));
    }

    void cancelledLineSendsNothing()
    {
        Bench rig;
        rig.line.cancellation().cancel();
        VERIFY_ERROR(rig.master.readRegisters(0, 2), ErrorKind::Cancelled, "");
        QVERIFY(rig.requests.isEmpty());
    }

    void traceWithholdsSecrets()
    {
        Bench rig;
        QString trace;
        rig.line.monitor().setSink([&](const TrafficEvent &event) { trace += event.toString() + '\n'; });
        rig.play({{{0ms, flow}}, {{0ms, percent.left(7)}}, {{0ms, percent}}});
        rig.read(2);
        VERIFY_OK(rig.master.readRegisters(0, 2, {.secret = true}));
        QVERIFY2(trace.contains("01 03 00 02 00 02 65 CB  | Modbus 1: read 2 registers at 0x0002"),
                 qPrintable(trace));
        QVERIFY2(!trace.contains("42 47"), qPrintable(trace));
    }
};

FLOWSMITH_TEST(LineTest)

} // namespace flowsmith::test

#include "line_test.moc"
