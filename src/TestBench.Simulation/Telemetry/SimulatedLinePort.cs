using System.Runtime.InteropServices;
using TestBench.Bms;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Telemetry;

/// <summary>Carries the line of text that the BMS prints for each reading.</summary>
internal sealed class SimulatedLinePort(Specimen specimen, BmsProtocol protocol, Timeline timeline, int seed)
    : TelemetryPort(specimen, protocol, timeline, seed), ILineSource
{
    /// <summary>While nobody reads, older lines make way: every line holds all the values anyway.</summary>
    private const int MostWaiting = 2048;

    private readonly SerialBmsEncoder encoder = new(protocol);
    private readonly List<byte> text = [];
    private readonly Queue<(Range Bytes, TimeSpan Time)> lines = [];

    public override IBmsLink OpenLink() => new SerialBmsLink(Protocol, this);

    public override void Send(BmsReading reading, bool isRepeat)
    {
        var line = isRepeat ? encoder.Repeat() : encoder.Encode(reading);
        if (IsGone || LosesNext())
        {
            return;
        }

        if (lines.Count is 0 or > MostWaiting)
        {
            lines.Clear();
            text.Clear();
        }

        lines.Enqueue((text.Count..(text.Count + line.Length), Timeline.Time));
        text.AddRange(line);
    }

    public bool TryReadLine(out ReadOnlySpan<byte> line, out TimeSpan time)
    {
        var isThere = lines.TryDequeue(out var next);
        line = CollectionsMarshal.AsSpan(text)[next.Bytes];
        time = next.Time;
        return isThere;
    }
}
