using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>The keys of a pack file as <c>pack.KEY</c>, and the facts of a rig as <c>rig.KEY</c>.</summary>
internal static class PackNames
{
    /// <param name="scope">Where the maker's further claims are read.</param>
    public static Binding Of(Pack pack, Scope scope)
    {
        // The keys of the two main sections can also be written without the section's name.
        var members = Members(typeof(OperatingLimits), pack.Limits, "pack.limits")
            .Concat(Members(typeof(CyclingRecipe), pack.Cycling, "pack.cycling"))
            .Concat(Members(typeof(Pack), pack with { NeverExceed = NeverExceedLimits.Of(pack) }, "pack"))
            .ToDictionary();
        members["max_voltage"] = Voltage(pack.MaxVoltage, "pack.limits.max_voltage");
        members["min_voltage"] = Voltage(pack.MinVoltage, "pack.limits.min_voltage");
        var declared = pack.Declared.ToDictionary(
            claim => KeyNames.Normalise(claim.Key), Binding (claim) => new WrittenBinding(claim.Value, scope));
        members["declared"] = new GroupBinding(declared);
        return new GroupBinding(members) { Behind = members["declared"] };
    }

    public static Binding Of(RigFacts rig) => new GroupBinding(new Dictionary<string, Binding>
    {
        ["senses_at_pack"] = new ValueBinding(Typed.Of(rig.SensesAtPack)),
        ["probe_at_sensor"] = new ValueBinding(Typed.Of(rig.ProbeAtSensor)),
    });

    private static ValueBinding Voltage(double? value, string name) =>
        Value(value, ValueKind.Of(QuantityKind.Voltage), name);

    private static ValueBinding Value(double? value, ValueKind type, string name) =>
        new(new Typed(new Constant(value ?? double.NaN), type) { Missing = value is null ? name : null });

    private static IEnumerable<KeyValuePair<string, Binding>> Members(Type type, object? section, string path)
    {
        foreach (var key in SectionKey.Of(type))
        {
            var value = section is null ? null : key.Property.GetValue(section);
            if (Bind(key, value, $"{path}.{key.Name}") is { } binding)
            {
                yield return KeyValuePair.Create(key.Name, binding);
            }
        }
    }

    private static Binding? Bind(SectionKey key, object? value, string path)
    {
        var type = key.ValueType;
        if (type.IsSubclassOf(typeof(Section)))
        {
            return new GroupBinding(Members(type, value, path).ToDictionary());
        }

        var kind = type == typeof(bool) ? ValueKind.Truth
            : type.IsEnum ? ValueKind.OfEnum(type)
            : type == typeof(double) || type == typeof(int) ? ValueKind.Of(key.Kind ?? QuantityKind.Number)
            : null;
        return kind is null ? null : Value(value is null ? null : Convert.ToDouble(value, null), kind, path);
    }
}
