using System.Text.Json.Nodes;
using TestBench.Lab.Exports;
using TestBench.Lab.Files;
using TestBench.Station.History;
using TestBench.Station.Web;

namespace TestBench.Station.Json;

/// <summary>Where a run's files can be downloaded.</summary>
internal static class FilesJson
{
    public static string UrlOf(string path) =>
        $"{Gate.ApiPath}/files/{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}";

    /// <summary>False for the record of a process that died, whose last part is still in SQLite's log.</summary>
    public static bool IsInOneFile(string record) => new FileInfo(record + "-wal") is not { Exists: true, Length: > 0 };

    public static JsonObject Of(RecordEntry entry, Archive archive)
    {
        string? IfThere(string path) => File.Exists(Path.Combine(archive.Folder, path)) ? UrlOf(path) : null;

        var files = new JsonObject
        {
            // A PDF beside a record that does not verify, or that has gone on since, is not that record's report.
            ["report"] = entry is { Problem: null, Ending: not null } ? IfThere(ReportFolder.PdfOf(entry.Path)) : null,
            ["record"] = IsInOneFile(archive.PathOf(entry)) ? UrlOf(entry.Path) : null,
            ["log"] = IfThere(Path.ChangeExtension(entry.Path, ".log")),
        };
        foreach (var format in ExportFormat.All)
        {
            files[format.Name] = entry.Problem is null ? $"{Gate.ApiPath}/runs/{entry.Id}/exports/{format.Name}" : null;
        }

        return files;
    }
}
