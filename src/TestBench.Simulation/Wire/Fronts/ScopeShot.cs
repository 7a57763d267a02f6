using TestBench.Core.Roles;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>One acquisition, with the settings as they were when it was armed.</summary>
/// <param name="From">The time at the screen's left edge, from the trigger.</param>
internal sealed record ScopeShot(IReadOnlyList<ScopeChannel> Channels, double From, double Span)
{
    public const int MemoryDepth = 100_000;

    /// <summary>Null until it has triggered and is complete.</summary>
    public Waveform? Signal { get; init; }

    /// <summary>Samples across the screen: as many as asked for, or fewer if fewer were taken.</summary>
    public int Points(int asked) =>
        Signal is null ? 0 : Math.Clamp((int)Math.Round(Span / Signal.Interval), 1, asked);

    public IEnumerable<int> Codes(int channel, int points)
    {
        for (var point = 0; Signal is not null && point < points; point++)
        {
            var time = From + point * Span / points;
            var at = Math.Clamp((int)Math.Round((time - Signal.Start) / Signal.Interval), 0, Signal.Current.Length - 1);
            yield return Channels[channel - 1].Digitise(channel switch
            {
                Wiring.ScopeCurrentChannel => Signal.Current[at] * Wiring.ScopeShuntOhms,
                Wiring.ScopeVoltageChannel => Signal.Voltage[at] / Wiring.ScopeProbeRatio,
                _ => 0,
            });
        }
    }
}
