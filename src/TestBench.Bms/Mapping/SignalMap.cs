using TestBench.Core.Roles;

namespace TestBench.Bms.Mapping;

/// <summary>Every value that a BMS reports, with the field that holds it.</summary>
/// <param name="StaleAfter">How long a value is believed after it last arrived.</param>
internal sealed record SignalMap(IReadOnlyList<MappedValue> Values, BmsLayout Layout, TimeSpan StaleAfter)
{
    /// <summary>Every test that reads a field as a flag, with the value that it gives or vouches for.</summary>
    public IEnumerable<FlagUse> FlagUses() => Values.SelectMany(value =>
        new[] { value.Flag, value.Valid }.OfType<FlagTest>().Select(test => new FlagUse(test, value)));
}

internal sealed record FlagUse(FlagTest Test, MappedValue Value)
{
    private readonly bool vouches = ReferenceEquals(Test, Value.Valid);

    /// <summary>What a BMS with this reading makes the flag say; null if it does not know.</summary>
    public bool? In(BmsReading reading)
    {
        var value = Value.In(reading);
        return vouches ? double.IsFinite(value) : double.IsFinite(value) ? value != 0 : null;
    }
}
