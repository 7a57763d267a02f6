using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Core.Channels;

/// <summary>One column of a record.</summary>
public sealed record ChannelInfo(string Name, QuantityKind Kind);

/// <summary>The columns of a row for one pack: every <see cref="Channel"/>, then what its BMS reports.</summary>
public sealed class ChannelLayout
{
    /// <summary>A float holds 24 bits exactly, so one column carries the balancing flags of that many cells.</summary>
    public const int CellsPerBalancingColumn = 24;

    public ChannelLayout(BmsLayout bms)
    {
        Bms = bms;
        var all = Enum.GetValues<Channel>()
            .Select(channel => new ChannelInfo(NameOf(channel), KindOf(channel)))
            .ToList();

        int AddNumbered(string name, int count, QuantityKind kind)
        {
            all.AddRange(Enumerable.Range(1, count).Select(n => new ChannelInfo($"bms.{name}_{n}", kind)));
            return all.Count - count;
        }

        var balancingColumns = bms.HasBalancing
            ? (bms.Cells + CellsPerBalancingColumn - 1) / CellsPerBalancingColumn
            : 0;
        FirstCell = AddNumbered("cell", bms.Cells, QuantityKind.Voltage);
        FirstTemperature = AddNumbered("temperature", bms.Temperatures, QuantityKind.Temperature);
        FirstBalancing = AddNumbered("balancing_bits", balancingColumns, QuantityKind.Number);
        FirstExtra = all.Count;
        all.AddRange(bms.Extras.Select(extra => new ChannelInfo($"bms.{extra.Name}", extra.Kind)));
        All = all;
    }

    public BmsLayout Bms { get; }

    public IReadOnlyList<ChannelInfo> All { get; }

    public int FirstCell { get; }

    public int FirstTemperature { get; }

    public int FirstBalancing { get; }

    public int FirstExtra { get; }

    /// <summary>The name in records and procedures, such as "set_current" or "bms.max_cell".</summary>
    public static string NameOf(Channel channel)
    {
        var name = KeyNames.Of(channel.ToString());
        return name.StartsWith("bms_", StringComparison.Ordinal) ? "bms." + name[4..] : name;
    }

    public bool IsBalancing(ReadOnlySpan<float> row, int cell) =>
        Bms.HasBalancing
        && row[FirstBalancing + cell / CellsPerBalancingColumn] is var bits and > 0
        && ((int)bits >> (cell % CellsPerBalancingColumn) & 1) == 1;

    public static QuantityKind KindOf(Channel channel) => channel switch
    {
        Channel.Voltage or Channel.TerminalVoltage or Channel.SetVoltage or Channel.SourceVoltage or Channel.BmsVoltage
            or Channel.BmsMaxCell or Channel.BmsMinCell or Channel.BmsMeanCell or Channel.BmsSpread =>
                QuantityKind.Voltage,
        Channel.Current or Channel.SetCurrent or Channel.BmsCurrent => QuantityKind.Current,
        Channel.Temperature or Channel.Ambient or Channel.SetTemperature
            or Channel.BmsMaxTemperature or Channel.BmsMinTemperature => QuantityKind.Temperature,
        Channel.Humidity or Channel.SetHumidity or Channel.Soc or Channel.BmsSoc => QuantityKind.Percent,
        Channel.SetPower => QuantityKind.Power,
        Channel.ShakerLevel => QuantityKind.Acceleration,
        Channel.ShakerFrequency => QuantityKind.Frequency,
        Channel.BmsAge => QuantityKind.Time,
        _ => QuantityKind.Number,
    };
}
