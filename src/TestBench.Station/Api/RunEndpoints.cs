using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using TestBench.Core;
using TestBench.Engine;
using TestBench.Station.History;
using TestBench.Station.Json;
using TestBench.Station.Runs;
using TestBench.Station.Web;

namespace TestBench.Station.Api;

/// <summary>One run: how it stands, and what a person asks of it.</summary>
internal sealed class RunEndpoints(Floor floor, Archive archive, Workshop workshop)
{
    /// <summary>Room for two of the largest photos, in base64.</summary>
    private const int LargestAnswer = 56 * 1024 * 1024;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/runs/{id}", Show);
        api.MapPost("/runs/{id}/stop", context => Ask(context, control => control.Interrupt(Signature.Stop(context))));
        api.MapPost("/runs/{id}/abort", context => Ask(context, control => control.Abort(Signature.Abort(context))));
        api.MapPost("/runs/{id}/pause", context => Ask(context, control => control.Pause()));
        api.MapPost("/runs/{id}/continue", context => Ask(context, control => control.Continue()));
        api.MapPost("/runs/{id}/prompts/{prompt}", Answer);
    }

    private static Refusal TooLate() => Refusal.Conflict(new(
        "This prompt was already answered, or withdrawn. Your answer was not recorded.",
        "Permintaan ini sudah dijawab atau ditarik. Jawaban Anda tidak direkam."));

    private async Task Show(HttpContext context)
    {
        var (id, language) = (context.Route("id"), context.Language());
        var run = floor.Find(id);
        if (run is { IsActive: true, Entry: { } begun, Session: { } session })
        {
            var active = RunSummary.Of(begun, run, language);
            active["limits"] = BoundsJson.Of(PackBounds.Of(session.Preparation.Plan.Pack));
            active["live"] = LiveJson.Of(run, session, language);
            active["result"] = active["files"] = null;
            await context.Reply(active);
            return;
        }

        var entry = archive.Require(id);
        var json = RunSummary.Of(entry, run is { IsActive: false } ? run : null, language);
        json["limits"] = entry.Judgement is { } judgement ? BoundsJson.Of(judgement.Limits) : null;
        json["live"] = null;
        json["files"] = FilesJson.Of(entry, archive);
        json["result"] = entry.Judgement is null
            ? null
            : archive.CachedResult(entry, language)
                ?? await workshop.InTurn(() => archive.JudgeAgain(entry, language), context.RequestAborted);
        await context.Reply(json);
    }

    private Task Ask(HttpContext context, Action<RunControl> request)
    {
        request(Active(context).Control);
        return context.Reply([], StatusCodes.Status202Accepted);
    }

    private async Task Answer(HttpContext context)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = LargestAnswer;
        var body = await context.Read<AnswerRequest>();
        var posted = Active(context).Prompts.Open.FirstOrDefault(one => one.Id == context.Route("prompt"))
            ?? throw TooLate();
        await (posted.Prompt.TryAnswer(body.ReplyTo(posted.Prompt)) ? context.Reply([]) : throw TooLate());
    }

    private LiveRun Active(HttpContext context) =>
        floor.FindActive(context.Route("id"))
        ?? throw Refusal.Conflict(archive.Require(context.Route("id")).IsElsewhere
            ? new LocalText(
                "Another program runs this test. Stop it there.", "Program lain menjalankan uji ini. Hentikan di sana.")
            : new LocalText("This run is not running.", "Sesi uji ini tidak sedang berjalan."));
}
