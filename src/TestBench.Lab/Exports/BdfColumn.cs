using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Records.Runs;

namespace TestBench.Lab.Exports;

/// <summary>A channel of a record as a column of the Battery Data Format.</summary>
/// <param name="Place">Its place in the record's layout.</param>
/// <param name="Scale">The SI value of its unit.</param>
internal sealed record BdfColumn(string Label, int Place, double Scale)
{
    /// <summary>The format's own terms come first. Any other channel with a value is added in their style.</summary>
    public static List<BdfColumn> Of(RecordReader record)
    {
        BdfColumn[] required =
            [new("Voltage / V", (int)Channel.Voltage, 1), new("Current / A", (int)Channel.Current, 1)];
        BdfColumn[] terms =
        [
            new("Ambient Temperature / degC", (int)Channel.Ambient, 1),
            new("Surface Temperature / degC", (int)Channel.Temperature, 1),
        ];
        var optional = terms.Concat(record.Layout.All.Select(Extension))
            .DistinctBy(column => column.Place)
            .Where(column => required.All(known => known.Place != column.Place) && HasValues(record, column.Place));
        return [.. required, .. optional];
    }

    public float InUnit(float value) => Scale == 1 ? value : (float)(value / Scale);

    private static bool HasValues(RecordReader record, int place) =>
        record.Envelope(place, TimeSpan.Zero, record.EndTime, buckets: 1).Any(point => !float.IsNaN(point.Max));

    private static BdfColumn Extension(ChannelInfo channel, int place)
    {
        var words = channel.Name.Split(['.', '_'], StringSplitOptions.RemoveEmptyEntries)
            .Select(
                word => word is "bms" or "soc" ? word.ToUpperInvariant() : char.ToUpperInvariant(word[0]) + word[1..]);
        var unit = DisplayUnits.Fixed(Dimension.Of(channel.Kind));
        var symbol = unit.Symbol switch
        {
            "" => "1",
            "°C" => "degC",
            var other => other.Replace("Ω", "ohm", StringComparison.Ordinal).Replace('²', '2').Replace('µ', 'u'),
        };
        return new BdfColumn($"{string.Join(' ', words)} / {symbol}", place, unit.Scale);
    }
}
