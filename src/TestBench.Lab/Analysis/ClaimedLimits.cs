using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Procedures.Claims;
using TestBench.Records.Logs;
using TestBench.Reports.Analysis;

namespace TestBench.Lab.Analysis;

/// <summary>
/// The limits among a pack file's <c>declared</c> values, under the names that the BMS procedures read.
/// </summary>
internal sealed class ClaimedLimits(Pack pack, DiagnosticList diagnostics)
{
    private const string LimitSuffix = "_limit";

    public IEnumerable<LogLimit> All()
    {
        var soc = new LocalText("SOC");
        var socReach = Fixed("soc_tolerance", QuantityKind.Percent) ?? 0.01;
        LogLimit?[] limits =
        [
            .. pack.Declared.Keys.Select(OnExpression),
            OnReading(
                "max_charge_temperature",
                new("charge temperature", "suhu pengisian"),
                QuantityKind.Temperature,
                SegmentKind.Charge,
                row => row.Temperature,
                Fixed("trip_temperature_tolerance", QuantityKind.TemperatureDifference) ?? 1),
            OnReading("soc_high", soc, QuantityKind.Percent, SegmentKind.Charge, row => row.Soc, socReach),
            OnReading("soc_low", soc, QuantityKind.Percent, SegmentKind.Discharge, row => row.Soc, socReach),
        ];
        return limits.OfType<LogLimit>();
    }

    private string? KeyOf(string name) => pack.Declared.Keys.FirstOrDefault(key => KeyNames.Same(key, name));

    private double? Fixed(string name, QuantityKind kind) =>
        Fixed(name, PackClaim.Compile(pack, name, diagnostics, kind), Dimension.Of(kind));

    private double? Fixed(string name, PackClaim? claim, Dimension dimension)
    {
        if (claim is not null && (claim.Fixed is null || claim.Dimension != dimension) && KeyOf(name) is { } key)
        {
            diagnostics.Error(
                pack.Declared[key].Place,
                $"'{key}' must be {DisplayUnits.Name(dimension)} that rests on no reading",
                $"write a value such as {DisplayUnits.Example(dimension)}");
        }

        return claim?.Fixed;
    }

    // A charge ends at an upper limit, and a discharge at a lower one.
    private LogLimit? OnReading(
        string name, LocalText title, QuantityKind kind, SegmentKind during, Func<LogRow, double> read, double reach) =>
        Fixed(name, kind) is { } limit
            ? new(name, title, Dimension.Of(kind), during == SegmentKind.Charge, limit, read)
            {
                During = [during],
                Stops = [during],
                Reach = reach,
            }
            : null;

    /// <summary>
    /// An expression NAME of the readings, with a value NAME_limit that it must not pass in a discharge.
    /// </summary>
    private LogLimit? OnExpression(string name)
    {
        if (KeyOf(name + LimitSuffix) is not { } key
            || PackClaim.Compile(pack, name, diagnostics) is not { Fixed: null } claim
            || PackClaim.Compile(pack, key, diagnostics) is not { } bound)
        {
            return null;
        }

        // A ratio is shown as its limit is written: as a plain number or in percent.
        var dimension = bound.Dimension.Matches(claim.Dimension) ? bound.Dimension : claim.Dimension;
        if (Fixed(key, bound, dimension) is not { } limit)
        {
            return null;
        }

        double Read(LogRow row) => claim.Value(row.Voltage, row.Current, row.Temperature, row.Soc);
        return new(name, new LocalText(name.Replace('_', ' ')), dimension, IsUpper: true, limit, Read)
        {
            During = [SegmentKind.Discharge],
            Stops = [SegmentKind.Discharge],
            Reach = Math.Abs(limit) * (Fixed("trip_tolerance", QuantityKind.Percent) ?? 0.01),
        };
    }
}
