using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Lab;

/// <summary>How the commands and the station write values: in V, A, Ah, s, °C and %, and null if not known.</summary>
public static class JsonValues
{
    public static string Name(Enum value) => KeyNames.Of(value.ToString());

    public static double Seconds(TimeSpan time) => Math.Round(time.TotalSeconds, 3);

    /// <summary>Samples have seven digits; more would be noise.</summary>
    public static float? Number(double value) => float.IsFinite((float)value) ? (float)value : null;

    public static JsonNode? Reading(float value, QuantityKind kind) =>
        Number(kind == QuantityKind.Percent ? value * 100 : value);

    public static JsonObject? WithUnit(Quantity? quantity) => quantity?.InFixedUnit() is var (value, unit)
        ? new JsonObject { ["value"] = Number(value), ["unit"] = unit }
        : null;

    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Texts(IEnumerable<string> texts) => List(texts.Select(text => JsonValue.Create(text)));

    public static JsonArray Texts(IEnumerable<LocalText> texts, Language language) =>
        Texts(texts.Select(text => text.In(language)));
}
