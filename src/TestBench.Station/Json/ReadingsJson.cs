using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Lab;

namespace TestBench.Station.Json;

/// <summary>The row of one scan.</summary>
internal static class ReadingsJson
{
    private const double FreshSeconds = 2;

    /// <summary>The columns that every record has, by their names in it.</summary>
    public static JsonObject Columns(IReadOnlyList<float> row, ChannelLayout layout) =>
        new(layout.All.Take(layout.FirstCell)
        .Select((column, index) => KeyValuePair.Create(column.Name, JsonValues.Reading(row[index], column.Kind))));

    /// <returns>Null for a pack without telemetry.</returns>
    public static JsonObject? Bms(IReadOnlyList<float> readings, ChannelLayout layout, Pack pack, Language language)
    {
        if (pack.Bms is not { } declared)
        {
            return null;
        }

        var (row, bms) = (readings.ToArray(), layout.Bms);
        var (closed, alarms) = (row[(int)Channel.BmsClosed], row[(int)Channel.BmsAlarms]);
        JsonArray Numbered(int first, int count, QuantityKind kind) =>
            JsonValues.List(row.Skip(first).Take(count).Select(value => JsonValues.Reading(value, kind)));

        return new JsonObject
        {
            ["stale"] = !(row[(int)Channel.BmsAge] <= Math.Max(FreshSeconds, 2 * declared.Period)),
            ["contactor"] = float.IsNaN(closed) ? null : closed == 1 ? "closed" : "open",
            ["alarms"] = float.IsNaN(alarms) ? null : JsonValues.Texts(
                Enum.GetValues<BmsAlarms>().Where(one => ((BmsAlarms)alarms & one) != 0).Select(one => one.ToText()),
                language),
            ["cells"] = Numbered(layout.FirstCell, bms.Cells, QuantityKind.Voltage),
            ["balancing"] = JsonValues.List(
                Enumerable.Range(0, bms.Cells).Where(cell => layout.IsBalancing(row, cell))
                    .Select(cell => JsonValue.Create(cell + 1))),
            ["temperatures"] = Numbered(layout.FirstTemperature, bms.Temperatures, QuantityKind.Temperature),
        };
    }
}
