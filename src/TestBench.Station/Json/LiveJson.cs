using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Lab;
using TestBench.Lab.Runs;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Station.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Station.Json;

/// <summary>All that the page shows of a run while it goes on.</summary>
internal static class LiveJson
{
    /// <summary>A loop may have thousands of rounds; only those around the present one are listed.</summary>
    private const int MostNeighbours = 40;

    public static JsonObject Of(LiveRun run, RunSession session, Language language)
    {
        var (view, plan) = (session.View, session.Preparation.Plan);
        var steps = view is not null && plan.Tests.ElementAtOrDefault(view.Test) is { } test
            ? Within(test.Root, view, 0, language)
            : [];
        return new JsonObject
        {
            ["prompts"] = JsonValues.List(run.Prompts.Open.Select(posted => PromptJson.Of(posted, language))),
            ["tests"] = JsonValues.Texts(plan.Tests.Select(one => one.Heading.Title), language),
            ["steps"] = JsonValues.List(steps),
            ["readings"] = view is null ? null : ReadingsJson.Columns(view.Row, session.Layout),
            ["bms"] = view is null ? null : ReadingsJson.Bms(view.Row, session.Layout, plan.Pack, language),
            ["criteria"] = Checks(view?.Criteria ?? [], language),
            ["conditions"] = Checks(view?.Conditions ?? [], language),
            ["event_count"] = run.EventCount,
        };
    }

    private static JsonArray Checks(IEnumerable<CheckResult> checks, Language language) =>
        JsonValues.List(checks.Select(check =>
    {
        var json = RunJson.Of(check, language);
        if (!check.IsDecided)
        {
            json["verdict"] = json["reason"] = null;
        }

        return json;
    }));

    /// <summary>The steps of a group, with those under way opened.</summary>
    private static IEnumerable<JsonObject> Within(Step group, RunView view, int depth, Language language)
    {
        var children = (group.Alongside?.Children ?? group.Children)
            .Where(step => step.Action is not (DecideAction or StopAction)).ToList();
        var reached = children.FindLastIndex(step => view.Steps[step.Index] != StepStatus.Pending);
        foreach (var (place, step) in children.Index().Where(one => Math.Abs(one.Index - reached) <= MostNeighbours))
        {
            var status = view.Steps[step.Index];
            if (status == StepStatus.Pending && (place < reached || group.Kind == GroupKind.Choice))
            {
                continue;
            }

            var isShown = !step.IsScaffolding;
            if (isShown)
            {
                yield return new JsonObject
                {
                    ["path"] = step.Path,
                    ["title"] = step.Title.In(language),
                    ["depth"] = depth,
                    ["status"] = JsonValues.Name(status),
                    ["present"] = step == view.Step,
                };
            }

            var isOpen = status == StepStatus.Running || !isShown;
            foreach (var inner in isOpen ? Within(step, view, depth + (isShown ? 1 : 0), language) : [])
            {
                yield return inner;
            }
        }
    }
}
