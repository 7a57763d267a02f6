namespace TestBench.Bms.Mapping;

/// <summary>How a field is read as true or false.</summary>
internal sealed record FlagTest(Field Field, int? Bit, double[] TrueWhen, double[] FalseWhen)
{
    /// <returns>Null for a value that means neither.</returns>
    public bool? Read(RawValue raw)
    {
        if (!double.IsFinite(raw.Number))
        {
            return null;
        }

        var number = Bit is { } bit ? (raw.Bits >> bit) & 1 : raw.Number;
        return (TrueWhen.Length > 0, FalseWhen.Length > 0) switch
        {
            (false, false) => number != 0,
            (true, false) => TrueWhen.Contains(number),
            (false, true) => !FalseWhen.Contains(number),
            _ => TrueWhen.Contains(number) ? true : FalseWhen.Contains(number) ? false : null,
        };
    }
}
