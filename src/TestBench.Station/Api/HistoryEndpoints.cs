using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TestBench.Lab;
using TestBench.Lab.Exports;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;
using TestBench.Station.History;
using TestBench.Station.Json;
using TestBench.Station.Runs;
using TestBench.Station.Web;

namespace TestBench.Station.Api;

/// <summary>Past runs, and the files made from them.</summary>
internal sealed class HistoryEndpoints(Floor floor, Archive archive, Workshop workshop, StationOptions options)
{
    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/runs", async context => await context.Reply(await Workshop.OnOwnThread(() => List(context))));
        api.MapGet("/runs/{id}/exports/{format}", Export);
        api.MapPost("/dossiers", WriteDossier);
        api.MapGet("/files/{**path}", Download);
    }

    private JsonObject List(HttpContext context)
    {
        archive.Look();
        var (serial, language) = (context.Query("serial")?.Trim() ?? "", context.Language());
        var found = floor.Runs.Where(run => run.IsActive).Select(run => run.Entry).OfType<RecordEntry>()
            .Concat(archive.Entries)
            .DistinctBy(entry => entry.Id)
            .Where(entry => entry.Serial.Contains(serial, StringComparison.OrdinalIgnoreCase))
            .Where(entry => context.Query("resumable") != "true" || RunSummary.CanResume(entry, floor.Find(entry.Id)))
            .OrderByDescending(entry => entry.StartedUtc)
            .ToList();
        var shown = found.Take((int)(context.Number("count", 1, 100_000) ?? 200)).ToList();
        var serials = shown.DistinctBy(entry => Path.GetDirectoryName(entry.Path))
            .ToDictionary(entry => Path.GetDirectoryName(entry.Path) ?? "", entry => entry.Serial);
        var dossiers = FolderWalk.Find(archive.Folder, ".pdf")
            .Where(path => Path.GetFileName(path).StartsWith("dossier-", StringComparison.Ordinal))
            .Where(path => serials.ContainsKey(Path.GetDirectoryName(path) ?? ""))
            .OrderDescending(StringComparer.Ordinal);
        return new JsonObject
        {
            ["total"] = found.Count,
            ["runs"] = JsonValues.List(shown.Select(entry =>
            {
                var json = RunSummary.Of(entry, floor.Find(entry.Id), language);
                json["files"] = floor.FindActive(entry.Id) is null ? FilesJson.Of(entry, archive) : null;
                return json;
            })),
            ["dossiers"] = JsonValues.List(dossiers.Select(path => new JsonObject
            {
                ["serial"] = serials[Path.GetDirectoryName(path) ?? ""],
                ["name"] = Path.GetFileName(path),
                ["url"] = FilesJson.UrlOf(path),
            })),
        };
    }

    // Written whole before it is sent, so that a fault in the record is an error and not a short file.
    private async Task Export(HttpContext context)
    {
        var format = ExportFormat.Named(context.Route("format")) ?? throw Refusal.NotFound();
        var path = AtRest(context.Route("id"));
        await using var spool = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16,
            FileOptions.DeleteOnClose);
        await workshop.InTurn(
            () =>
            {
                using var record = RecordReader.OpenVerified(path);
                RecordExport.Write(record, format, spool);
                return spool.Seek(0, SeekOrigin.Begin);
            },
            context.RequestAborted);
        await context.Download(spool, Path.GetFileNameWithoutExtension(path) + format.Extension, format.MediaType);
    }

    private async Task WriteDossier(HttpContext context)
    {
        var (ids, language) = ((await context.Read<DossierRequest>()).Runs, context.Language());
        List<string> paths = ids.Count > 0
            ? [.. ids.Select(id => AtRest(id ?? ""))]
            : throw Refusal.Invalid("runs", new("Choose at least one run.", "Pilih paling sedikit satu sesi uji."));
        var report = await workshop.InTurn(
            () => Dossiers.Write(paths, null, DateTimeOffset.UtcNow, language, options.Details),
            context.RequestAborted);
        var url = FilesJson.UrlOf(FolderWalk.Relative(archive.Folder, report.Pdf));
        await context.Reply(new() { ["url"] = url }, StatusCodes.Status201Created);
    }

    // The path is only compared with those that the folder lists; it is never resolved.
    private async Task Download(HttpContext context)
    {
        var wanted = context.Route("path");
        var mediaType = Path.GetExtension(wanted) switch
        {
            ".pdf" => "application/pdf",
            ".log" => "text/plain; charset=utf-8",
            RecordReader.Extension => "application/octet-stream",
            _ => throw Refusal.NotFound(),
        };
        var path = FolderWalk.Find(archive.Folder, Path.GetExtension(wanted)).Find(one => one == wanted)
            ?? throw Refusal.NotFound();
        var file = wanted.EndsWith(RecordReader.Extension, StringComparison.Ordinal)
            ? Whole(AtRest(RecordEntry.IdOf(path)))
            : Path.Combine(archive.Folder, path);
        await using var content =
            File.Open(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        await context.Download(content, Path.GetFileName(path), mediaType);
    }

    private static string Whole(string record) => FilesJson.IsInOneFile(record) ? record : throw Refusal.Conflict(new(
        "A part of this record is still in the -wal file beside it. Resume the run, or copy both files.",
        "Sebagian rekaman ini masih ada di berkas -wal. Lanjutkan sesi ujinya, atau salin kedua berkas."));

    private string AtRest(string id) =>
        floor.FindActive(id) is null && archive.Require(id) is { IsElsewhere: false } entry
        ? archive.PathOf(entry)
        : throw Refusal.Conflict(new("This run is still going on.", "Sesi uji ini masih berjalan."));

    private sealed record DossierRequest(IReadOnlyList<string?> Runs);
}
