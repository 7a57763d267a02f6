using TestBench.Bms;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Telemetry;

/// <summary>
/// The wire from the BMS and the bench's adapter on it: what is sent waits here until the link reads it.
/// </summary>
internal abstract class TelemetryPort : IInstrument
{
    /// <summary>Stands in for the length of a run that does not say how long it is.</summary>
    private static readonly TimeSpan UsualDuration = TimeSpan.FromHours(2);

    private readonly SeededRandom random;
    private readonly double loss;
    private readonly Level? lostAfter;
    private long lostAt;

    protected TelemetryPort(Specimen specimen, BmsProtocol protocol, Timeline timeline, int seed)
    {
        (Protocol, Timeline, loss) = (protocol, timeline, specimen.Behaviour.Telemetry.Loss);
        random = new SeededRandom(seed, nameof(TelemetryPort));
        lostAfter = specimen.Levels.Read(specimen.Behaviour.Bench.AdapterLostAt, QuantityKind.Time);
        ExpectedDuration = null;
    }

    public string Name => "BMS adapter";

    public BmsLayout Layout => Protocol.Layout;

    public string? Fault => IsGone ? "the adapter is unplugged" : null;

    public TimeSpan? ExpectedDuration
    {
        get;
        set
        {
            field = value;
            lostAt = lostAfter is { } level
                ? Timeline.Ticks(level.From((value ?? UsualDuration).TotalSeconds))
                : Timeline.Never;
        }
    }

    protected BmsProtocol Protocol { get; }

    protected Timeline Timeline { get; }

    protected bool IsGone => Timeline.Now >= lostAt;

    protected bool IsLossy => loss > 0;

    public static TelemetryPort For(Specimen specimen, BmsProtocol protocol, Timeline timeline, int seed) =>
        protocol.Transport switch
        {
            BmsTransport.Can => new SimulatedCanPort(specimen, protocol, timeline, seed),
            BmsTransport.Serial => new SimulatedLinePort(specimen, protocol, timeline, seed),
            _ => new NoPort(specimen, protocol, timeline, seed),
        };

    public abstract IBmsLink? OpenLink();

    /// <param name="isRepeat">The reading is as it was at the last call, so it need not be encoded again.</param>
    public abstract void Send(BmsReading reading, bool isRepeat);

    public void Exchange(StateArchive archive) => random.Exchange(archive);

    protected bool LosesNext() => IsLossy && random.Next() < loss;

    private sealed class NoPort(Specimen specimen, BmsProtocol protocol, Timeline timeline, int seed)
        : TelemetryPort(specimen, protocol, timeline, seed)
    {
        public override IBmsLink? OpenLink() => null;

        public override void Send(BmsReading reading, bool isRepeat)
        {
            // A pack with no telemetry tells nobody.
        }
    }
}
