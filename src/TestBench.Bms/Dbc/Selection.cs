namespace TestBench.Bms.Dbc;

/// <summary>The raw values of a multiplexer for which a signal is in the frame.</summary>
internal sealed record Selection(Signal Multiplexer, (ulong First, ulong Last)[] Ranges)
{
    public Selection(Signal multiplexer, ulong value)
        : this(multiplexer, [(value, value)])
    {
    }

    public bool Holds(ReadOnlySpan<byte> data) => Multiplexer.IsIn(data) && Includes(Multiplexer.Bits.Read(data));

    public bool Includes(ulong value)
    {
        foreach (var (first, last) in Ranges)
        {
            if (value >= first && value <= last)
            {
                return true;
            }
        }

        return false;
    }

    public bool Equals(Selection? other) => Multiplexer == other?.Multiplexer && Ranges.SequenceEqual(other.Ranges);

    public override int GetHashCode() => HashCode.Combine(Multiplexer, Ranges[0]);
}
