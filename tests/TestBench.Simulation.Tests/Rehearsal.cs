using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Simulation.Tests;

/// <summary>Drives a simulated bench through its roles, as the engine would.</summary>
internal sealed class Rehearsal(SimulatedBench simulated)
{
    public const string Motorcycle = "reference-motorcycle";
    public const string Car = "reference-car";
    public const string Molina = "molina-24s";
    public const double Hour = 3600;

    public SimulatedBench Simulated { get; } = simulated;

    public Bench Bench => Simulated.Bench;

    public Pack Pack => Simulated.Pack;

    public GroundTruth Truth => Simulated.Truth;

    public double OneC => Pack.Capacity / Hour;

    public double Now => Simulated.Clock.Now.TotalSeconds;

    public MeterReading Meter => Bench.Meters[0].Read();

    public BmsReading Bms => Bench.Bms!.Read(Simulated.Clock.Now);

    /// <summary>A shipped pack whose BMS has just been switched on.</summary>
    public static Rehearsal Of(string pack, params string[] faults) => Of(Options(pack) with { Faults = faults });

    /// <summary>A shipped pack with a fault file that the test writes.</summary>
    public static Rehearsal Behaving(string pack, string behaviour, params string[] faults)
    {
        var files = new TestFiles().With(FileKind.Fault, "mine", behaviour);
        return Of(Options(pack, files) with { Faults = ["mine", .. faults] });
    }

    public static Rehearsal Of(SimulationOptions options)
    {
        var rehearsal = Unpowered(options);
        rehearsal.Bench.AuxiliarySupply!.Set(true);
        return rehearsal;
    }

    public static Rehearsal Unpowered(SimulationOptions options)
    {
        var diagnostics = new DiagnosticList();
        var simulated = SimulatedBench.Create(options, diagnostics);
        Assert.Empty(diagnostics);
        return new Rehearsal(simulated!);
    }

    public static SimulationOptions Options(string pack, TestFiles? files = null)
    {
        files ??= new TestFiles();
        var diagnostics = new DiagnosticList();
        var file = files.Find(FileKind.Pack, pack)!;
        var declaration = DocumentReader.Read<Pack>(file, diagnostics);
        Assert.Empty(diagnostics);
        return new SimulationOptions { Pack = declaration!, PackFile = file, Files = files };
    }

    public Rehearsal Charge(double current, double? ceiling = null)
    {
        Stop();
        Bench.ChargerContactor!.Set(true);
        Bench.Charger!.Start(new PowerCommand(current, ceiling ?? 1.2 * Pack.Cycling.ChargeVoltage));
        return this;
    }

    public Rehearsal Discharge(double current)
    {
        Stop();
        Bench.LoadContactor!.Set(true);
        Bench.Load!.Start(new PowerCommand(current, 0));
        return this;
    }

    public Rehearsal Stop()
    {
        Bench.Charger!.Stop();
        Bench.Load!.Stop();
        Bench.ChargerContactor!.Set(false);
        Bench.LoadContactor!.Set(false);
        return this;
    }

    public Rehearsal SetChamber(double temperature, double? humidity = null)
    {
        Bench.Chamber!.Set(new ChamberSetting(temperature, humidity));
        return this;
    }

    public Rehearsal Wait(double seconds)
    {
        Simulated.Clock.WaitUntil(Simulated.Clock.Now + TimeSpan.FromSeconds(seconds), CancellationToken.None);
        return this;
    }

    /// <returns>The seconds that it took.</returns>
    public double Until(Func<bool> isDone, double within = 48 * Hour, double scan = 1)
    {
        var start = Now;
        while (!isDone())
        {
            Assert.True(Now - start < within, $"It did not happen within {within} s.");
            Wait(scan);
        }

        return Now - start;
    }

    public Trip UntilTrip()
    {
        var before = Truth.Trips.Count;
        Until(() => Truth.Trips.Count > before);
        return Truth.Trips[before];
    }

    public Rehearsal ChargeFully()
    {
        Charge(Pack.Cycling.ChargeCurrent, Pack.Cycling.ChargeVoltage);
        Until(() => Meter.Current <= Pack.Cycling.EndCurrent);
        return Stop();
    }

    /// <returns>The charge that it gave, in Ah.</returns>
    public double DischargeFully(double? current = null)
    {
        current ??= Pack.Cycling.DischargeCurrent ?? OneC;
        var seconds = Discharge(current.Value).Until(() => Meter.Voltage <= Pack.Cycling.EmptyVoltage);
        Stop();
        return current.Value * seconds / Hour;
    }

    public Waveform Short()
    {
        Bench.Capture!.Arm(new CaptureRequest(1e-4, 0.2, 5 * OneC, 20_000, 1000));
        Bench.ShortSwitch!.Set(true);
        return Wait(1).Bench.Capture!.Fetch()!;
    }

    public double Extra(string name) => Bms.Extras[Simulated.Layout.Extras.Select(e => e.Name).ToList().IndexOf(name)];
}
