using System.Runtime.InteropServices;
using TestBench.Bms;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Telemetry;

/// <summary>Carries the frames that the pack's own DBC makes of each reading.</summary>
internal sealed class SimulatedCanPort(Specimen specimen, BmsProtocol protocol, Timeline timeline, int seed)
    : TelemetryPort(specimen, protocol, timeline, seed), ICanAdapter
{
    /// <summary>While nobody reads, older frames make way: every reading holds all the values anyway.</summary>
    private const int MostWaiting = 16_384;

    private readonly CanBmsEncoder encoder = new(protocol);
    private readonly List<CanFrame> frames = [];
    private bool wereReceived;

    public override IBmsLink OpenLink() => new CanBmsLink(Protocol, this);

    public override void Send(BmsReading reading, bool isRepeat)
    {
        if (IsGone)
        {
            return;
        }

        if (wereReceived || frames.Count > MostWaiting)
        {
            frames.Clear();
            wereReceived = false;
        }

        var sent = isRepeat ? encoder.Repeat(Timeline.Time) : encoder.Encode(reading, Timeline.Time);
        if (!IsLossy)
        {
            frames.AddRange(sent);
            return;
        }

        foreach (var frame in sent)
        {
            if (!LosesNext())
            {
                frames.Add(frame);
            }
        }
    }

    public ReadOnlySpan<CanFrame> Receive()
    {
        var fresh = wereReceived ? [] : CollectionsMarshal.AsSpan(frames);
        wereReceived = true;
        return fresh;
    }

    public void Send(in CanFrame frame)
    {
        // A simulated BMS needs no frames from the bench.
    }
}
