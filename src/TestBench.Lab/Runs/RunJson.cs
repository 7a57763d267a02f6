using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Quantities;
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
            ["status"] = result.Status.ToString().ToLowerInvariant(),
            ["simulated"] = result.Header.RigFacts.IsSimulated,
            ["serial"] = result.Header.Serial,
            ["pack"] = result.Header.Pack,
            ["standard"] = result.Standard.Name,
            ["record"] = record,
            ["report"] = report,
            ["digest"] = result.Digest,
            ["safe_state_confirmed"] = result.SafeStateConfirmed,
            ["deviations"] = Texts(result.Deviations, language),
            ["tests"] = new JsonArray([.. result.Tests.Select(test => Of(test, language))]),
        };

    public static JsonObject Of(CheckResult check, Language language) => new()
    {
        ["id"] = check.Id,
        ["title"] = check.Title.In(language),
        ["verdict"] = NameOf(check.Verdict),
        ["reason"] = check.Reason.In(language),
        ["measured"] = Of(check.Measured),
        ["relation"] = check.Relation,
        ["limit"] = Of(check.Limit),
        ["margin"] = Of(check.Margin),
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
        ["duration_s"] = Math.Round((test.End - test.Start).TotalSeconds, 3),
        ["measurements"] = new JsonObject(test.Measurements.DistinctBy(one => one.Id)
            .Select(one => KeyValuePair.Create<string, JsonNode?>(one.Id, Of(one, language)))),
        ["criteria"] = new JsonArray([.. test.Criteria.Select(check => Of(check, language))]),
        ["conditions"] = new JsonArray([.. test.Conditions.Select(check => Of(check, language))]),
        ["gaps"] = Texts(test.Gaps.Select(gap => gap.Text), language),
        ["assumptions"] = Texts(test.Assumptions, language),
        ["deviations"] = Texts(test.Deviations, language),
    };

    private static JsonObject? Of(Measurement measurement, Language language)
    {
        var json = Of(measurement.Value);
        json?.Add("title", measurement.Title.In(language));
        json?.Add("text", measurement.Shown.In(language));
        return json;
    }

    private static JsonObject? Of(Quantity? quantity)
    {
        if (quantity?.InFixedUnit() is not var (value, unit))
        {
            return null;
        }

        // Samples have seven digits; more would be noise.
        return new JsonObject { ["value"] = float.IsFinite((float)value) ? (float)value : null, ["unit"] = unit };
    }

    private static JsonArray Texts(IEnumerable<LocalText> texts, Language language) =>
        new([.. texts.Select(text => JsonValue.Create(text.In(language)))]);
}
