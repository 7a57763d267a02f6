using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record ShakerSection : RoleSection
{
    [Unit(QuantityKind.Acceleration), Positive, Description("The highest level that it gives with the pack on it.")]
    public double? MaxAcceleration { get; init; }

    [Description("For VibrationVIEW: the profile file for each programme, by NAME/AXIS or NAME. Without this key, "
        + "the file is NAME-AXIS.vsp for a sine, .vrp for random vibration and .vkp for shocks.")]
    public IReadOnlyDictionary<string, string>? Profiles { get; init; }

    [Description("For a controller on a Modbus board: the lines that start, stop and watch it.")]
    public ShakerLines? Lines { get; init; }
}

public sealed record ShakerLines : Section
{
    [Description("The coil that is on for as long as the controller is to run.")]
    public required int StartCoil { get; init; }

    [Description("The coil that is on for as long as the controller is to stand still.")]
    public int? AbortCoil { get; init; }

    [Description("The input that is on while the controller runs.")]
    public required int RunningInput { get; init; }

    [Description("The input that is on after the controller aborted.")]
    public int? AbortedInput { get; init; }
}
