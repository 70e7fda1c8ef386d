#include "app/catalog/families.h"
#include "core/jobs/take_backup.h"
#include "protocols/replay/replay_stream.h"
#include "tests/protocols/bad_line/two_lines.h"
#include "tests/support/registry.h"
#include "tests/support/scripted_line.h"

namespace flowsmith::test {

class ReplayTest : public QObject
{
    Q_OBJECT

    /// The identity and three polls, as text.
    static QStringList readAllOf(MeterSession &session)
    {
        QStringList rows{session.identity().toString()};
        for (int poll = 0; poll < 3; ++poll) {
            for (const LiveValue &value : must(session.readLive()).values)
                rows.append(value.key + value.value.toString());
            session.clock().sleep(1s);
        }
        return rows;
    }

    static QString textOf(const QList<TrafficEvent> &traffic)
    {
        QString text;
        for (const TrafficEvent &event : traffic)
            text += event.toString() + '\n';
        return text;
    }

    /// A port that answers from a rig's traffic so far.
    struct Replay
    {
        explicit Replay(const Rig &rig)
            : connection(rig.connection)
            , port(replay::makeReplayStream(must(replay::Trace::parse(textOf(rig.traffic))), clock),
                   connection.line, allFamilies())
        {
            connection.port = "replay:trace.txt";
        }

        VirtualClock clock;
        Connection connection;
        LinePort port;
    };

    static QByteArray ask(Stream &stream, const char *request)
    {
        must(stream.write(hex(request)));
        return must(stream.read(stream.clock().now() + 1s)).toHex();
    }

    static replay::Trace traceOf(const QStringList &events)
    {
        return must(replay::Trace::parse("2025-06-15T12:00:00.000 "
                                         + events.join("\r\n2025-06-15T12:00:00.000 ") + '\n'));
    }

private slots:
    void givesWhatTheMeterGave_data()
    {
        QTest::addColumn<qsizetype>("index");
        for (qsizetype index = 0; index < bad_line::subjects().size(); ++index)
            QTest::newRow(qPrintable(bad_line::subjects()[index].name)) << index;
    }

    void givesWhatTheMeterGave()
    {
        QFETCH(const qsizetype, index);
        Rig rig(bad_line::subjects()[index].request);
        rig.bus->setEcho(index % 2 == 0);
        const QStringList original = readAllOf(rig.session());
        Replay played(rig);
        QCOMPARE(readAllOf(*must(MeterSession::open(played.port, played.connection))), original);
    }

    void givesAConvertersBackupFromItsMaskedText_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QString>("accessCode");
        for (const char *protocol : {"dpp", "htp", "modbus-rtu"}) {
            QTest::addRow("%s", protocol) << protocol << "";
            QTest::addRow("%s, locked", protocol) << protocol << "31415";
        }
    }

    void givesAConvertersBackupFromItsMaskedText()
    {
        QFETCH(const QString, protocol);
        QFETCH(const QString, accessCode);
        Rig rig({.port = "sim:millennium", .protocol = protocol, .accessCode = accessCode});
        const Backup original = must(takeBackup(rig.session()));

        Replay played(rig);
        QVERIFY(!textOf(rig.traffic).contains("31415"));
        played.connection.accessCode = accessCode.isEmpty() ? "" : "1";
        const Backup again = must(takeBackup(*must(MeterSession::open(played.port, played.connection))));
        QCOMPARE(again.entries.keys(), original.entries.keys());
        for (const QString &key : original.entries.keys())
            QCOMPARE(again.value(key).value, original.value(key).value);
    }

    void followsTheTraceWhereEqualRequestsFetchOtherPages()
    {
        VirtualClock clock;
        const auto stream = replay::makeReplayStream(
            traceOf({"tx 01 01", "rx A1", "tx 09 09", "rx B1", "tx 02 02", "timeout", "tx 02 02", "rx A2",
                     "tx 07 07", "rx C0", "tx 09 09", "rx B2  | page 2"}),
            clock);
        QCOMPARE(ask(*stream, "01 01"), "a1");
        QCOMPARE(ask(*stream, "09 09"), "b1");
        QCOMPARE(ask(*stream, "09 09"), "b1");
        QCOMPARE(ask(*stream, "02 02"), "");
        QCOMPARE(ask(*stream, "02 02"), "a2");
        QCOMPARE(ask(*stream, "08 08"), "");
        QCOMPARE(ask(*stream, "09 09"), "b2");
        QCOMPARE(clock.now(), TimePoint());
    }

    void namesTheLineThatIsNoTraces()
    {
        VERIFY_ERROR(replay::Trace::parse("# mine\n{\n}\n"), ErrorKind::BadInput, "Line 2");
        VERIFY_ERROR(replay::Trace::parse(""), ErrorKind::BadInput, "no frames");
        QCOMPARE(
            must(replay::Trace::parse("2025-06-15T12:00:00.000 tx 01 02\n2025-06-15T12:0")).exchanges.size(),
            1);
    }
};

FLOWSMITH_TEST(ReplayTest)

} // namespace flowsmith::test

#include "replay_test.moc"
