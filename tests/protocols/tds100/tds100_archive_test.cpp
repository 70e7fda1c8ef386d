#include "core/jobs/archive_download.h"
#include "protocols/link/bytes.h"
#include "tests/protocols/tds100/bench.h"

namespace flowsmith::test {

/// The rig's clock starts on 15 June 2025 at noon.
class Tds100ArchiveTest : public QObject
{
    Q_OBJECT

    static ArchiveInfo info(Rig &rig, const QString &name)
    {
        return must(rig.session().profile().archive(name));
    }
    static ArchiveTable download(Rig &rig, const QString &name)
    {
        return must(downloadArchive(rig.session(), info(rig, name), {}));
    }

    static Value cell(const ArchiveTable &table, qsizetype row, const QString &key)
    {
        return table.records.at(row).values.value(std::ranges::find(table.columns, key, &ArchiveColumn::key)
                                                  - table.columns.begin());
    }

private slots:
    void dayRing_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("records");
        QTest::addColumn<int>("registersEach");
        for (const char *protocol : {"modbus-ascii", "modbus-rtu"}) {
            for (const int days : {0, 1, 40, 511, 512, 514, 1100})
                QTest::addRow("%s %d", protocol, days)
                    << protocol << QString("days=%1").arg(days) << std::min(days, 512) << 16;
            for (const int days : {0, 9, 64, 100})
                QTest::addRow("%s TUF %d", protocol, days)
                    << protocol << QString("layout=tuf2000m&days=%1").arg(days) << std::min(days, 64) << 8;
        }
    }

    void dayRing()
    {
        QFETCH(QString, protocol);
        QFETCH(QString, options);
        QFETCH(int, records);
        QFETCH(int, registersEach);
        Tds100Bench bench(protocol, options);
        const auto reader = must(bench.session().openArchive(info(bench, "days")));
        const qint64 before = bench.requests();
        QDate day(2025, 6, 15);
        while (!reader->atEnd()) {
            for (const ArchiveRecord &record : must(reader->nextPage())) {
                day = day.addDays(-1);
                QCOMPARE(record.time.date(), day);
                QCOMPARE(record.quality, "");
            }
        }
        QCOMPARE(day.daysTo({2025, 6, 15}), records);
        // Beyond full reads: a short one at each end of the memory, and two to make sure of the ring's end.
        QVERIFY(bench.requests() - before
                <= records * registersEach / (protocol == "modbus-rtu" ? 125 : 61) + 3);
    }

    void followsTheManualsPointerExample()
    {
        Tds100Bench bench("modbus-rtu", "days=514");
        QCOMPARE(bench.get("162"), Value(1));
        const auto dateAt = [&](int number) {
            return must(
                bench.session().sendRaw(toHexText(bigEndian(quint8(3), quint16(number - 1), quint16(2)))));
        };
        QCOMPARE(dateAt(10257), "registers 14 00 25 06");
        QCOMPARE(dateAt(10241), "registers 13 00 25 06");
        QCOMPARE(dateAt(18417), "registers 12 00 25 06");
        const ArchiveTable table = download(bench, "days");
        QCOMPARE(table.records[509].position, 511);
        QCOMPARE(table.records[509].time.date(), QDate(2025, 6, 12));
    }

    void skipsHolesAndMarksDamage()
    {
        Tds100Bench bench("modbus-ascii", "days=600");
        for (int slot = 70; slot < 80; ++slot)
            bench.tds().history().days.erase(slot);
        bench.tds().history().days.append(QByteArray::fromHex("08 3A 06 25") + QByteArray(28, '\0'));
        const ArchiveTable table = download(bench, "days");
        QCOMPARE(table.records.size(), 502);
        QCOMPARE(table.records.last().quality, "invalid date 3A 08 25 06");
        QCOMPARE(cell(table, 501, "status"), Value("Pipe is empty"));
    }

    void survivesMidnight()
    {
        Tds100Bench bench("modbus-rtu", "days=600&flow=10");
        const auto reader = must(bench.session().openArchive(info(bench, "days")));
        QList<ArchiveRecord> records = must(reader->nextPage());
        bench.clock.sleep(13h);
        while (!reader->atEnd())
            records += must(reader->nextPage());
        QCOMPARE(records.size(), 511);
        QVERIFY(std::ranges::is_sorted(records, std::greater(), &ArchiveRecord::time));
        QCOMPARE(download(bench, "days").records.last().time.date(), QDate(2025, 6, 15));
    }

