using TestBench.Core.Diagnostics;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Ports;

namespace TestBench.Instruments.Rigs;

/// <summary>
/// Proves that no port, coil, input or channel has two jobs: a shared coil would short a pack on charge.
/// </summary>
internal sealed class WiringCheck(RigFile rig, RigInstruments instruments, DiagnosticList diagnostics)
{
    private readonly Dictionary<(Address?, int? Unit, string Terminal), string> taken = [];

    public void Run()
    {
        CheckAddresses();
        foreach (var use in RigUse.Of(rig))
        {
            switch (use.Section)
            {
                case SwitchSection relay:
                    Take(use, [relay.Coil], [relay.Input]);
                    break;
                case AuxiliarySupplySection supply:
                    Take(use, [supply.Coil], [supply.Input]);
                    break;
                case HeartbeatSection heartbeat:
                    Take(use, [heartbeat.Coil], []);
                    break;
                case EmergencyStopSection stop:
                    Take(use, [], [stop.Input]);
                    break;
                case ShakerSection { Lines: { } lines }:
                    Take(use, [lines.StartCoil, lines.AbortCoil], [lines.RunningInput, lines.AbortedInput]);
                    break;
                case MeterInput input:
                    CheckMeterInput(use, input);
                    break;
            }
        }
    }

    /// <summary>Only Modbus units share a line, and then they must agree on how it is run.</summary>
    private void CheckAddresses()
    {
        var connected = instruments.All.Where(known => known.Address is not null);
        foreach (var sharing in connected.GroupBy(known => known.Address))
        {
            var first = sharing.First();
            foreach (var other in sharing.Skip(1).Where(other => !CanShare(first, other)))
            {
                diagnostics.Error(
                    other.Section.PlaceOf(nameof(InstrumentSection.Address)),
                    $"'{first.Name}' has this address too",
                    "name one instrument in both roles; only Modbus units with equal line settings share a line");
            }
        }

        static bool CanShare(RigInstrument a, RigInstrument b) =>
            a.Driver.IsModbus && b.Driver.IsModbus
            && (a.Driver.IsRtu, a.Baud, a.Section.Parity) == (b.Driver.IsRtu, b.Baud, b.Section.Parity);
    }

    private void CheckMeterInput(RigUse use, MeterInput input)
    {
        if (instruments.Find(input)?.Driver.Dialect?.Meter is not { } meter)
        {
            return;
        }

        if (input is ThermocoupleInput && meter.Thermocouple.Count == 0)
        {
            diagnostics.Error(input.Place, $"'{input.Instrument}' reads no thermocouple", "name another meter");
        }

        var scans = meter.Scan.Count > 0;
        if (scans != input.Channel.HasValue)
        {
            diagnostics.Error(
                input.PlaceOf(nameof(input.Channel)),
                $"'{input.Instrument}' has {(scans ? "several channels" : "one input")}",
                scans ? "add 'channel'" : "remove 'channel'");
            return;
        }

        Take(use, scans ? $"channel {input.Channel}" : "the input");
    }

    private void Take(RigUse use, int?[] coils, int?[] inputs)
    {
        var terminals = coils.OfType<int>().Select(number => (Kind: "coil", Number: number))
            .Concat(inputs.OfType<int>().Select(number => (Kind: "input", Number: number)));
        foreach (var (kind, number) in terminals)
        {
            var last = use.Section is HeartbeatSection { TimedPulse: true } ? byte.MaxValue : ushort.MaxValue;
            if (number < 0 || number > last)
            {
                diagnostics.Error(use.Section.Place, $"there is no {kind} {number}", $"write from 0 to {last}");
            }

            Take(use, $"{kind} {number}");
        }
    }

    private void Take(RigUse use, string terminal)
    {
        if (instruments.Find(use.Section) is not { Address: not null } instrument)
        {
            return;
        }

        var key = (instrument.Address, instrument.Section.Unit ?? 1, terminal);
        if (!taken.TryAdd(key, use.Role))
        {
            diagnostics.Error(
                use.Section.Place,
                $"{terminal} of '{instrument.Name}' already serves for the {taken[key]}",
                $"give the {use.Role} one of its own");
        }
    }
}
