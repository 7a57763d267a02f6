using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Instruments.Rigs;
using TestBench.Instruments.Transports;

namespace TestBench.Lab.Rigs;

/// <summary>One thing that an instrument shows: a state in words, or a quantity.</summary>
public sealed record ProbedValue(string Name, string? State, Quantity? Quantity = null)
{
    public override string ToString() =>
        State ?? (Quantity is { IsKnown: true } known ? known.ToString() : "no reading");
}

public sealed record ProbedInstrument(InstrumentInfo Info, bool Answers, IReadOnlyList<ProbedValue> Values);

/// <summary>Asks each instrument of a rig who it is and what it reads. It switches nothing, on or off.</summary>
public sealed class RigProbe
{
    private readonly RigDefinition definition;
    private readonly DiagnosticList diagnostics;
    private readonly List<(string Instrument, ProbedValue Value)> values = [];
    private readonly HashSet<string> silent = [];

    private RigProbe(RigDefinition definition, DiagnosticList diagnostics) =>
        (this.definition, this.diagnostics) = (definition, diagnostics);

    /// <summary>An instrument that fails goes into the diagnostics, and the others are still read.</summary>
    /// <exception cref="InputException">The rig file is missing or wrong, or a run holds the rig.</exception>
    public static IReadOnlyList<ProbedInstrument> Run(
        string rig, IFileSource files, IClock clock, Action<DialogueLine>? dialogue, DiagnosticList diagnostics)
    {
        var definition = RigDefinition.Load(files.Require(FileKind.Rig, rig, rig), files, diagnostics)
            ?? throw new InputException(diagnostics);

        // A probe's traffic would feed the watchdogs of a run that has hung, and sets the meter's channels anew.
        using var held = RigLock.Take(rig, definition.Addresses);
        var options = new RigOptions { Clock = clock, Operator = new Nobody(), Dialogue = dialogue };
        using var open = definition.OpenWhatAnswers(options, diagnostics);
        return new RigProbe(definition, diagnostics).ReadAll(open);
    }

    private static ProbedValue Measured(string name, double value, QuantityKind kind) =>
        new(name, null, new Quantity(value, kind));

    private static ProbedValue State(string name, OutputState state) => new(name, state.ToString().ToLowerInvariant());

    private static IEnumerable<ProbedValue> Read(string role, PowerReading reading) =>
    [
        State(role, reading.State),
        Measured($"{role} voltage", reading.Voltage, QuantityKind.Voltage),
        Measured($"{role} current", reading.Current, QuantityKind.Current),
    ];

    private static IEnumerable<ProbedValue> Read(IMeter meter)
    {
        var reading = meter.Read();
        var celsius = QuantityKind.Temperature;
        (MeterChannels Channel, ProbedValue Value)[] all =
        [
            (MeterChannels.Voltage, Measured("voltage", reading.Voltage, QuantityKind.Voltage)),
            (MeterChannels.Current, Measured("current", reading.Current, QuantityKind.Current)),
            (MeterChannels.PackTemperature, Measured("pack temperature", reading.PackTemperature, celsius)),
            (MeterChannels.AmbientTemperature, Measured("ambient temperature", reading.AmbientTemperature, celsius)),
            (MeterChannels.Humidity, Measured("humidity", reading.Humidity, QuantityKind.Percent)),
        ];
        return all.Where(entry => meter.Provides.HasFlag(entry.Channel)).Select(entry => entry.Value);
    }

    private IEnumerable<ProbedValue> Read(ChamberReading reading)
    {
        yield return State("chamber", reading.State);
        yield return Measured("chamber temperature", reading.Temperature, QuantityKind.Temperature);
        yield return Measured("chamber setpoint", reading.Setpoint, QuantityKind.Temperature);
        if (definition.Facts.ControlsHumidity)
        {
            yield return Measured("chamber humidity", reading.Humidity, QuantityKind.Percent);
        }
    }

    private List<ProbedInstrument> ReadAll(OpenRig rig)
    {
        var bench = rig.Bench;
        silent.UnionWith(rig.Absent);
        Take(bench.Charger, charger => Read("charger", charger.Read()));
        Take(bench.Load, load => Read("load", load.Read()));
        bench.Meters.ToList().ForEach(meter => Take(meter, Read));
        Take(bench.Chamber, chamber => Read(chamber.Read()));
        Take(bench.Shaker, shaker => [State("shaker", shaker.Read().State)]);
        Switch("charger contactor", bench.ChargerContactor);
        Switch("load contactor", bench.LoadContactor);
        Switch("short switch", bench.ShortSwitch);
        Take(bench.AuxiliarySupply, supply => [new("auxiliary supply", supply.Read() ? "on" : "off")]);
        Take(bench.EmergencyStop, stop => [new("emergency stop", stop.IsPressed() ? "pressed" : "released")]);
        var byInstrument = values.ToLookup(entry => entry.Instrument, entry => entry.Value);
        return
        [
            .. rig.Facts.Instruments.Select(info => new ProbedInstrument(
                info, !info.IsOperatedByPerson && !silent.Contains(info.Name), [.. byInstrument[info.Name]])),
        ];

        void Switch(string role, ISwitch? contact) => Take(
            contact, found => [new(role, found.Read() ? "closed" : "open")]);
    }

    private void Take<T>(T? role, Func<T, IEnumerable<ProbedValue>> read)
        where T : class, IInstrument
    {
        if (role is null
            || silent.Contains(role.Name)
            || definition.Facts.Instruments.Any(info => info.Name == role.Name && info.IsOperatedByPerson))
        {
            return;
        }

        try
        {
            values.AddRange(read(role).Select(value => (role.Name, value)));
        }
        catch (InstrumentException error)
        {
            silent.Add(role.Name);
            diagnostics.Error(
                definition.File.Instruments[role.Name].Place,
                $"the instrument {error.Message}",
                "check its driver; --dialogue shows every message");
        }
    }

    /// <summary>Only starting or stopping something asks a person, and a probe does neither.</summary>
    private sealed class Nobody : IOperator
    {
        public void Ask(Prompt prompt) => prompt.Withdraw();
    }
}
