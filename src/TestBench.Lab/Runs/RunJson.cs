using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Runs;

/// <summary>
/// A run's result as scripts read it. Values are in V, A, Ah, Wh, s, °C and %; one that is not known is null.
/// </summary>
public static class RunJson
{
    public static string NameOf(Verdict verdict) => verdict.ToString().ToUpperInvariant();

    public static JsonObject Of(
        RunResult result, string record, string? report, Language language = Language.English) => new()
        {
            ["verdict"] = NameOf(result.Verdict),
            ["status"] = JsonValues.Name(result.Status),
            ["simulated"] = result.Header.RigFacts.IsSimulated,
            ["serial"] = result.Header.Serial,
            ["pack"] = result.Header.Pack,
            ["standard"] = result.Standard.Name,
            ["record"] = record,
            ["report"] = report,
            ["digest"] = result.Digest,
            ["safe_state_confirmed"] = result.SafeStateConfirmed,
            ["deviations"] = JsonValues.Texts(result.Deviations, language),
            ["tests"] = JsonValues.List(result.Tests.Select(test => Of(test, language))),
        };

    public static JsonObject Of(CheckResult check, Language language) => new()
    {
        ["id"] = check.Id,
        ["title"] = check.Title.In(language),
        ["verdict"] = NameOf(check.Verdict),
        ["reason"] = check.Reason.In(language),
        ["measured"] = JsonValues.WithUnit(check.Measured),
        ["relation"] = check.Relation,
        ["limit"] = JsonValues.WithUnit(check.Limit),
        ["margin"] = JsonValues.WithUnit(check.Margin),
        ["measured_text"] = check is { Measured: { IsKnown: true } measured, Limit: { } limit }
            ? measured.ToTextBeside(limit).In(language)
            : null,
        ["limit_text"] = check.Limit?.ToString(language),
    };

    private static JsonObject Of(TestResult test, Language language) => new()
    {
        ["procedure"] = test.Name.Procedure,
        ["title"] = test.Name.Title.In(language),
        ["verdict"] = NameOf(test.Verdict),
        ["reason"] = test.Reason.In(language),
        ["was_run"] = test.WasRun,
        ["duration_s"] = JsonValues.Seconds(test.End - test.Start),
        ["measurements"] = new JsonObject(test.Measurements.DistinctBy(one => one.Id)
            .Select(one => KeyValuePair.Create<string, JsonNode?>(one.Id, Of(one, language)))),
        ["criteria"] = JsonValues.List(test.Criteria.Select(check => Of(check, language))),
        ["conditions"] = JsonValues.List(test.Conditions.Select(check => Of(check, language))),
        ["gaps"] = JsonValues.Texts(test.Gaps.Select(gap => gap.Text), language),
        ["assumptions"] = JsonValues.Texts(test.Assumptions, language),
        ["deviations"] = JsonValues.Texts(test.Deviations, language),
    };

    private static JsonObject? Of(Measurement measurement, Language language)
    {
        var json = JsonValues.WithUnit(measurement.Value);
        json?.Add("title", measurement.Title.In(language));
        json?.Add("text", measurement.Shown.In(language));
        return json;
    }
}
