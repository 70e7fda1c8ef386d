#include "app/catalog/families.h"
#include "core/jobs/take_backup.h"
#include "protocols/dialects/dialects.h"
#include "protocols/link/ballot.h"
#include "protocols/link/bytes.h"
#include "protocols/link/rhythm.h"
#include "protocols/modbus/master.h"
#include "protocols/simulation/shared_line.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

namespace flowsmith::test {

/// The single means by which company_test's jobs get through beside another master.
class CrowdedLineTest : public QObject
{
    Q_OBJECT

    static QByteArray readRequest(modbus::Framing framing, quint8 unit, quint16 address, quint16 count)
    {
        return modbus::encode(framing,
                              {unit, bigEndian(quint8(modbus::ReadHoldingRegisters), address, count)});
    }

    static QByteArray textRequest(const QByteArray &line)
    {
        return modbus::encode(modbus::Framing::Rtu, {1, bigEndian(quint8(modbus::EtpText)) + line + '\r'});
    }

    /// The winner after these votes, which all came in step.
    static QByteArray winnerOf(const QByteArrayList &votes, const QByteArrayList &theirs = {})
    {
        Ballot ballot;
        for (const QByteArray &vote : votes)
            ballot.add({vote, 10ms});
        const auto winner = ballot.winner([&](const QByteArray &reply) { return theirs.contains(reply); });
        return winner ? winner->reply : QByteArray();
    }

private slots:
    void sendsAsSoonAsARegularCycleHasEnded()
    {
        Rhythm rhythm;
        TimePoint now;
        const auto poll = [&](Duration pause) {
            now += pause + 30ms;
            rhythm.noteOpening(now - 30ms, now);
        };
        // One long pause to eleven short ones.
        for (int polls = 0; polls < 4 * 12; ++polls)
            poll(polls % 12 == 0 ? 400ms : 20ms);
        QVERIFY(rhythm.isGoodTime(now + 4ms, 380ms, 4ms));
        QVERIFY(!rhythm.isGoodTime(now + 100ms, 380ms, 4ms));
        QVERIFY(rhythm.isGoodTime(now + 100ms, 200ms, 4ms));
        poll(400ms);
        QVERIFY(!rhythm.isGoodTime(now + 4ms, 200ms, 4ms));
    }

    void splitsAReadThatNoPauseHolds()
    {
        Rig rig({.port = "sim:tds100?flow=0"});
        const Backup truth = must(takeBackup(rig.session()));
        // Pauses of 150 ms, where the longest read takes 290 ms.
        const SharedLine::Plan plan{QByteArrayList(3, readRequest(modbus::Framing::Ascii, 1, 0, 2))};
        auto stream = std::make_unique<SharedLine>(rig.clock, rig.meter, plan);
        const SharedLine &line = *stream;
        LinePort port(std::move(stream), rig.connection.line, allFamilies());
        const Backup found = must(takeBackup(*must(MeterSession::open(port, rig.connection))));
        for (const QString &key : truth.entries.keys())
            QCOMPARE(found.value(key).value, truth.value(key).value);
        QCOMPARE_GT(line.pollsAnswered(), line.pollsSent() * 95 / 100);
    }

    void repliesLeftInAServersQueueOutvoteNothing()
    {
        Rig rig({.port = "sim:millennium", .protocol = "modbus-rtu"});
        const QByteArrayList lines{"MODSV?", "PDIMV?,MODSV?", "SRNUM?", "CFFKA?,MODSV?", "MFCUT?"};
        rig.connection.port = "tcp://server:4001";
        for (quint32 seed = 1; seed <= 10; ++seed) {
            const SharedLine::Plan plan{
                .polls = {textRequest("DTIME=?"), textRequest("DLDRD=1"), textRequest("DLDRD=2")},
                .areRequestsHeard = false,
                .isQueued = true,
                .pauses = SharedLine::Pauses::AtRandom,
                .seed = seed};
            Line line(std::make_unique<SharedLine>(rig.clock, rig.meter, plan), rig.connection.line,
                      [](const Connection &) { return &modbusRtuDialect(); });
            Channel channel(line, rig.connection);
            while (!line.hasCompany())
                VERIFY_OK(line.overhear(rig.connection, rig.clock.now() + 1s));
            for (int read = 0; read < 40; ++read) {
                const QByteArray request = textRequest(lines[read % lines.size()]);
                const QByteArray truth = rig.meter->receive(request);
                QCOMPARE(must(modbus::Master(channel, 165ms).exchange(request.mid(1).chopped(2))),
                         truth.mid(1).chopped(2));
            }
        }
    }

    void ballotTakesNoMeasurementOfTheOtherMasterForASetting()
    {
        const QByteArrayList flows{"40.11", "40.12", "40.13", "40.14", "40.15", "40.16", "40.17"};
        QVERIFY(flows.contains(winnerOf(flows)));
        QByteArrayList votes{"100.0", flows[0], "100.0", flows[1], flows[2], "100.0", flows[3]};
        QCOMPARE(winnerOf(votes, {"100.0"}), "");
        votes += QByteArrayList(6, "100.0");
        QCOMPARE(winnerOf(votes, {"100.0"}), "100.0");
    }

    void ballotTakesNoReplyThatSomeRequestsDidNotGet()
    {
        Ballot ballot;
        const auto never = [](const QByteArray &) { return false; };
        for (int asks = 0; asks < 2; ++asks)
            ballot.add({"ours", 10ms});
        for (int asks = 0; asks < 5; ++asks)
            ballot.add({"theirs", 10ms, {"ours"}});
        QVERIFY(!ballot.winner(never));
        for (int asks = 0; asks < 6; ++asks)
            ballot.add({"ours", 10ms});
        QCOMPARE(ballot.winner(never).value_or(Ballot::Vote()).reply, "ours");
    }

    void ballotTakesNoneOfUnlikeReplies()
    {
        QCOMPARE(winnerOf({"12", "ML 210 VER.3.60", "0:OFF", "15/06/25,12:00,m3,48213.577",
                           "12/06/25,SYSTEM STARTUP", "15/06/25,11:00,m3,48158.577", "1 <> 64"}),
                 "");
    }

    void driverForgetsWhatAnotherMastersRepliesTaughtIt()
    {
        Rig rig({.port = "sim:millennium", .protocol = "modbus-rtu"});
        const Value damping = must(rig.session().read("damping")).value;
        // For a name that this converter lacks, the reply to another client comes, and none of ours.
        const QByteArray theirs = rig.meter->receive(textRequest("DLDRD=?,MODSV?"));
        int asks = 0;
        rig.bus->setTamper([&](const QByteArray &request, const QByteArray &reply) {
            if (!request.contains("MFDMP") || asks++ > 0)
                return QList<SimulatedBus::Delivery>{{{}, reply}};
            QList<SimulatedBus::Delivery> itsPolls;
            for (Duration delay{}; delay < 2s; delay += 300ms)
                itsPolls.append({delay, theirs});
            return itsPolls;
        });
        rig.connection.port = "COM1";
        const auto session = must(rig.connect());
        std::ignore = session->read("damping");
        rig.clock.sleep(1s);
        QCOMPARE(must(session->read("damping")).value, damping);
        QCOMPARE_GT(asks, 1);
    }
};

FLOWSMITH_TEST(CrowdedLineTest)

} // namespace flowsmith::test

#include "crowded_line_test.moc"
