using System.Globalization;
using System.Text.Json.Nodes;
using TestBench.Core.Quantities;
using TestBench.Records.Logs.Segments;
using TestBench.Reports.Analysis;

namespace TestBench.Lab.Analysis;

/// <summary>What <c>analyze --json</c> prints. A value that the log does not have is null.</summary>
public static class AnalysisJson
{
    public static JsonObject Of(LogAnalysis analysis, AnalysisFiles files)
    {
        var log = analysis.Log;
        var json = new JsonObject
        {
            ["layout"] = log.Layout,
            ["rows"] = log.Rows.Count,
            ["segments"] = JsonValues.List(log.Segments.Select(Of)),
        };
        if (analysis.Findings is { } findings)
        {
            json["interruptions"] = JsonValues.List(findings.Interruptions.Select(Of));
            json["limits"] = JsonValues.List(findings.Limits.Select(Of));
            json["report"] = files.Pdf;
        }

        json["plot"] = files.Plot;
        json["warnings"] = JsonValues.Texts(log.Warnings.Select(warning => warning.ToString()));
        return json;
    }

    private static JsonObject Of(Segment segment) => new()
    {
        ["kind"] = JsonValues.Name(segment.Kind),
        ["start_s"] = Seconds(segment.Start),
        ["duration_s"] = Seconds(segment.Duration),
        ["capacity_ah"] = Number(segment.Charge / 3600),
        ["energy_wh"] = Number(segment.Energy / 3600),
        ["end_voltage_v"] = Number(segment.EndVoltage),
        ["max_temperature_c"] = Number(segment.MaxTemperature),
        ["max_cell_spread_v"] = Microvolts(segment.MaxSpread),
        ["end_cell_spread_v"] = Microvolts(segment.EndSpread),
        ["lowest_cell"] = segment.LowestCell > 0 ? segment.LowestCell : null,
    };

    private static JsonObject Of(Interruption stop) => new()
    {
        ["segment"] = stop.Segment,
        ["during"] = JsonValues.Name(stop.During),
        ["time_s"] = Seconds(stop.Time),
        ["cause"] = stop.Limit.Name,
        ["value"] = InUnit(stop.Value, stop.Limit),
        ["limit"] = InUnit(stop.Limit.Value, stop.Limit),
        ["unit"] = DisplayUnits.Fixed(stop.Limit.Dimension).Symbol,
        ["reason"] = stop.Reason.En,
    };

    private static JsonObject Of(LimitFinding found) => new()
    {
        ["name"] = found.Limit.Name,
        ["exceeded"] = found.IsLogged ? found.IsExceeded : null,
        ["worst"] = InUnit(found.Worst, found.Limit),
        ["limit"] = InUnit(found.Limit.Value, found.Limit),
        ["unit"] = DisplayUnits.Fixed(found.Limit.Dimension).Symbol,
        ["time_s"] = Seconds(found.Time),
    };

    private static double? InUnit(double value, LogLimit limit) =>
        Number(new Quantity(value, limit.Dimension).InFixedUnit().Value);

    private static double? Seconds(double value) => double.IsFinite(value) ? Math.Round(value, 6) : null;

    private static double? Microvolts(double value) => Number(Math.Round(value, 6));

    // Further digits would only show that rows are held in single precision.
    private static double? Number(double value) => double.IsFinite(value)
        ? double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : null;
}
