using System.Text.Json;
using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Lab.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Station.History;

/// <summary>
/// Keeps results across restarts, since judging takes seconds. It may be deleted, and no report reads it.
/// </summary>
internal sealed class ResultCache(string reportFolder)
{
    private readonly string folder = Path.Combine(reportFolder, ".station");

    /// <returns>Null unless it was kept for the file as it is now.</returns>
    public RecordEntry? Entry(string path, string stamp) => Load(RecordEntry.IdOf(path), stamp)?.Entry;

    public JsonObject? Result(RecordEntry entry, Language language) =>
        Load(entry.Id, entry.Stamp)?.Results[(int)language];

    public void Keep(RecordEntry entry, RunResult result)
    {
        var kept = new Kept(
            entry, [.. Enum.GetValues<Language>().Select(language => RunJson.Of(result, entry.Path, null, language))]);
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllText(PathOf(entry.Id), JsonSerializer.Serialize(kept));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The record is judged again when it is next needed.
        }
    }

    private Kept? Load(string id, string stamp)
    {
        try
        {
            var kept = JsonSerializer.Deserialize<Kept>(File.ReadAllBytes(PathOf(id)));
            return kept is { Entry: { Judgement: not null } entry, Results.Count: 2 } && entry.Stamp == stamp
                ? kept
                : null;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
        {
            return null;
        }
    }

    private string PathOf(string id) => Path.Combine(folder, $"{id}.json");

    private sealed record Kept(RecordEntry Entry, IReadOnlyList<JsonObject> Results);
}
