using System.Text.Json.Nodes;
using TestBench.Station.History;

namespace TestBench.Station.Json;

internal static class BoundsJson
{
    public static JsonObject Of(PackBounds limits) => new()
    {
        ["voltage"] = Of(limits.Voltage),
        ["current"] = Of(limits.Current),
        ["temperature"] = Of(limits.Temperature),
        ["cell"] = Of(limits.Cell),
    };

    private static JsonObject Of(Bounds bounds) => new() { ["min"] = bounds.Min, ["max"] = bounds.Max };
}
