#include "protocols/huizhong/master.h"
#include "tests/protocols/tds100/bench.h"
#include "tests/support/scripted_line.h"

namespace flowsmith::test {

class Tds100HuizhongTest : public QObject
{
    Q_OBJECT

private slots:
    void decodesTheManualsValues()
    {
        QCOMPARE(
            must(huizhong::explain("26 01 50 00000090 00000065 78563412 12345680 03 00001234 00 6E")).text,
            "Huizhong 1: extended values: velocity 0.09 m/s, flow 0.065 m3/h, total_forward 78563.412 m3, "
            "total_reverse 12345.68 m3, hours_run 1234 h, diagnosis 0");
        const QJsonValue values =
            must(huizhong::explain("26 01 50 00000000 0000000A 12345678 00000000 02 00000000 02 22"))
                .json.value("values");
        QCOMPARE(values[2]["value"].toDouble(), 123456.78);
        QVERIFY(values[1]["value"].isNull());
        QVERIFY(must(huizhong::explain("26 01 4A 00012500 00001234 00000007 00 73"))
                    .text.contains("flow 12.5 m3/h, total_forward 123.4 m3"));
        VERIFY_ERROR(huizhong::explain("26 01 4A 00012500 00001234 00000007 00 74"), ErrorKind::BadInput,
                     "should be 73");
        VERIFY_ERROR(huizhong::explain("26 01 4A 00"), ErrorKind::BadInput, "whole");
    }

    void readsLiveValues()
    {
        Tds100Bench bench("huizhong", "flow=0");
        bench.bus->setEcho(true);
        QCOMPARE(must(bench.session().readLive()).find(u"total_forward")->value, Value(802621.25));
        bench.meter->flow().setPipeEmpty(true);
        QCOMPARE(tds100FlagKeys(must(bench.session().readLive())), QStringList{"empty_pipe"});
        VERIFY_ERROR(bench.session().read("clock"), ErrorKind::Unsupported, "fuji");
        VERIFY_ERROR(bench.session().run("set_clock"), ErrorKind::Unsupported, "modbus");
    }

    void asksAgainForAReplyThatIsNotAllDigits()
    {
        ScriptedLine script({.port = "COM1", .protocol = "huizhong", .address = "1"});
        // Their checksums hold.
        const QByteArray mangled = hex("26 01 4A 84012500 0000F234 00000007 00 D7");
        const QByteArray sound = hex("26 01 4A 00012500 00001234 00000007 00 73");
        QByteArrayList replies{mangled, sound, mangled, mangled};
        script.bus->setTamper([&](const QByteArray &, const QByteArray &) {
            return QList<SimulatedBus::Delivery>{
                {5ms, replies.size() > 1 ? replies.takeFirst() : replies.first()}};
        });
        huizhong::Master master(script.channel, 100ms);
        QCOMPARE(huizhong::encode(must(master.exchange(huizhong::ReadPresent))), sound);
        // A meter may also have no valid value.
        QCOMPARE(huizhong::encode(must(master.exchange(huizhong::ReadPresent))), mangled);
    }

    void storesOnSchedule()
    {
        Tds100Bench bench("huizhong", "flow=0", "134");
        VERIFY_OK(bench.session().run("set_store_time", {{"day", 12}, {"hour", 15}}));
        QCOMPARE(bench.sent().last(), hex("2A 86 4C 12 15"));
        QCOMPARE(bench.get("stored_total"), Value(802212.2));
        VERIFY_OK(bench.session().run("set_store_time", {{"day", 0}, {"hour", 13}}));
        bench.clock.sleep(2h);
        QCOMPARE(must(bench.session().run("read_stored")).value(u"stored_total"), Value(802621.2));
    }

    void setsAddressAndClock()
    {
        Tds100Bench bench("huizhong");
        VERIFY_OK(bench.session().write("address", 200));
        QVERIFY(bench.sent().contains(hex("2A 01 4B C8")));
        QCOMPARE(bench.state().address, 200);
        bench.state().setTime(parseMeterTime("2001-01-01 00:00:00"));
        VERIFY_OK(bench.session().run("broadcast_clock"));
        QCOMPARE(bench.sent().last(), hex("2A AA 4D 00 00 12 15 06 25"));
        QCOMPARE(bench.state().now().date(), QDate(2025, 6, 15));
        VERIFY_ERROR(bench.session().sendRaw("4B"), ErrorKind::BadInput, "its data");
    }
};

FLOWSMITH_TEST(Tds100HuizhongTest)

} // namespace flowsmith::test

#include "tds100_huizhong_test.moc"
