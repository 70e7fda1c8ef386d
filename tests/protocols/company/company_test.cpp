#include "app/catalog/families.h"
#include "core/jobs/archive_download.h"
#include "core/jobs/take_backup.h"
#include "protocols/simulation/shared_line.h"
#include "tests/protocols/bad_line/properties.h"
#include "tests/support/registry.h"

#include <span>

namespace flowsmith::test::bad_line {

using Pauses = SharedLine::Pauses;

struct LineKind
{
    bool areRequestsHeard = false;
    bool isQueued = false;
    bool waitsForSilence = false; ///< A serial server's other client cannot.
    Pauses pauses = Pauses::AfterCycle;
};

constexpr std::array<LineKind, 9> lineKinds{{
    {.areRequestsHeard = true, .waitsForSilence = true},
    {.areRequestsHeard = false},
    {.areRequestsHeard = true, .isQueued = true, .waitsForSilence = true},
    {.areRequestsHeard = false, .isQueued = true},
    {.areRequestsHeard = true},
    {.areRequestsHeard = true, .waitsForSilence = true, .pauses = Pauses::AfterEachPoll},
    {.areRequestsHeard = true, .waitsForSilence = true, .pauses = Pauses::AtRandom},
    {.areRequestsHeard = false, .isQueued = true, .pauses = Pauses::AfterEachPoll},
    {.areRequestsHeard = false, .isQueued = true, .pauses = Pauses::AtRandom},
}};

/// No moment is safe from it, so a long job need not finish. It must not go wrong.
constexpr std::array<LineKind, 1> recklessMaster{{{.areRequestsHeard = true, .pauses = Pauses::AtRandom}}};

/// Jobs of every family over every protocol, while a second master takes half of the line's time. It asks for
/// what we ask for, in another order, so its replies look like ours. FLOWSMITH_SEEDS=N runs N seeds of each.
class CompanyTest : public QObject
{
    Q_OBJECT

    struct Poll
    {
        QByteArray request;
        qsizetype bytes = 0; ///< With the reply.
    };

    /// The short exchanges of our own jobs, as a control system would send them.
    static QList<Poll> pollsLikeOurs(const Subject &subject)
    {
        constexpr qsizetype longestPoll = 160;
        ConnectionRequest request = subject.request;
        if (subject.name.endsWith("/hart"))
            request.options = {{"master", "primary"}};
        Rig rig(request);
        must(rig.session().readLive());
        // A TDS-100's backup presses keys, which no control system does.
        if (!subject.name.startsWith("tds100"))
            std::ignore = takeBackup(rig.session());
        for (const ArchiveInfo &archive : rig.session().profile().archives)
            std::ignore = downloadArchive(rig.session(), archive);
        QList<Poll> polls;
        for (qsizetype i = 0; i + 1 < rig.traffic.size(); ++i) {
            const Poll poll{rig.traffic[i].bytes,
                            rig.traffic[i].bytes.size() + rig.traffic[i + 1].bytes.size()};
            const bool isNew = std::ranges::find(polls, poll.request, &Poll::request) == polls.end();
            if (rig.traffic[i].kind == TrafficEvent::Kind::Sent && !poll.request.isEmpty() && isNew
                && poll.bytes <= longestPoll)
                polls.append(poll);
        }
        return polls;
    }

    /// A cycle keeps the line busy for 125 to 500 ms.
    static SharedLine::Plan planFor(const Subject &subject, const SimulatedMeter &meter,
                                    const QList<Poll> &polls, const LineKind &kind, quint32 seed)
    {
        QRandomGenerator random(seed);
        const LineSettings line = meter.lineSettings();
        SharedLine::Plan plan{.areRequestsHeard = kind.areRequestsHeard,
                              .isQueued = kind.isQueued,
                              .pauses = kind.pauses,
                              .seed = seed};
        // On a loop, HART's own rules hold.
        if (subject.name.endsWith("/hart"))
            plan.courtesy = line.transferTime(33);
        else if (kind.waitsForSilence)
            plan.courtesy = line.transferTime(3.5);
        const Duration wanted = 125ms + 1ms * random.bounded(375);
        for (Duration busy{}; busy < wanted;) {
            const Poll &poll = polls[random.bounded(int(polls.size()))];
            plan.polls.append(poll.request);
            busy += line.transferTime(double(poll.bytes)) + meter.replyDelay();
        }
        return plan;
    }

    /// A value is right if it lies between what the clean line shows before and after.
    static Property liveValuesAreTrue(TwoLines &lines)
    {
        return [&lines](MeterSession &session) {
            const Reading before = must(lines.truth().readLive());
            const Result<Reading> found = session.readLive();
            if (!found)
                return Verdict{.error = found.error()};
            const Reading after = must(lines.truth().readLive());
            for (const char *key : {"flow", "total_forward", "total_reverse"}) {
                const auto valueIn = [&](const Reading &reading) {
                    const LiveValue *value = reading.find(QString(key));
                    return value && value->value.isNumber() ? value->value.toDouble() : 0;
                };
                const double first = valueIn(before);
                const double last = valueIn(after);
                const double noise = 1e-3 * std::abs(first);
                if (!(valueIn(*found) >= std::min(first, last) - noise
                      && valueIn(*found) <= std::max(first, last) + noise))
                    return Verdict{QString("%1 is %2, not %3").arg(key).arg(valueIn(*found)).arg(first)};
            }
            return Verdict();
        };
    }

