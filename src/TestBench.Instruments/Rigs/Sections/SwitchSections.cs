using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record SwitchSection : RoleSection
{
    [Description("The Modbus coil that closes it, counted from 0.")]
    public required int Coil { get; init; }

    [Description("The input that is on while it is closed. Without one, a welded contact goes unseen.")]
    public int? Input { get; init; }
}

public sealed record AuxiliarySupplySection : RoleSection
{
    [Description("The Modbus coil of a relay in the supply's lead, counted from 0.")]
    public int? Coil { get; init; }

    [Description("The input that is on while that relay is closed.")]
    public int? Input { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The voltage to set on a programmable supply.")]
    public double? Voltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The current limit to set on a programmable supply.")]
    public double? Current { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        var isRelay = Coil is not null && Voltage is null && Current is null;
        var isSupply = Coil is null && Input is null && Voltage is not null && Current is not null;
        if (!isRelay && !isSupply)
        {
            diagnostics.Error(
                Place,
                "the auxiliary supply is either a relay or a programmable supply",
                "write 'coil' for a relay, or 'voltage' and 'current' for a supply");
        }
    }
}

public sealed record HeartbeatSection : RoleSection
{
    [Description("The Modbus coil that changes at every beat, counted from 0.")]
    public required int Coil { get; init; }

    [Description("Renew a Waveshare board's timed pulse of 'watchdog_timeout' instead of changing the coil.")]
    public bool TimedPulse { get; init; }
}

public sealed record EmergencyStopSection : RoleSection
{
    [Description("The Modbus input, counted from 0. It is on until the stop is pressed or a wire breaks.")]
    public required int Input { get; init; }

    [Description("The input is on while the stop is pressed. A broken wire then goes unseen.")]
    public bool NormallyOpen { get; init; }
}
