using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record ChamberSection : RoleSection
{
    [Unit(QuantityKind.Temperature), Description("The lowest temperature that it holds.")]
    public required double MinTemperature { get; init; }

    [Unit(QuantityKind.Temperature), Description("The highest temperature that it holds.")]
    public required double MaxTemperature { get; init; }

    [Description("It controls humidity too.")]
    public bool ControlsHumidity { get; init; }

    [Positive, Description("The event output of a Watlow controller that runs the chamber; see the chamber's manual.")]
    public int? RunOutput { get; init; }

    [Positive, Description("The output of a Watlow or Weiss controller that enables humidity control.")]
    public int? HumidityOutput { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (MinTemperature >= MaxTemperature)
        {
            diagnostics.Error(Place, "'min_temperature' is not below 'max_temperature'", "swap or mend them");
        }

        if (HumidityOutput is not null && (!ControlsHumidity || HumidityOutput == RunOutput))
        {
            diagnostics.Error(
                PlaceOf(nameof(HumidityOutput)),
                ControlsHumidity ? "this output runs the chamber already" : "the chamber does not control humidity",
                ControlsHumidity ? "give each its own output" : "add 'controls_humidity: yes', or remove this key");
        }
    }
}
