using System.Text.Json;
using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <param name="abortsAt">The share of a programme after which it breaks down, if it does.</param>
internal sealed class SimulatedShaker(double? abortsAt, Panel panel) : SimulatedInstrument("shaker", panel), IShaker
{
    private const double SecondsPerShock = 2;

    private ShakerProgram? program;
    private OutputState state;
    private double elapsed;
    private bool isBroken;

    public bool IsOn => state == OutputState.On;

    public bool IsVibrating => IsOn && program is not ShockProgram;

    public double Pulses =>
        program is ShockProgram shocks ? Math.Min(shocks.Pulses, Math.Floor(elapsed / SecondsPerShock + 1e-6)) : 0;

    private double Duration => program switch
    {
        RandomProgram random => random.Duration,
        SineProgram sine => sine.SweepTime * sine.Sweeps,
        ShockProgram shocks => shocks.Pulses * SecondsPerShock,
        _ => 0,
    };

    public void Start(ShakerProgram program)
    {
        (this.program, elapsed, state) = (program, 0, isBroken ? OutputState.Tripped : OutputState.On);
        Panel.Changed();
    }

    public void Stop()
    {
        state = OutputState.Off;
        Panel.Changed();
    }

    public ShakerReading Read()
    {
        Reply();
        if (state == OutputState.Off || program is null)
        {
            return new ShakerReading(OutputState.Off, 0, 0, Pulses);
        }

        if (state == OutputState.Tripped)
        {
            return new ShakerReading(state, 0, 0, Pulses, "the controller aborted the programme");
        }

        if (program is not SineProgram sine)
        {
            return new ShakerReading(state, program.Level, double.NaN, Pulses);
        }

        var frequency = sine.FrequencyAt(elapsed);
        return new ShakerReading(state, sine.LevelAt(frequency), frequency, 0);
    }

    /// <returns>Whether it ran.</returns>
    public bool Step(double seconds)
    {
        if (!IsOn)
        {
            return false;
        }

        elapsed += seconds;
        if (elapsed >= abortsAt * Duration)
        {
            (state, isBroken) = (OutputState.Tripped, true);
        }
        else if (program is ShockProgram shocks && Pulses >= shocks.Pulses)
        {
            state = OutputState.Finished;
        }

        return true;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        (elapsed, state, isBroken) = archive.Value((elapsed, state, isBroken));
        var saved = new Saved(program as RandomProgram, program as SineProgram, program as ShockProgram);
        saved = JsonSerializer.Deserialize<Saved>(archive.Text(JsonSerializer.Serialize(saved)) ?? "null");
        program = saved?.Random ?? saved?.Sine ?? (ShakerProgram?)saved?.Shock;
    }

    private sealed record Saved(RandomProgram? Random, SineProgram? Sine, ShockProgram? Shock);
}
