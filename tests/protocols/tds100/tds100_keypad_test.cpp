#include "protocols/meters/tds100/arrival.h"
#include "protocols/meters/tds100/keypad.h"
#include "tests/protocols/tds100/bench.h"

namespace flowsmith::test {

class Tds100KeypadTest : public QObject
{
    Q_OBJECT

private slots:
    void waitForAMenuEndsOnALineThatBreaksIntoEveryLook()
    {
        const tds100::Screen menu("Pipe Outer Diameter\n114.3 mm");
        tds100::DisplayPace slow;
        slow.noteArrival(2s, true);
        tds100::Arrival arrival(slow, tds100::Screen("Flow\n12 m3/h"), TimePoint(), 3s,
                                tds100::Arrival::Watch::BothRows);
        for (TimePoint now; now < TimePoint(20s); now += 1s) {
            arrival.note(menu, true, now);
            arrival.noteBreak();
        }
        QVERIFY(arrival.hasSettled());
    }

    void initTestCase_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::newRow("modbus") << "modbus-ascii";
        QTest::newRow("fuji") << "fuji";
    }

    void setsUpAPipe()
    {
        QFETCH_GLOBAL(QString, protocol);
        Tds100Bench bench(protocol);
        QCOMPARE(bench.display("enter_value", {{"menu", 11}, {"value", 123.456}}),
                 "Pipe Outer Diameter\n123.456 mm");
        QCOMPARE(bench.display("enter_value", {{"menu", 12}, {"value", 3}}), "Pipe Wall Thickness\n3 mm");
        QCOMPARE(bench.display("press_key", {{"key", int(tds100::Down)}}), "Pipe Inner Diameter\n117.456 mm");
        QCOMPARE(bench.display("select_option", {{"menu", 14}, {"option", 5}}), "Pipe Material\n5. PVC");
        const QString spacing = bench.display("open_menu", {{"menu", 25}});
        bench.display("select_option", {{"menu", 24}, {"option", 1}});
        QVERIFY(bench.display("open_menu", {{"menu", 25}}) != spacing);

        bench.display("store_settings");
        bench.display("enter_value", {{"menu", 11}, {"value", 200}});
        bench.meter->restart();
        QCOMPARE(bench.display("open_menu", {{"menu", 11}}), "Pipe Outer Diameter\n123.456 mm");
        VERIFY_ERROR(bench.session().run("enter_value", {{"menu", 11}, {"value", 1.0 / 3}}),
                     ErrorKind::BadInput, "at most");
    }

    void setsAndClearsTheZeroPoint()
    {
        QFETCH_GLOBAL(QString, protocol);
        Tds100Bench bench(protocol, "flow=0");
        QCOMPARE(bench.get("velocity"), Value(0.012));
        QVERIFY(bench.display("calibrate_zero").contains("Zeroing"));
        bench.clock.sleep(11s);
        QCOMPARE(bench.display("read_display"), "Set Zero\nPress ENT to go");
        QCOMPARE(bench.get("velocity"), Value(0));
        bench.display("clear_zero");
        QCOMPARE(bench.get("velocity"), Value(0.012));
    }

    void reachesOptionsAboveNine()
    {
        QFETCH_GLOBAL(QString, protocol);
        Tds100Bench bench(protocol);
        QCOMPARE(bench.display("select_option", {{"menu", 23}, {"option", 16}}),
                 "Transducer Type\n16. Clamp-on TM-1");
        VERIFY_ERROR(bench.session().run("select_option", {{"menu", 23}, {"option", 77}}), ErrorKind::Refused,
                     "has no option");
        QCOMPARE(bench.state().menus[23], 16);
    }

    void typesAMinusWithoutLeavingTheMenu()
    {
        QFETCH_GLOBAL(QString, protocol);
        Tds100Bench bench(protocol);
        QCOMPARE(bench.display("enter_value", {{"menu", 44}, {"value", -2.5}}),
                 "Manual Zero Point\n-2.5 m3/h");
        QCOMPARE(bench.state().menus[45], 1);
    }

    void aLockedKeypadFailsEveryAction()
    {
        QFETCH_GLOBAL(QString, protocol);
        for (const char *option : {"keypad=locked", "keypad=mute"}) {
            Tds100Bench bench(protocol, option);
            MeterSession &session = bench.session();
            VERIFY_ERROR(session.run("enter_value", {{"menu", 11}, {"value", 114.34}}),
                         ErrorKind::AccessDenied, "locked");
            VERIFY_ERROR(session.run("enter_value", {{"menu", 44}, {"value", -2}}), ErrorKind::AccessDenied,
                         "locked");
            for (const int wanted : {5, 16})
                VERIFY_ERROR(session.run("select_option", {{"menu", 23}, {"option", wanted}}),
                             ErrorKind::AccessDenied, "locked");
            for (const char *action : {"calibrate_zero", "clear_zero", "store_settings"})
                VERIFY_ERROR(session.run(action), ErrorKind::AccessDenied, "locked");
        }
    }

    void aValueThatTheMeterRefusesIsNoSuccess()
    {
        QFETCH_GLOBAL(QString, protocol);
        Tds100Bench bench(protocol);
        VERIFY_ERROR(bench.session().run("enter_value", {{"menu", 12}, {"value", 400}}), ErrorKind::Refused,
                     "4.5 mm");
        Tds100Bench blank(protocol, "display=blank");
        QVERIFY(!blank.session().run("enter_value", {{"menu", 12}, {"value", 4}}));
    }

    void neverPressesAKeyTwice()
    {
        QFETCH_GLOBAL(QString, protocol);
        Tds100Bench bench(protocol);
        bench.display("open_menu", {{"menu", 11}});
        bench.loseReplies();
        VERIFY_ERROR(bench.session().run("press_key", {{"key", int(tds100::Down)}}), ErrorKind::NoReply,
                     "not sent again");
        QCOMPARE(bench.tds().panel().menu(), 12);
    }
};

FLOWSMITH_TEST(Tds100KeypadTest)

} // namespace flowsmith::test

#include "tds100_keypad_test.moc"
