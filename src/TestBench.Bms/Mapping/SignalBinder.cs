using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;

namespace TestBench.Bms.Mapping;

/// <summary>
/// Turns one entry of the pack file's map into values, with their place in the reading still to be set.
/// </summary>
internal sealed class SignalBinder(IFieldCatalog catalog, DiagnosticList diagnostics)
{
    /// <param name="kind">What the entry must measure, or null to go by its unit.</param>
    public IEnumerable<(MappedValue Value, QuantityKind Kind)> Numbers(
        BmsSignal entry, Target target, QuantityKind? kind)
    {
        entry.RefuseKeys(
            [nameof(entry.Bit), nameof(entry.TrueWhen), nameof(entry.FalseWhen)], "a measured value", diagnostics);
        var values = Complete(entry, [.. FieldsOf(entry).Select(field => new MappedValue(target, 0, field))]);
        foreach (var value in values)
        {
            if (UnitOf(entry, value.Field, kind) is { } unit)
            {
                var (factor, offset) = (value.Field.Factor * unit.Size, value.Field.Offset * unit.Size + unit.Zero);
                yield return (value with { Factor = factor, Offset = offset, UnitText = entry.Unit?.Text }, unit.Kind);
            }
        }
    }

    public IReadOnlyList<MappedValue> Flags(BmsSignal entry, Target target)
    {
        entry.RefuseKeys([nameof(entry.Unit)], "a flag", diagnostics);
        var tests = FieldsOf(entry).SelectMany(field => TestsOf(entry, field)).Take(NameSeries.Longest + 1);
        return Complete(entry, [.. tests.Select(test => new MappedValue(target, 0, test.Field) { Flag = test })]);
    }

    private List<Field> FieldsOf(BmsSignal entry)
    {
        var fields = new List<Field>();
        foreach (var name in NameSeries.Expand(entry.Signal, diagnostics))
        {
            // The first name that is wrong stands for the rest of its series.
            if (catalog.Find(name) is not { } field)
            {
                return [];
            }

            fields.Add(field);
        }

        return entry is not { Index: { } index, IndexValues: { } values }
            ? fields
            : [.. NameSeries.Expand(values, diagnostics)
                .SelectMany(value => fields.Select(field => catalog.Indexed(field, index, value)))
                .TakeWhile(field => field is not null)
                .Take(NameSeries.Longest + 1)
                .OfType<Field>()];
    }

    private List<FlagTest> TestsOf(BmsFlag entry, Field field)
    {
        var test = new FlagTest(field, null, RawsOf(entry.TrueWhen, field), RawsOf(entry.FalseWhen, field));
        if (test.TrueWhen.Intersect(test.FalseWhen).Any())
        {
            diagnostics.Error(entry.Place, "a value is in both 'true_when' and 'false_when'", "keep it in one of them");
        }

        if (entry.Bit is null)
        {
            return [test];
        }

        var bits = NameSeries.Expand(entry.Bit, diagnostics).Select(bit => NumberText.Read(bit.Text) ?? -1).ToList();
        if (bits.Exists(bit => bit < 0 || bit >= field.BitCount || !double.IsInteger(bit)))
        {
            diagnostics.Error(
                entry.Bit.Place, $"{field.Name} has no bit {entry.Bit}", $"write 0 to {field.BitCount - 1}");
            return [];
        }

        if (test.TrueWhen.Concat(test.FalseWhen).Any(raw => raw is not (0 or 1)))
        {
            diagnostics.Error(entry.Place, "a bit is only ever 0 or 1", "write 0 or 1 in 'true_when' and 'false_when'");
        }

        return [.. bits.Select(bit => test with { Bit = (int)bit })];
    }

    /// <summary>Adds what says that a value cannot be trusted.</summary>
    private List<MappedValue> Complete(BmsSignal entry, List<MappedValue> values)
    {
        var valid = entry.Valid is null || values.Count == 0 ? [] : ValidFlags(entry.Valid, values);
        return [.. values.Select((value, i) => value with
        {
            NotAvailable = RawsOf(entry.NotAvailable, value.Field),
            Valid = valid.Count == 0 ? null : valid[i % valid.Count],
        })];
    }

    private List<FlagTest> ValidFlags(BmsFlag entry, List<MappedValue> values)
    {
        var before = diagnostics.ErrorsReported;
        var tests = NameSeries.Expand(entry.Signal, diagnostics)
            .Select((name, i) => catalog.Find(name, values[Math.Min(i, values.Count - 1)].Field))
            .TakeWhile(field => field is not null)
            .OfType<Field>()
            .SelectMany(field => TestsOf(entry, field))
            .ToList();
        if (diagnostics.ErrorsReported > before)
        {
            return [];
        }

        var named = values.DistinctBy(value => value.Field.Name).Count();
        if (tests.Count != 1 && tests.Count != values.Count && tests.Count != named)
        {
            diagnostics.Error(
                entry.Place,
                $"there are {tests.Count} flags for {values.Count} values",
                "name one for each, or one for all");
        }
        else if (values.Where(IsApartFromItsFlag).FirstOrDefault() is { } apart)
        {
            diagnostics.Error(
                entry.Place,
                $"the flag for {apart.Field.Name} is not in the same frame",
                "name a flag that is sent with it");
        }

        return tests;

        bool IsApartFromItsFlag(MappedValue value, int i) => !tests[i % tests.Count].Field.ComesWith(value.Field);
    }

    private SignalUnit? UnitOf(BmsSignal entry, Field field, QuantityKind? kind)
    {
        var text = entry.Unit?.Text ?? field.Unit;
        var unit = SignalUnit.Read(text, kind);
        if (field.Factor == 0)
        {
            diagnostics.Error(entry.Place, $"{field.Name} has the factor 0, so it never changes", "mend it in the DBC");
            return null;
        }

        if (kind is null ? unit is not null || entry.Unit is null : unit?.Kind == kind)
        {
            return unit ?? SignalUnit.None;
        }

        var example = kind switch
        {
            QuantityKind.Current => "A",
            QuantityKind.Temperature => "°C",
            QuantityKind.Percent => "\"%\"",
            _ => "V",
        };
        var wanted = kind is { } known ? $"the unit of {DisplayUnits.Name(Dimension.Of(known))}" : "a unit";
        diagnostics.Error(
            entry.Unit?.Place ?? entry.Place,
            text.Length == 0 ? $"the unit of {entry.Signal} is not known" : $"'{text}' is not {wanted}",
            $"give the unit in which it is sent, as in '{{ signal: {entry.Signal}, unit: {example} }}'");
        return null;
    }

    private double[] RawsOf(IReadOnlyList<Scalar> written, Field field) =>
        [.. written.Select(value => field.RawOf(value, diagnostics)).OfType<double>()];
}
