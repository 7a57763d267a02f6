using TestBench.Core.Channels;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>The names of what the bench reads at each scan.</summary>
internal static class BenchNames
{
    private static readonly Channel[] Truths =
    [
        Channel.SourceOn, Channel.ShortClosed, Channel.AuxiliaryOn, Channel.ShakerRunning, Channel.BmsLinkOk,
        Channel.BmsClosed,
    ];

    /// <param name="bms">Null for a pack with no telemetry.</param>
    public static IReadOnlyDictionary<string, Binding> For(BmsLayout? bms)
    {
        var layout = new ChannelLayout(bms ?? BmsLayout.Nothing);
        var names = new Dictionary<string, Typed>();
        foreach (var (column, channel) in layout.All.Index())
        {
            var type = Truths.Contains((Channel)column) ? ValueKind.Truth
                : column == (int)Channel.BmsAlarms ? ValueKind.Alarms
                : column == (int)Channel.Flow ? ValueKind.OfEnum(typeof(Flow))
                : ValueKind.Of(channel.Kind);
            var name = KeyNames.Normalise(channel.Name);
            names[name] = IsGiven((Channel)column, bms) ? new Typed(new Reading(column), type) : Absent(name, type);
        }

        AddFlows(names);
        AddAlarms(names, layout.Bms);
        names["bms.cells"] = Typed.Of(layout.Bms.Cells, QuantityKind.Number);
        names["connected"] = new(new IsKnown(new Reading(Channel.Voltage)), ValueKind.Truth);
        names["power"] = new(
            new Product(new Reading(Channel.Voltage), new Reading(Channel.Current)), ValueKind.Of(QuantityKind.Power));
        names["since_change"] = new(new SinceChange(), ValueKind.Of(QuantityKind.Time));
        names["chamber_settling"] = new(new ChamberSettling(), ValueKind.Truth);
        names["yes"] = names["true"] = Typed.Of(true);
        names["no"] = names["false"] = Typed.Of(false);
        var bindings = names.ToDictionary(name => name.Key, Binding (name) => new ValueBinding(name.Value));
        return GroupBinding.OfDotted(bindings).Members;
    }

    private static void AddFlows(Dictionary<string, Typed> names)
    {
        foreach (var flow in Enum.GetValues<Flow>().Where(flow => flow >= Flow.Flowing))
        {
            names[KeyNames.Of(flow.ToString())] = new(new FlowIs(flow, flow), ValueKind.Truth);
        }

        names["pack_open"] = new(new FlowIs(Flow.PackInterrupted, Flow.PackRefused), ValueKind.Truth);
    }

    private static void AddAlarms(Dictionary<string, Typed> names, BmsLayout bms)
    {
        foreach (var alarm in Enum.GetValues<BmsAlarms>().Where(alarm => alarm != BmsAlarms.None))
        {
            var name = "alarm." + KeyNames.Of(alarm.ToString());
            names[name] = bms.Alarms.HasFlag(alarm)
                ? new(new AlarmIsSet(alarm), ValueKind.Truth)
                : Absent(name, ValueKind.Truth);
        }

        var any = names["alarm.any"] = bms.Alarms != BmsAlarms.None
            ? new(new AlarmIsSet(bms.Alarms), ValueKind.Truth)
            : Absent("alarm.any", ValueKind.Truth);
        var isOpen = new Typed(new Negation(new Reading(Channel.BmsClosed)), ValueKind.Truth);
        names["bms.acted"] = bms.HasContactor ? isOpen : any;
    }

    private static Typed Absent(string name, ValueKind type) => new(Constant.Unknown, type) { Missing = name };

    private static bool IsGiven(Channel channel, BmsLayout? bms) => channel switch
    {
        < Channel.BmsLinkOk => true,
        _ when bms is null => false,
        Channel.BmsVoltage => bms.HasVoltage,
        Channel.BmsCurrent => bms.HasCurrent,
        Channel.BmsSoc => bms.HasSoc,
        Channel.BmsClosed => bms.HasContactor,
        Channel.BmsAlarms => bms.Alarms != BmsAlarms.None,
        Channel.BmsMaxCell or Channel.BmsMinCell or Channel.BmsMeanCell or Channel.BmsSpread => bms.Cells > 0,
        Channel.BmsMaxTemperature or Channel.BmsMinTemperature => bms.Temperatures > 0,
        Channel.BmsBalancingCells => bms.HasBalancing,
        _ => true,
    };
}
