using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Lab;
using TestBench.Lab.Runs;
using TestBench.Station.History;
using TestBench.Station.Json;
using TestBench.Station.Runs;
using TestBench.Station.Web;

namespace TestBench.Station.Api;

/// <summary>What can be run, the check before a run, and starting and resuming.</summary>
internal sealed class StartEndpoints(Floor floor, Shelf shelf, Archive archive, StationOptions options)
{
    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/catalog", Catalog);
        api.MapPost("/checks", Check);
        api.MapPost("/runs", Start);
        api.MapPost("/runs/{id}/resume", Resume);
    }

    private static Task Created(HttpContext context, LiveRun run)
    {
        context.Response.Headers.Location = $"{Gate.ApiPath}/runs/{run.Id}";
        return context.Reply(new() { ["id"] = run.Id }, StatusCodes.Status201Created);
    }

    private Task Catalog(HttpContext context)
    {
        JsonArray Of(FileKind kind) => JsonValues.List(shelf.Items(kind).Select(item => new JsonObject
        {
            ["name"] = item.Name,
            ["title"] = (context.Language() == Language.Indonesian ? item.IndonesianTitle : item.Title) ?? item.Name,
        }));

        return context.Reply(new()
        {
            ["procedures"] = Of(FileKind.Procedure),
            ["packs"] = Of(FileKind.Pack),
            ["standards"] = Of(FileKind.Standard),
            ["faults"] = Of(FileKind.Fault),
        });
    }

    private async Task Check(HttpContext context)
    {
        var request = (await context.Read<StartRequest>()).ToRunRequest(shelf, options.OutFolder);
        var diagnostics = new DiagnosticList();
        var preparation = await Workshop.OnOwnThread(() => Preparation.Load(request, shelf.Files, diagnostics));
        await context.Reply(CheckJson.Of(preparation, diagnostics, context.Language()));
    }

    private async Task Start(HttpContext context)
    {
        var body = await context.Read<StartRequest>();
        var serial = Signature.Required(body.Serial, "serial");
        var request = body.ToRunRequest(shelf, options.OutFolder) with
        {
            Serial = serial,
            Operator = Signature.Required(body.Operator, "operator"),
        };
        var order = new Order(body.Rig, serial, context.Language()) { HasSimulatedOperator = body.SimulatedOperator };
        await Created(context, await floor.Begin(order, host =>
        {
            var diagnostics = new DiagnosticList();
            var preparation = Preparation.Load(request, shelf.Files, diagnostics)
                ?? throw new InputException(diagnostics);
            return RunSession.Start(preparation, options.WorkingFolder, host);
        }));
    }

    private async Task Resume(HttpContext context)
    {
        var body = await context.Read<ResumeRequest>();
        var entry = archive.Require(context.Route("id"));
        var order =
            new Order(body.Rig is null ? entry.Rig : shelf.RequireRig(body.Rig), entry.Serial, context.Language())
            {
                Resumes = entry.Id,
                HasSimulatedOperator = body.SimulatedOperator,
            };
        var speed = StartRequest.SpeedOn(order.IsTraining, body.Speed);
        await Created(context, await floor.Begin(order, host =>
        {
            var run = InterruptedRun.Load(archive.PathOf(entry), shelf.Files, host, body.Rig, speed);
            run.ConfirmSerial(body.Serial, new SourcePlace("serial"));
            return RunSession.Resume(run, host);
        }));
    }

    /// <param name="Serial">As read from the pack that is on the bench.</param>
    /// <param name="Rig">A rig file in place of the record's copy.</param>
    private sealed record ResumeRequest(
        string? Serial = null, string? Rig = null, double? Speed = null, bool SimulatedOperator = false);
}
