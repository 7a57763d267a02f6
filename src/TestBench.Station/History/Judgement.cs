using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Verdicts.Results;

namespace TestBench.Station.History;

/// <summary>As much of a record's result as a list shows.</summary>
internal sealed record Judgement(
    Verdict Verdict, LocalText Title, LocalText PackTitle, IReadOnlyList<LocalText> Deviations, PackBounds Limits)
{
    public static Judgement Of(RunResult result) =>
        new(result.Verdict, result.Title, result.Pack.Title, result.Deviations, PackBounds.Of(result.Pack));
}

/// <summary>The limits that the pack's maker declares, for plots. Positive current charges.</summary>
internal sealed record PackBounds(Bounds Voltage, Bounds Current, Bounds Temperature, Bounds Cell)
{
    public static PackBounds Of(Pack pack) => new(
        new(pack.MinVoltage, pack.MaxVoltage),
        new(-pack.Limits.MaxDischargeCurrent, pack.Limits.MaxChargeCurrent),
        new(null, pack.Limits.MaxTemperature),
        new(pack.Limits.MinCellVoltage, pack.Limits.MaxCellVoltage));
}

internal sealed record Bounds(double? Min, double? Max);
