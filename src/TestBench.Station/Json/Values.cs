using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Station.History;

namespace TestBench.Station.Json;

/// <summary>How the API writes values: in V, A, s, °C and %, and null for one that is not known.</summary>
internal static class Values
{
    public static string Name(Enum value) => KeyNames.Of(value.ToString());

    public static double Seconds(TimeSpan time) => Math.Round(time.TotalSeconds, 3);

    public static JsonNode? Reading(float value, QuantityKind kind) =>
        float.IsFinite(value) ? JsonValue.Create(kind == QuantityKind.Percent ? value * 100 : value) : null;

    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Texts(IEnumerable<LocalText> texts, Language language) =>
        List(texts.Select(text => JsonValue.Create(text.In(language))));

    public static JsonObject Of(PackBounds limits) => new()
    {
        ["voltage"] = Of(limits.Voltage),
        ["current"] = Of(limits.Current),
        ["temperature"] = Of(limits.Temperature),
        ["cell"] = Of(limits.Cell),
    };

    private static JsonObject Of(Bounds bounds) => new() { ["min"] = bounds.Min, ["max"] = bounds.Max };
}