    void recordOverwrittenBetweenItsTwoReadsIsLeftOut()
    {
        // Each restart writes a power record, and in ASCII such a record takes two reads.
        for (int pagesARestart = 1; pagesARestart <= 6; ++pagesARestart) {
            Tds100Bench bench("modbus-ascii", "power=40");
            const ArchiveTable before = download(bench, "power");
            const auto reader = must(bench.session().openArchive(info(bench, "power")));
            for (int page = 1; !reader->atEnd(); ++page) {
                for (const ArchiveRecord &record : must(reader->nextPage()))
                    QCOMPARE(std::ranges::count(before.records, record.raw, &ArchiveRecord::raw), 1);
                if (page % pagesARestart == 0 && page < 20)
                    bench.meter->restart();
            }
        }
    }

    void blankSlotWrittenBetweenItsTwoReadsIsLeftOut()
    {
        // The first restart makes the ring look full. The second writes the slot whose date two reads share.
        for (int secondRestart = 2; secondRestart <= 40; ++secondRestart) {
            Tds100Bench bench("modbus-ascii", "power=10");
            const auto reader = must(bench.session().openArchive(info(bench, "power")));
            for (int page = 1; !reader->atEnd(); ++page) {
                for (const ArchiveRecord &record : must(reader->nextPage()))
                    QCOMPARE(record.quality, "");
                if (page == 1 || page == secondRestart)
                    bench.meter->restart();
            }
        }
    }

    void continuesBeforeAKnownRecord()
    {
        Tds100Bench bench("modbus-ascii", "power=40");
        const ArchiveTable table = download(bench, "power");
        const auto reader = must(bench.session().openArchive(info(bench, "power")));
        ArchiveRecord changed = table.records[5];
        changed.raw[9] = 'x';
        QVERIFY(!must(reader->continueBefore(changed)));
        QVERIFY(must(reader->continueBefore(table.records[5])));
        QList<ArchiveRecord> rest;
        while (!reader->atEnd())
            rest += must(reader->nextPage());
        QCOMPARE(rest.size(), 5);
        QCOMPARE(rest.first().raw, table.records[4].raw);
    }

    void sumsYearsFromMonths()
    {
        Tds100Bench bench("modbus-rtu", "months=20");
        const ArchiveTable months = download(bench, "months");
        const ArchiveTable years = download(bench, "years");
        QCOMPARE(formatMeterTime(months.records.first().time), "2023-10-01 00:00:00");
        QCOMPARE(years.records.size(), 3);
        double sum = 0;
        for (int month = 3; month < 15; ++month)
            sum += cell(months, month, "net_volume").toDouble();
        QCOMPARE(cell(years, 1, "net_volume"), Value(sum));
        QCOMPARE(cell(years, 1, "work_time"), Value(366 * 86400));
        QCOMPARE(cell(years, 1, "total_forward"), cell(months, 14, "total_forward"));
        QCOMPARE(years.records[0].quality, "only 3 of 12 months");
        QCOMPARE(years.records[1].quality, "");
    }

    void aYearsHeatIsATotalizerOrASum()
    {
        Tds100Bench tds("modbus-rtu", "months=20");
        QCOMPARE(cell(download(tds, "years"), 1, "net_energy"),
                 cell(download(tds, "months"), 14, "net_energy"));

        Tds100Bench tuf("modbus-rtu", "months=20&layout=tuf2000m");
        const ArchiveTable months = download(tuf, "months");
        double sum = 0;
        for (int month = 3; month < 15; ++month)
            sum += cell(months, month, "net_energy").toDouble();
        QVERIFY(sum > 1000);
        QCOMPARE(cell(download(tuf, "years"), 1, "net_energy").toDouble(), sum);
    }

    void readsPowerFailuresWithoutThePassword()
    {
        for (const QString layout : {"tds100", "tuf2000m"}) {
            Tds100Bench bench("modbus-ascii", "power=35&layout=" + layout);
            const ArchiveTable table = download(bench, "power");
            QCOMPARE(table.records.size(), layout == "tds100" ? 32 : 16);
            const qsizetype last = table.records.size() - 1;
            QCOMPARE(formatMeterTime(table.records[last].time), "2025-05-29 01:42:37");
            QCOMPARE(cell(table, last, "power_off"), Value("2025-05-29 01:41:07"));
            QCOMPARE(cell(table, last, "off_time"), Value(90));
            QVERIFY(!table.records[last].raw.contains("\x97\x53"));
            for (const TrafficEvent &event : std::as_const(bench.traffic))
                QVERIFY(!event.bytes.contains("18649753") && !event.meaning.contains("97 53"));
        }
    }

    void obeysTheLayoutOption()
    {
        Tds100Bench bench("modbus-rtu", "days=100");
        bench.connection.options["layout"] = "tuf2000m";
        VERIFY_ERROR(bench.session().openArchive(info(bench, "days")), ErrorKind::Unsupported,
                     "other archive layout");
    }
};

FLOWSMITH_TEST(Tds100ArchiveTest)

} // namespace flowsmith::test

#include "tds100_archive_test.moc"
