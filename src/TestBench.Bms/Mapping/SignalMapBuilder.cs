using System.Text.RegularExpressions;
using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Bms.Mapping;

/// <summary>Checks the pack file's map against the fields that the BMS has, and against the pack.</summary>
internal sealed partial class SignalMapBuilder(SignalBinder binder, DiagnosticList diagnostics)
{
    private const double ShortestStaleTime = 5;
    private const int PeriodsUntilStale = 3;

    private readonly List<MappedValue> values = [];
    private readonly List<BmsExtra> extras = [];

    /// <returns>The map, or null after reporting what is wrong.</returns>
    public static SignalMap? Build(
        BmsDeclaration bms, int cellsInSeries, IFieldCatalog catalog, DiagnosticList diagnostics)
    {
        var before = diagnostics.ErrorsReported;
        var builder = new SignalMapBuilder(new SignalBinder(catalog, diagnostics), diagnostics);
        builder.AddAll(bms);
        var layout = builder.Layout();
        if (diagnostics.ErrorsReported == before)
        {
            builder.CheckCounts(bms, layout, cellsInSeries);
        }

        var staleAfter = TimeSpan.FromSeconds(Math.Max(ShortestStaleTime, PeriodsUntilStale * bms.Period));
        return diagnostics.ErrorsReported == before ? new SignalMap(builder.values, layout, staleAfter) : null;
    }

    private void AddAll(BmsDeclaration bms)
    {
        AddSingle(bms.Voltage, Target.Voltage, QuantityKind.Voltage);
        AddSingle(
            bms.Current,
            Target.Current,
            QuantityKind.Current,
            bms.PositiveCurrent == BmsCurrentSign.Discharge ? -1 : 1);
        AddSingle(bms.Soc, Target.Soc, QuantityKind.Percent);
        values.AddRange(bms.Contactor.SelectMany(entry => binder.Flags(entry, Target.Contactor)));
        var unnamed = BmsAlarms.None;
        foreach (var (cause, flags) in bms.Alarms.ByCause())
        {
            unnamed |= flags.Count == 0 ? cause : BmsAlarms.None;
            var others = cause == BmsAlarms.Other ? unnamed : BmsAlarms.None;
            values.AddRange(flags
                .SelectMany(entry => binder.Flags(entry, Target.Alarm))
                .Select(flag => flag with { Index = (int)cause, AlsoRaisedBy = others }));
        }

        AddSeries(
            bms.Cells, entry => binder.Numbers(entry, Target.Cell, QuantityKind.Voltage).Select(one => one.Value));
        AddSeries(
            bms.Temperatures,
            entry => binder.Numbers(entry, Target.Temperature, QuantityKind.Temperature).Select(one => one.Value));
        AddSeries(bms.Balancing, entry => binder.Flags(entry, Target.Balancing));
        foreach (var (name, entry) in bms.Extras)
        {
            AddExtra(KeyNames.Normalise(name), entry);
        }
    }

    private void AddSingle(BmsSignal? entry, Target target, QuantityKind kind, int sign = 1)
    {
        if (entry is not null && Only(entry, binder.Numbers(entry, target, kind)) is ({ } value, _))
        {
            values.Add(value with { Factor = sign * value.Factor, Offset = sign * value.Offset });
        }
    }

    private void AddSeries(IReadOnlyList<BmsSignal> entries, Func<BmsSignal, IEnumerable<MappedValue>> bind)
    {
        var seen = new HashSet<(Field, int?)>();
        foreach (var (entry, value) in entries.SelectMany(entry => bind(entry).Select(value => (entry, value))))
        {
            if (!seen.Add((value.Field, value.Flag?.Bit)))
            {
                diagnostics.Error(entry.Place, $"{value.Field.Name} is named twice", "name each signal once");
                return;
            }

            if (seen.Count > NameSeries.Longest)
            {
                diagnostics.Error(entry.Place, $"there are more than {NameSeries.Longest} values", "check the series");
                return;
            }

            values.Add(value with { Index = seen.Count - 1 });
        }
    }

    private void AddExtra(string name, BmsSignal entry)
    {
        var isTaken = NumberedName().IsMatch(name)
            || Enum.GetValues<Channel>().Any(channel => ChannelLayout.NameOf(channel) == $"bms.{name}")
            || extras.Exists(extra => extra.Name == name);
        if (isTaken || !ExtraName().IsMatch(name))
        {
            diagnostics.Error(
                entry.Place,
                $"'{name}' cannot be the name of an extra",
                "write letters, digits and _, and no name that the bench or another extra has");
        }

        var isFlag = entry.Bit is not null || entry.TrueWhen.Count > 0 || entry.FalseWhen.Count > 0;
        var bound = isFlag
            ? binder.Flags(entry, Target.Extra).Select(flag => (flag, QuantityKind.Number))
            : binder.Numbers(entry, Target.Extra, null);
        if (Only(entry, bound) is ({ } value, var kind))
        {
            values.Add(value with { Index = extras.Count });
            extras.Add(new BmsExtra(name, kind));
        }
    }

    private (MappedValue?, QuantityKind) Only(BmsSignal entry, IEnumerable<(MappedValue, QuantityKind)> bound)
    {
        var all = bound.ToList();
        if (all.Count > 1)
        {
            diagnostics.Error(entry.Place, $"this names {all.Count} values where one is needed", "name one signal");
        }

        return all.FirstOrDefault();
    }

    private BmsLayout Layout() => new()
    {
        HasVoltage = Count(Target.Voltage) > 0,
        HasCurrent = Count(Target.Current) > 0,
        HasSoc = Count(Target.Soc) > 0,
        HasContactor = Count(Target.Contactor) > 0,
        HasBalancing = Count(Target.Balancing) > 0,
        Alarms = values.Where(value => value.Target == Target.Alarm)
            .Aggregate(BmsAlarms.None, (all, value) => all | (BmsAlarms)value.Index),
        Cells = Count(Target.Cell),
        Temperatures = Count(Target.Temperature),
        Extras = extras,
    };

    private void CheckCounts(BmsDeclaration bms, BmsLayout layout, int cellsInSeries)
    {
        if (values.Count == 0)
        {
            diagnostics.Error(bms.Place, "'bms' maps no value", "add one, such as 'voltage: PackVoltage'");
        }

        // A cell that is left out could be the one that breaks a limit.
        if (layout.Cells > 0 && layout.Cells != cellsInSeries)
        {
            diagnostics.Error(
                bms.PlaceOf(nameof(bms.Cells)),
                $"{layout.Cells} cell voltages are named, and the pack has {cellsInSeries} cells in series",
                "name one for each cell; a highest or lowest cell voltage belongs under 'extras'");
        }

        if (layout.HasBalancing && Count(Target.Balancing) != layout.Cells)
        {
            diagnostics.Error(
                bms.PlaceOf(nameof(bms.Balancing)),
                $"there are {Count(Target.Balancing)} balancing flags for {layout.Cells} cell voltages",
                "name one for each cell; a single flag for the whole pack belongs under 'extras'");
        }
    }

    private int Count(Target target) => values.Count(value => value.Target == target);

    [GeneratedRegex("^[a-z][a-z0-9_]*$")]
    private static partial Regex ExtraName();

    [GeneratedRegex("^(?:cell|temperature|balancing)_[0-9]+$")]
    private static partial Regex NumberedName();
}
