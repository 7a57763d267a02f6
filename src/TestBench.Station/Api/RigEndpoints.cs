using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TestBench.Core;
using TestBench.Lab;
using TestBench.Station.Json;
using TestBench.Station.Runs;
using TestBench.Station.Web;

namespace TestBench.Station.Api;

/// <summary>The overview, and what concerns every rig.</summary>
internal sealed class RigEndpoints(Floor floor, Shelf shelf, Hazards hazards)
{
    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/rigs", Overview);
        api.MapPost("/stop", context =>
            context.Reply(
                new() { ["stopping"] = floor.StopAll(Signature.Stop(context)) }, StatusCodes.Status202Accepted));
        api.MapPost("/runs/{id}/checked-safe", context =>
        {
            hazards.Clear(context.Route("id"), Signature.Required(context.Query("by"), "by"), DateTimeOffset.UtcNow);
            return context.Reply([]);
        });
    }

    private static JsonObject Of(LabRig rig, LiveRun? run, Language language) => new()
    {
        ["name"] = rig.Name,
        ["bench"] = run?.Bench,
        ["title"] = rig.Title,
        ["simulated"] = rig.IsSimulated,
        ["state"] = run is { IsActive: true } ? JsonValues.Name(run.State) : rig.Problem is null ? "free" : "unusable",
        ["problem"] = rig.Problem?.In(language),
        ["run"] = run?.Entry is { } entry ? RunSummary.Of(entry, run, language) : null,
    };

    private Task Overview(HttpContext context)
    {
        var (language, runs, rigs) = (context.Language(), floor.Runs, shelf.Rigs);
        var filed = rigs.Select(rig => Of(rig, runs.FirstOrDefault(run => run.Order.Rig == rig.Name), language));

        // Training benches, and a rig whose file was taken away under its run.
        var others =
            from run in runs
            where rigs.All(rig => rig.Name != run.Order.Rig)
            orderby run.Bench
            let title = RunSummary.RigTitle(run, language)
            select Of(new LabRig(run.Order.Rig, title, run.Order.IsTraining, null), run, language);
        return context.Reply(new()
        {
            ["rigs"] = JsonValues.List(filed.Concat(others)),
            ["hazards"] = JsonValues.List(hazards.All.Select(hazard => new JsonObject
            {
                ["run"] = hazard.Run.Id,
                ["rig"] = hazard.Run.Rig,
                ["serial"] = hazard.Run.Serial,
                ["simulated"] = hazard.Run.IsSimulated,
                ["text"] = hazard.Text.In(language),
            })),
        });
    }
}
