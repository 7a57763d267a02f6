using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record CaptureSection : RoleSection
{
    [Positive, Description("The channel across the shunt; 1 by default.")]
    public int CurrentChannel { get; init; } = 1;

    [Unit(QuantityKind.Resistance), Positive, Description("The shunt, or a current probe's volts per ampere.")]
    public required double Shunt { get; init; }

    [Description("The channel reads positive while the pack discharges.")]
    public bool Reversed { get; init; }

    [Positive, Description("The channel on the pack's terminals; 2 by default.")]
    public int VoltageChannel { get; init; } = 2;

    [Positive, Description("The ratio of the voltage probe: 100 for 100:1.")]
    public required double Ratio { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (CurrentChannel == VoltageChannel || Math.Max(CurrentChannel, VoltageChannel) > 4)
        {
            diagnostics.Error(Place, "current and voltage need a channel each", "write two different ones from 1 to 4");
        }
    }
}
