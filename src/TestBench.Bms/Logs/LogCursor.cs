using System.Text;
using TestBench.Bms.Can;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;

namespace TestBench.Bms.Logs;

/// <summary>
/// One pass through a log's data frames, timed from the first. Damaged lines are skipped with a warning.
/// </summary>
internal sealed class LogCursor(
    LogLines lines, ILogSyntax syntax, SourcePlace file, string? onlyBus, DiagnosticList diagnostics)
    : IDisposable
{
    private const int MostLinesReported = 5;
    private const int MostBuses = 64;

    private readonly List<byte[]> buses = [];
    private readonly byte[]? wantedBus = onlyBus is null ? null : Encoding.UTF8.GetBytes(onlyBus);
    private TimeSpan? origin;
    private long damaged;

    /// <summary>Tells the buses of the log apart; it changes with each frame.</summary>
    public int Bus { get; private set; } = -1;

    public SourcePlace Place => file with { Line = lines.Number, Column = 1 };

    public IEnumerable<string> BusNames => buses.Select(name => Encoding.UTF8.GetString(name));

    public bool TryRead(out CanFrame frame)
    {
        while (lines.TryRead(out var line))
        {
            var kind = syntax.Read(line, out frame, out var bus);
            if (kind == TextKind.Frame && IsWanted(bus))
            {
                origin ??= frame.Time;
                frame = frame with { Time = frame.Time - origin.Value };
                return true;
            }

            if (kind == TextKind.Damaged && ++damaged <= MostLinesReported)
            {
                var shown = OneLine.Of(Encoding.UTF8.GetString(line));
                diagnostics.Warning(
                    Place with { LineText = shown }, "this line is skipped", $"a frame looks like '{syntax.Example}'");
            }
        }

        ReportEnd();
        frame = default;
        return false;
    }

    public void Dispose() => lines.Dispose();

    private bool IsWanted(ReadOnlySpan<byte> bus)
    {
        if (Bus < 0 || !bus.SequenceEqual(buses[Bus]))
        {
            for (Bus = 0; Bus < buses.Count && !bus.SequenceEqual(buses[Bus]); Bus++)
            {
            }

            if (Bus == buses.Count && Bus < MostBuses)
            {
                buses.Add(bus.ToArray());
            }

            Bus = Math.Min(Bus, MostBuses - 1);
        }

        return wantedBus is null || bus.SequenceEqual(wantedBus);
    }

    private void ReportEnd()
    {
        if (damaged > MostLinesReported)
        {
            diagnostics.Warning(
                file, $"{damaged} lines in all are skipped", "check how the log was written and copied");
        }

        if (origin is null && (damaged > 0 || buses.Count > 0))
        {
            throw buses.Count > 0
                ? new InputException(
                    file,
                    $"the log has no bus '{onlyBus}'",
                    Suggestion.For(onlyBus ?? "", BusNames.Where(name => name.Length > 0)))
                : new InputException(
                    file, "no line of the log is a CAN frame", $"a frame looks like '{syntax.Example}'");
        }
    }
}
