using TestBench.Bms;

namespace TestBench.Lab.Rigs.Lockstep;

/// <summary>A real serial port that gives every line in the scan in which the simulated BMS printed it.</summary>
internal sealed class LockstepLines(ILineSource source, Arrivals arrivals) : ILineSource
{
    private readonly Queue<(byte[] Text, TimeSpan Time)> lines = [];
    private bool isReading;

    public string Name => source.Name;

    public string? Fault { get; private set; }

    public bool TryReadLine(out ReadOnlySpan<byte> line, out TimeSpan time)
    {
        if (!isReading)
        {
            Fault = arrivals.Await(Take);
        }

        isReading = lines.TryDequeue(out var next);
        line = next.Text;
        time = next.Time;
        return isReading;
    }

    private (int, string?) Take()
    {
        var before = lines.Count;
        while (source.TryReadLine(out var line, out var time))
        {
            lines.Enqueue((line.ToArray(), time));
        }

        return (lines.Count - before, source.Fault);
    }
}
