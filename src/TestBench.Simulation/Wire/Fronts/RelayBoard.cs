using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>
/// Eight relays and eight inputs, and what is wired to them. The power contactors' coils are fed through a dead-man
/// relay, which holds only while the heartbeat relay keeps changing or its timed pulse keeps being renewed.
/// </summary>
internal sealed class RelayBoard
{
    public const int Size = 8;

    private readonly bool[] coils = new bool[Size];
    private readonly bool[] closed = new bool[Size];
    private readonly ISwitch?[] switches = new ISwitch?[Size];
    private readonly Countdown[] pulses;
    private readonly Countdown deadMan;
    private readonly double deadManSeconds;
    private readonly IEmergencyStop? emergencyStop;
    private readonly Lateness lateness;

    public RelayBoard(Bench bench, double deadManSeconds, Backplane backplane, Lateness lateness)
    {
        (this.deadManSeconds, this.lateness, emergencyStop) = (deadManSeconds, lateness, bench.EmergencyStop);
        switches[Wiring.ChargerContactorCoil] = bench.ChargerContactor;
        switches[Wiring.LoadContactorCoil] = bench.LoadContactor;
        switches[Wiring.ShortSwitchCoil] = bench.ShortSwitch;
        switches[Wiring.AuxiliarySupplyCoil] = bench.AuxiliarySupply;
        for (var coil = 0; coil < Size; coil++)
        {
            coils[coil] = closed[coil] = Input(coil) && switches[coil] is not null;
        }

        pulses = [.. Enumerable.Range(0, Size).Select(coil => new Countdown(backplane, () => EndPulse(coil)))];
        deadMan = new Countdown(backplane, () =>
        {
            backplane.Notice("dead-man relay dropped out");
            Actuate();
        });
    }

    public bool Coil(int number) => coils[number];

    /// <summary>The emergency stop is a normally closed loop, so its input is on until it is pressed.</summary>
    public bool Input(int number) => number == Wiring.EmergencyStopInput
        ? emergencyStop is not null && !lateness.Read(emergencyStop.IsPressed)
        : switches[number] is { } contact && lateness.Read(contact.Read);

    public void Set(int coil, bool isOn)
    {
        if (coil == Wiring.HeartbeatCoil && coils[coil] != isOn)
        {
            deadMan.Restart(deadManSeconds);
        }

        pulses[coil].Cancel();
        coils[coil] = isOn;
        Actuate();
    }

    public void Pulse(int coil, double seconds)
    {
        if (coil == Wiring.HeartbeatCoil)
        {
            deadMan.Restart(seconds);
        }

        pulses[coil].Restart(seconds);
        coils[coil] = true;
        Actuate();
    }

    private void EndPulse(int coil)
    {
        coils[coil] = false;
        Actuate();
    }

    private void Actuate()
    {
        for (var coil = 0; coil < Size; coil++)
        {
            var pulls = coils[coil] && (deadMan.IsRunning || coil == Wiring.AuxiliarySupplyCoil);
            if (closed[coil] != pulls)
            {
                closed[coil] = pulls;
                switches[coil]?.Set(pulls);
            }
        }
    }
}
