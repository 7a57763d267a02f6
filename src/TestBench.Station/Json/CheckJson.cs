using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Lab;
using TestBench.Lab.Runs;

namespace TestBench.Station.Json;

/// <summary>What a person should know before confirming a run.</summary>
internal static class CheckJson
{
    public static JsonObject Of(Preparation? run, DiagnosticList diagnostics, Language language)
    {
        JsonArray Found(Severity severity) =>

            JsonValues.Texts(diagnostics.Where(one => one.Severity == severity).Select(one => one.ToString()));

        return new JsonObject
        {
            ["ok"] = run is not null,
            ["errors"] = Found(Severity.Error),
            ["warnings"] = Found(Severity.Warning),
            ["plan"] = run is null ? null : Of(run, language),
        };
    }

    private static JsonObject Of(Preparation run, Language language) => new()
    {
        ["title"] = run.Plan.Title.In(language),
        ["pack_title"] = run.Plan.Pack.Title.In(language),
        ["standard"] = run.Plan.Standard.Name,
        ["standard_title"] = run.Plan.Standard.Title.In(language),
        ["simulated"] = run.Facts?.IsSimulated,
        ["duration_s"] = JsonValues.Seconds(run.Forecast.Duration),
        ["tests"] = JsonValues.List(run.Plan.Tests.Select((test, index) => new JsonObject
        {
            ["title"] = test.Heading.Title.In(language),
            ["duration_s"] = Math.Round(run.Forecast.Steps.Where(step => step.Test == index).Sum(step => step.Seconds)),
        })),
        ["visits"] = JsonValues.List(run.Visits.Select(visit => new JsonObject
        {
            ["at_s"] = JsonValues.Seconds(visit.At),
            ["what"] = visit.What.In(language),
        })),
        ["widenings"] = JsonValues.Texts(run.Widenings, language),
        ["deviations"] = JsonValues.Texts(run.Deviations(DateTimeOffset.UtcNow), language),
    };
}
