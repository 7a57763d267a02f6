using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Lab;
using TestBench.Lab.Runs;
using TestBench.Station.History;
using TestBench.Station.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Station.Json;

/// <summary>A run as lists show it, going on or past.</summary>
internal static class RunSummary
{
    private const double StaleSeconds = 3;

    public static bool CanResume(RecordEntry entry, LiveRun? run) =>
        run is not { IsActive: true } && entry is { Status: RunStatus.Interrupted, IsElsewhere: false, Problem: null };

    public static string RigTitle(LiveRun run, Language language) => run.Bench is { } number
        ? Words.Say($"Training bench {number}", $"Bangku latihan {number}").In(language)
        : run.Order.Rig;

    /// <param name="run">Its latest sitting at this station, if it had one.</param>
    public static JsonObject Of(RecordEntry entry, LiveRun? run, Language language)
    {
        var state = run is { IsActive: true } ? run.State : entry.IsElsewhere ? RunState.Elsewhere : RunState.Ended;
        var session = state < RunState.Ended ? run?.Session : null;
        var (plan, judgement) = (session?.Preparation.Plan, state == RunState.Ended ? entry.Judgement : null);
        return new JsonObject
        {
            ["id"] = entry.Id,
            ["report_number"] = entry.ReportNumber,
            ["serial"] = entry.Serial,
            ["procedure"] = entry.Procedure,
            ["title"] = (plan?.Title ?? judgement?.Title)?.In(language) ?? entry.Procedure,
            ["pack"] = entry.Pack,
            ["pack_title"] = (plan?.Pack.Title ?? judgement?.PackTitle)?.In(language) ?? entry.Pack,
            ["rig"] = entry.Rig,
            ["rig_title"] = run is null ? entry.Rig : RigTitle(run, language),
            ["operator"] = entry.Operator,
            ["simulated"] = entry.IsSimulated,
            ["started_utc"] = entry.StartedUtc.UtcDateTime,
            ["time_s"] = JsonValues.Seconds(session?.View?.Time ?? entry.Duration),
            ["state"] = JsonValues.Name(state),
            ["status"] = state == RunState.Ended && entry.Problem is null ? JsonValues.Name(entry.Status) : null,
            ["ending"] = state == RunState.Ended ? (entry.Ending ?? entry.Danger)?.In(language) : null,
            ["danger"] = state == RunState.Ended ? entry.Danger?.In(language) : null,
            ["verdict"] = judgement is null ? null : RunJson.NameOf(judgement.Verdict),
            ["deviations"] = JsonValues.Texts(
                judgement?.Deviations ?? session?.Preparation.Deviations(entry.StartedUtc) ?? [], language),
            ["problem"] = entry.Problem ?? run?.Trouble,
            ["resumable"] = CanResume(entry, run),
            ["progress"] = run is not null && session is { View: { } view }
                ? Progress(run, session, view, language)
                : null,
        };
    }

    private static JsonObject Progress(LiveRun run, RunSession session, RunView view, Language language)
    {
        var (preparation, tests) = (session.Preparation, session.Preparation.Plan.Tests);
        var whole = preparation.Forecast.Duration;
        JsonNode? Reading(Channel channel) =>
            JsonValues.Reading(view.Row[(int)channel], session.Layout.All[(int)channel].Kind);

        return new JsonObject
        {
            ["test"] = view.Test,
            ["tests"] = tests.Count,
            ["test_title"] = tests.ElementAtOrDefault(view.Test)?.Heading.Title.In(language),
            ["step"] = view.Step?.Title.In(language),
            ["hold"] = view.Hold?.In(language),
            ["may_be_live"] = JsonValues.Texts(view.MayBeLive),
            ["pause_requested"] = run.Control.IsPaused,
            ["needs_person"] = run.Prompts.Open is [var first, ..] ? first.Prompt.Text.In(language) : null,
            ["fraction"] = whole > TimeSpan.Zero ? Math.Round(Math.Clamp(1 - view.Left / whole, 0, 1), 4) : 0,
            ["left_s"] = JsonValues.Seconds(view.Left),
            ["speed"] = preparation.Request.Speed,
            ["age_s"] = JsonValues.Seconds(view.Age),
            ["stale"] = view.Age.TotalSeconds > StaleSeconds + (view.Step?.Scan ?? 1),
            ["voltage"] = Reading(Channel.Voltage),
            ["current"] = Reading(Channel.Current),
            ["temperature"] = Reading(Channel.Temperature),
            ["soc"] = Reading(Channel.Soc),
        };
    }
}
