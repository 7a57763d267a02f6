namespace TestBench.Simulation;

/// <summary>What is really so in the simulated world, whatever its instruments and its BMS say.</summary>
public sealed class GroundTruth
{
    private readonly World world;

    internal GroundTruth(World world) => this.world = world;

    public event Action<OutputChange>? OutputChanged
    {
        add => world.OutputChanged += value;
        remove => world.OutputChanged -= value;
    }

    /// <summary>Of the cells, connected or not.</summary>
    public double Voltage => world.Pack.Cells.Voltage;

    public double TerminalVoltage => world.Circuit.TerminalVoltage;

    public double Current => world.Pack.Cells.Current;

    public IReadOnlyList<double> CellVoltages => world.Pack.Cells.Voltages.ToArray();

    /// <summary>Of the hottest cell.</summary>
    public double Temperature => world.Pack.Cells.Thermal.Temperature;

    public double Ambient => world.Chamber.Temperature;

    /// <summary>0 where the pack's normal discharge ends, 1 where its normal charge ends.</summary>
    public double Soc => world.Pack.Cells.Soc;

    public bool IsContactorClosed => world.Pack.IsContactorClosed;

    public IReadOnlyList<Trip> Trips => world.Pack.Trips;

    /// <summary>The charger, the load or the shorting switch.</summary>
    public bool IsAnySourceOn => IsOn(Output.Charger) || IsOn(Output.Load) || IsOn(Output.ShortSwitch);

    public bool IsOn(Output output) => world.IsOn(output);
}