    /// The kinds of line take turns.
    static void check(Property (*propertyOf)(TwoLines &), std::span<const LineKind> kinds = lineKinds,
                      int leastPercentFinished = 95)
    {
        QFETCH(const qsizetype, index);
        const Subject &subject = subjects()[index];
        if (TwoLines lines(subject); !propertyOf(lines))
            QSKIP("The meter has no such job over this protocol.");
        const QList<Poll> polls = pollsLikeOurs(subject);
        const int given = qEnvironmentVariableIntValue("FLOWSMITH_SEEDS");
        // Without it, the quickest subject gets each kind of line twice, and the others share them out.
        const auto seeds = quint32(given > 0                            ? given
                                   : subject.name.startsWith("pem1000") ? 2 * int(kinds.size())
                                                                        : 1);
        const auto first = quint32(given > 0 ? qEnvironmentVariableIntValue("FLOWSMITH_FIRST_SEED") : index);
        int wrong = 0;
        int unfinished = 0;
        int unexplained = 0;
        Duration lineTime{};
        for (quint32 seed = first; seed < first + seeds; ++seed) {
            TwoLines lines(subject);
            const Property property = propertyOf(lines);
            const SharedLine::Plan plan =
                planFor(subject, lines.meter(), polls, kinds[seed % kinds.size()], seed);
            const TimePoint began = lines.clock().now();
            const auto session =
                lines.connectOver(std::make_unique<SharedLine>(lines.clock(), lines.sharedMeter(), plan),
                                  plan.areRequestsHeard ? "COM1" : "rfc2217://server:4001");
            const Verdict verdict = session ? property(**session) : Verdict{.error = session.error()};
            lineTime += lines.clock().now() - began;
            if (!verdict.violation.isEmpty()) {
                ++wrong;
                qInfo("seed %u is WRONG: %s", seed, qPrintable(verdict.violation));
            } else if (verdict.error) {
                ++unfinished;
                unexplained += verdict.error->message.contains("nother master") ? 0 : 1;
                qInfo("seed %u is unfinished: %s", seed, qPrintable(verdict.error->message));
            }
        }
        qInfo("%u runs of %.0f s: %d wrong, %d unfinished, %d of them without naming the other master", seeds,
              toSeconds(lineTime) / seeds, wrong, unfinished, unexplained);
        QCOMPARE(wrong, 0);
        QCOMPARE(unexplained, 0);
        QCOMPARE_LE(unfinished, std::max(int(seeds) * (100 - leastPercentFinished) / 100, 1));
    }

    static void addSubjects()
    {
        QTest::addColumn<qsizetype>("index");
        for (qsizetype index = 0; index < subjects().size(); ++index)
            QTest::newRow(qPrintable(subjects()[index].name)) << index;
    }

private slots:
    void backup_data() { addSubjects(); }
    void backup() { check(backupIsTrue); }

    void liveValues_data() { addSubjects(); }
    void liveValues() { check(liveValuesAreTrue); }

    void archives_data() { addSubjects(); }
    void archives() { check(archivesAreTrue); }

    void recklessMasterCausesNoWrongValue_data() { addSubjects(); }
    void recklessMasterCausesNoWrongValue() { check(liveValuesAreTrue, recklessMaster, 0); }

    void saysOnceThatAnotherMasterIsActive()
    {
        const Subject &subject =
            *std::ranges::find(subjects(), QString("pem1000/modbus-rtu"), &Subject::name);
        Rig rig(subject.request);
        for (const bool areRequestsHeard : {true, false}) {
            const SharedLine::Plan plan{
                {QByteArray::fromHex("05 03 13 87 00 02 71 22")}, 0.12, areRequestsHeard};
            auto stream = std::make_unique<SharedLine>(rig.clock, rig.meter, plan);
            const SharedLine &line = *stream;
            LinePort port(std::move(stream), rig.connection.line, allFamilies());
            rig.notices.clear();
            const auto session = must(MeterSession::open(port, rig.connection, rig.policy));
            VERIFY_OK(takeBackup(*session));
            QCOMPARE(rig.notices.filter("Another master is active").size(), 1);

            // Once its pauses are known, it gets all its replies.
            const qint64 missed = line.pollsSent() - line.pollsAnswered();
            const qint64 sent = line.pollsSent();
            VERIFY_OK(takeBackup(*session));
            QCOMPARE_GT(line.pollsSent(), sent);
            QCOMPARE_LE(line.pollsSent() - line.pollsAnswered(), missed + 1);
        }
    }

    void namesAMasterThatLeavesNoRoom()
    {
        Rig rig({.port = "sim:pem1000"});
        const SharedLine::Plan plan{{QByteArray::fromHex("05 03 13 87 00 02 71 22")}, 0.99};
        LinePort port(std::make_unique<SharedLine>(rig.clock, rig.meter, plan), rig.connection.line,
                      allFamilies());
        const auto backup = MeterSession::open(port, rig.connection).and_then([](const auto &session) {
            return takeBackup(*session);
        });
        QVERIFY(!backup);
        QVERIFY2(backup.error().message.contains("nother master"), qPrintable(backup.error().message));
    }

    void lateAndDoubledRepliesAreNoOtherMaster_data() { addSubjects(); }
    void lateAndDoubledRepliesAreNoOtherMaster()
    {
        QFETCH(const qsizetype, index);
        TwoLines lines(subjects()[index]);
        for (quint32 seed = 1; seed <= 2; ++seed) {
            const auto session =
                lines.connect({{LineFault::Late, LineFault::Doubled, LineFault::FlippedBit}, 0.1, seed});
            VERIFY_OK(session);
            std::ignore = takeBackup(**session);
            QVERIFY2(!dynamic_cast<Tap &>((*session)->port()).hasCompany(),
                     qPrintable(QString::number(seed)));
        }
    }
};

FLOWSMITH_TEST(CompanyTest)

} // namespace flowsmith::test::bad_line

#include "company_test.moc"
