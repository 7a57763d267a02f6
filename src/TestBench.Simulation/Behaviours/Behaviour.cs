using System.ComponentModel;
using TestBench.Core.Documents;

namespace TestBench.Simulation.Behaviours;

/// <summary>
/// A unit file or a fault file: how a specimen and its bench differ from healthy ones. Both take the same keys, and
/// faults are laid over the unit in the order given.
/// </summary>
public sealed record Behaviour : Section
{
    [Description("What the file makes the simulator do, in one line.")]
    public string? Description { get; init; }

    [Description("The cells.")]
    public CellsBehaviour Cells { get; init; } = new();

    [Description("When the BMS opens. It acts on what its sensors read.")]
    public ProtectionBehaviour Protection { get; init; } = new();

    [Description("The pack's main contactor.")]
    public ContactorBehaviour Contactor { get; init; } = new();

    [Description("The errors of the BMS's sensors.")]
    public SensorsBehaviour Sensors { get; init; } = new();

    [Description("How the BMS balances its cells.")]
    public BalancingBehaviour Balancing { get; init; } = new();

    [Description("The BMS's fan output.")]
    public FanBehaviour Fan { get; init; } = new();

    [Description("The BMS's fuel gauge.")]
    public GaugeBehaviour Gauge { get; init; } = new();

    [Description("What goes wrong with the BMS's messages.")]
    public TelemetryBehaviour Telemetry { get; init; } = new();

    [Description("What goes wrong with the bench.")]
    public BenchBehaviour Bench { get; init; } = new();

    [Description("The operator's answers by question id: yes, no or a value. Ohm/V is of the pack's maximum voltage.")]
    public IReadOnlyDictionary<string, Scalar> Answers { get; init; } = new Dictionary<string, Scalar>();
}
