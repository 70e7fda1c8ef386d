#include "core/jobs/meter_session.h"
#include "tests/protocols/millennium/converter_rig.h"
#include "tests/support/registry.h"

namespace flowsmith::test {

class MillenniumArchiveTest : public QObject
{
    Q_OBJECT

    using Records = QList<ArchiveRecord>;

    /// Oldest first.
    static ArchiveTable walk(
        Rig &rig, const char *name, const std::function<void()> &betweenPages = [] {})
    {
        const auto reader = must(rig.session().openArchive(must(rig.session().profile().archive(name))));
        ArchiveTable table{reader->columns()};
        for (; !reader->atEnd(); betweenPages())
            table.records += must(reader->nextPage());
        std::reverse(table.records.begin(), table.records.end());
        return table;
    }

    static bool ascends(const Records &records)
    {
        return std::adjacent_find(records.begin(), records.end(),
                                  [](const auto &a, const auto &b) { return a.time >= b.time; })
               == records.end();
    }

private slots:
    void allArchives_data() { addConverterProtocols(); }
    void allArchives()
    {
        QFETCH(QString, protocol);
        for (const char *dialect : {"dialect=usual", "dialect=other"}) {
            ConverterRig rig(dialect, protocol);
            rig.converter().dataLog.first() = {
                meterTime(QDate(2024, 2, 29), QTime(23, 59)), 4294967294U, 7, -1.25F, "m3", 3, "m3/h"};
            const ArchiveTable data = walk(rig, "data");
            QCOMPARE(data.records.size(), 32);
            QVERIFY(ascends(data.records));
            QCOMPARE(
                data.columns.mid(0, 2),
                (QList<ArchiveColumn>{{"flow", "Flow", "m3/h"}, {"total_forward", "Forward total", "m3"}}));
            QCOMPARE(formatMeterTime(data.records.first().time), "2024-02-29 23:59:00");
            QCOMPARE(data.records.first().values.mid(0, 3), (QList<Value>{-1.25, 4294967.294, 0.007}));
            QCOMPARE(formatMeterTime(data.records.last().time), "2025-06-15 12:00:00");

            const Records events = walk(rig, "events").records;
            QCOMPARE(events.size(), 10);
            QCOMPARE(events[0].values[0], Value(protocol == "htp" ? "SYSTEM STARTUP" : "Restart"));
            QCOMPARE(events[4].values[0], Value(protocol == "htp" ? "MAX FLOW; OVERFLOW"
                                                                  : "High flow alarm; Above the full scale"));
            QCOMPARE(walk(rig, "dynamic").records.last().values[0], Value(60));
            QCOMPARE(walk(rig, "minmax").records.first().values.mid(0, 2), (QList<Value>{88.25, -1.5}));
            VERIFY_OK(rig.session().run("erase_data"));
            QVERIFY(walk(rig, "data").records.isEmpty());
        }
    }

    void anyOrderInTheConverterComesOutOldestFirst_data() { addConverterProtocols(); }
    void anyOrderInTheConverterComesOutOldestFirst()
    {
        QFETCH(QString, protocol);
        ConverterRig rig({}, protocol);
        auto &log = rig.converter().dataLog;
        std::reverse(log.begin(), log.end());
        QVERIFY(ascends(walk(rig, "data").records));
        std::reverse(log.begin(), log.end());
        std::rotate(log.begin(), log.begin() + 13, log.end());
        QVERIFY(ascends(walk(rig, "data").records));
    }

    void record170IsNeverAskedForInBinary()
    {
        ConverterRig rig("records=200");
        const Records records = walk(rig, "data").records;
        QCOMPARE(rig.converter().dataLog.size(), 200);
        QCOMPARE(records.size(), 200);
        QVERIFY(records[170].values.isEmpty() && records[170].quality.contains("erases the log"));
        QCOMPARE(records[171].time, rig.converter().dataLog[171].time);
    }

    void recordThatArrivesMeanwhileDoublesNothing()
    {
        ConverterRig rig;
        int pages = 0;
        const Records records = walk(rig, "data", [&] { rig.clock.sleep(++pages == 5 ? 1h : 0h); }).records;
        QVERIFY(ascends(records));
        QCOMPARE(formatMeterTime(records.last().time), "2025-06-15 12:00:00");
        QVERIFY(records.size() >= 31);
    }

    void fullLogThatMovesBetweenTwoModbusRequestsLosesNothing()
    {
        ConverterRig rig({}, "modbus-rtu");
        rig.session();
        const QByteArray firstSlots = QByteArray::fromHex("01 03 00 64");
        rig.bus->setTamper([&, hasMoved = false](const QByteArray &request, const QByteArray &reply) mutable {
            if (request.startsWith(firstSlots) && !std::exchange(hasMoved, true))
                rig.clock.sleep(1h);
            return QList<SimulatedBus::Delivery>{{0ms, reply}};
        });
        const Records records = walk(rig, "data").records;
        QCOMPARE(records.size(), 32);
        QCOMPARE(formatMeterTime(records.last().time), "2025-06-15 13:00:00");
        for (qsizetype i = 1; i < records.size(); ++i)
            QCOMPARE(records[i - 1].time.secsTo(records[i].time), 3600);
    }

    void recordsInAnOlderUnitAreConverted()
    {
        ConverterRig rig;
        rig.converter().dataLog[0] = {rig.converter().dataLog[0].time, 25000, 0, 10, "l", 1, "l/s"};
        const ArchiveRecord record = walk(rig, "data").records.first();
        QCOMPARE(record.values, (QList<Value>{36, 2.5, 0}));
        QVERIFY(record.quality.contains("flow was logged as 10 L/s"));
    }

    void heatMeterExtremes()
    {
        ConverterRig rig("model=ML211");
        const ArchiveTable table = walk(rig, "minmax");
        QCOMPARE(table.columns.last(),
                 (ArchiveColumn{"temperature_return_min", "Lowest return temperature", "degC"}));
        QCOMPARE(table.records.first().values.last(), Value(37.5));
    }
};

FLOWSMITH_TEST(MillenniumArchiveTest)

} // namespace flowsmith::test

#include "millennium_archive_test.moc"
