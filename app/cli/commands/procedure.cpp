#include "app/cli/command.h"
#include "app/cli/presentation.h"
#include "app/cli/reference_options.h"
#include "app/cli/terminal_operator.h"
#include "core/model/parameter_text.h"
#include "core/procedures/capabilities.h"
#include "core/procedures/outcome_text.h"

namespace flowsmith::cli {
namespace {

using procedures::Outcome;
using procedures::OutcomeText;
using procedures::Procedure;

QJsonObject procedureJson(const Procedure &procedure)
{
    QJsonArray answers;
    for (const procedures::Question &question : procedure.questions) {
        const Parameter &parameter = question.parameter;
        answers.append(QJsonObject{
            {"key", parameter.key},
            {"label", parameter.label},
            {"type", valueTypeNames.name(parameter.type)},
            {"accepts", limitsText(parameter.limits)},
            {"default", question.fallback.toJson()},
            {"required", question.needsAnswer()},
            {"asked_with", QJsonArray::fromStringList(question.neededWith.split(' ', Qt::SkipEmptyParts))}});
    }
    return {{"name", procedure.key},
            {"title", procedure.title},
            {"summary", procedure.summary},
            {"preparation", QJsonArray::fromStringList(procedure.preparation)},
            {"tolerance", Outcome{.tolerance = procedure.tolerance}.toJson()["tolerance"]},
            {"changes_meter", procedure.changesMeter},
            {"uses_reference", procedure.usesReference},
            {"available", procedure.unavailable.isEmpty()},
            {"reason", procedure.unavailable.isEmpty() ? QJsonValue() : procedure.unavailable},
            {"answers", answers}};
}

QString procedureText(const Procedure &procedure)
{
    if (!procedure.unavailable.isEmpty())
        return procedure.key + ": " + procedure.summary + "\n    Not available. " + procedure.unavailable;
    QList<QStringList> rows;
    if (const auto &tolerance = procedure.tolerance)
        rows.append({"    --tolerance", Value(tolerance->limit).toString() + ' ' + tolerance->unit + " ("
                                            + tolerance->meaning + ')'});
    for (const procedures::Question &question : procedure.questions) {
        const Parameter &parameter = question.parameter;
        QStringList hints{limitsText(parameter.limits)};
        if (!question.fallback.toString().isEmpty())
            hints.append("default " + valueText(parameter, {question.fallback}));
        if (question.needsAnswer())
            hints.append("required");
        if (!question.neededWith.isEmpty())
            hints.append("with " + question.neededWith.split(' ').join(" or "));
        hints.removeAll(QString());
        rows.append({"    --answer " + parameter.key,
                     parameter.label + (hints.isEmpty() ? "" : " (" + hints.join("; ") + ')')});
    }
    return (procedure.key + ": " + procedure.summary + '\n' + console::table(rows)).trimmed();
}

ExitStatus listProcedures(const Invocation &call, const Capabilities &capabilities)
{
    QJsonArray json;
    QStringList texts;
    for (const Procedure &procedure : procedures::proceduresFor(capabilities)) {
        json.append(procedureJson(procedure));
        texts.append(procedureText(procedure));
    }
    call.report({{"procedures", json}}, texts.join("\n\n"));
    return ExitStatus::Done;
}

QJsonArray driftJson(const procedures::Drift &drift)
{
    QJsonArray json;
    for (const procedures::DriftPoint &point : drift.points) {
        json.append(QJsonObject{{"time", point.time.toString(Qt::ISODate)},
                                {"as_found", point.asFound},
                                {"as_left", point.asLeft ? QJsonValue(*point.asLeft) : QJsonValue()},
                                {"limit", point.limit}});
    }
    return json;
}

Result<ExitStatus> concludeProcedure(const Invocation &call, const Identity &meter, const Outcome &outcome)
{
    const OutcomeText words(outcome, QLocale::c(), OutcomeText::Units::Ascii);
    const procedures::Drift drift =
        procedures::driftInLogbook(call.logbook(), meter, outcome).value_or(procedures::Drift());
    QString verdict = outcome.title + ": " + procedures::verdictNames.name(outcome.verdict);
    if (const QStringList reasons = words.reasons(); !reasons.isEmpty())
        verdict += ". " + reasons.join(' ');
    QStringList summary{words.drift(drift), words.instrument(), outcome.instrument ? words.rule() : QString(),
                        words.tolerance(), verdict};
    summary.removeAll(QString());
    QStringList blocks{console::table(words.checks()), console::table(words.settings()),
                       words.remarks().join('\n'), summary.join('\n')};
    blocks.removeAll(QString());
    QJsonObject json = outcome.toJson();
    json["identity"] = identityJson(meter);
    json["drift"] = driftJson(drift);
    console::tell({});
    call.report(json, blocks.join("\n\n"));
    for (const Error &problem : outcome.cleanUpProblems)
        console::warn(problem.message);
    if (outcome.problem)
        return fail(*outcome.problem);
    if (!outcome.cleanUpProblems.isEmpty())
        return exitStatusOf(outcome.cleanUpProblems.first());
    return outcome.verdict == procedures::Verdict::Passed ? ExitStatus::Done : ExitStatus::Partly;
}

Result<ExitStatus> runProcedureCommand(Invocation &call)
{
    FS_TRY(const MeterFamily family, call.family());
    const QString name = call.arguments().value(0);
    if (name.isEmpty()) {
        FS_TRY(const MeterSession *meter, call.has("port") ? call.meter() : nullptr);
        return listProcedures(call, meter
                                        ? capabilitiesOf(family, *meter)
                                        : capabilitiesOf(family, family.profile(), call.option("protocol")));
    }
    FS_CHECK(procedures::findProcedure(capabilitiesOf(family, family.profile()), name));
    procedures::RunOptions options{.logbook = &call.logbook()};
    FS_CHECK(applyReference(call, options));
    FS_TRY(MeterSession *const meter, call.meter());
    FS_TRY(const Procedure procedure, procedures::findProcedure(capabilitiesOf(family, *meter), name));
    if (!procedure.unavailable.isEmpty()) {
        return concludeProcedure(call, meter->identity(),
                                 {.procedure = procedure.key,
                                  .title = procedure.title,
                                  .time = meter->clock().wallTime(),
                                  .problem = Error{ErrorKind::Unsupported, procedure.unavailable}});
    }
    if (call.has("tolerance")) {
        FS_TRY(
            options.tolerance,
            procedures::parseTolerance(procedure, call.option("tolerance")).map_error([](const Error &error) {
                return error.about("--tolerance");
            }));
    }
    FS_TRY(TerminalOperator terminal,
           TerminalOperator::create(procedure, call.values("answer"), call.has("yes")));

    console::tell(procedure.title + " of " + identityText(meter->identity()));
    for (const QString &item : procedure.preparation)
        console::tell("  - " + item);
    if (procedure.changesMeter)
        FS_CHECK(call.confirm("Start?"));
    return concludeProcedure(call, meter->identity(),
                             procedures::runProcedure(procedure, *meter, terminal, options));
}

} // namespace

Command procedureCommand()
{
    return {
        .name = "procedure",
        .arguments = "[NAME]",
        .summary = "List a meter's calibrations and tests with their answers, or run one",
        .details =
            "The exit status is 0 where it has passed, and 1 where it has failed, is inconclusive or was cancelled.\n"
            "With --yes nothing waits for Enter, defaults are taken, and a recommended adjustment is stored\n"
            "unless --answer store=no. Repeat --answer for a question that comes several times.\n"
            "At a question, \"back\" returns to the one before.",
        .examples =
            {"procedure --meter pem1000", "procedure health-check --port sim:millennium",
             "procedure zero --port \"sim:millennium?flow=0\" --yes",
             "procedure loop-test --port sim:m1000 --yes --answer reading_4=4.002 --answer reading_12=12.01 "
             "--answer reading_20=20.01"},
        .mostArguments = 1,
        .options =
            QList<QCommandLineOption>{{"answer", "Answers a question in advance", "KEY=VALUE"},
                                      {"tolerance", "In place of the procedure's own, in its unit", "NUMBER"}}
            + referenceOptions(),
        .run = runProcedureCommand};
}

} // namespace flowsmith::cli
