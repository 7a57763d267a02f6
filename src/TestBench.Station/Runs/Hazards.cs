using TestBench.Core;
using TestBench.Station.History;

namespace TestBench.Station.Runs;

/// <summary>A run that left its rig without every output being read back as off.</summary>
internal sealed record Hazard(RecordEntry Run, LocalText Text);

/// <summary>
/// Keeps each hazard in view, across restarts too, until a person or a later run finds the rig safe.
/// </summary>
internal sealed class Hazards(Floor floor, Archive archive)
{
    public IEnumerable<Hazard> All => Fresh.Concat(Recorded).DistinctBy(hazard => hazard.Run.Id);

    private IEnumerable<Hazard> Fresh => floor.AnswerableRuns
        .Select(run => run is { Entry: { } entry, Danger: { } text } ? new Hazard(entry, text) : null)
        .OfType<Hazard>();

    // A later run on the rig has read its outputs back as off. A simulator's outputs ended with its process.
    private IEnumerable<Hazard> Recorded => archive.Entries
        .Where(entry => !entry.IsSimulated)
        .GroupBy(entry => entry.Rig)
        .Select(entries => entries.MaxBy(entry => entry.StartedUtc + entry.Duration))
        .OfType<RecordEntry>()
        .Where(entry =>
            !entry.IsElsewhere && !floor.Runs.Any(run => run.Order.Rig == entry.Rig && run.Session is not null))
        .Select(entry => entry.Danger is { } text && !WasChecked(entry) ? new Hazard(entry, text) : null)
        .OfType<Hazard>();

    public void Clear(string id, string by, DateTimeOffset time)
    {
        var entry = (All.FirstOrDefault(hazard => hazard.Run.Id == id) ?? throw Refusal.NotFound()).Run;
        var live = floor.AnswerableRuns.LastOrDefault(run => run.Id == id && run.Danger is not null);
        try
        {
            var digest = archive.Describe(archive.PathOf(entry)).Digest;
            File.AppendAllLines(NotePath(entry), [$"{time:u} {by} checked that every output is off. Record: {digest}"]);
        }
        catch (Exception error) when (live is not null && error is IOException or UnauthorizedAccessException)
        {
            // The disk may be what ended the run. The warning then returns after a restart.
        }

        live?.ClearDanger();
    }

    private bool WasChecked(RecordEntry entry) =>
        File.Exists(NotePath(entry))
            && File.ReadAllText(NotePath(entry)).Contains(entry.Digest, StringComparison.Ordinal);

    private string NotePath(RecordEntry entry) => Path.ChangeExtension(archive.PathOf(entry), ".checked.txt");
}
