using TestBench.Core.Roles;

namespace TestBench.Bms.Mapping;

/// <summary>
/// Chooses what a BMS would put in a field from which flags are read. Several may share one: the bits of a mask, or
/// the codes of a state.
/// </summary>
internal sealed class FlagField
{
    private readonly FlagUse[] bits;
    private readonly FlagUse[] codes;
    private readonly double[] candidates;

    public FlagField(IReadOnlyList<FlagUse> uses)
    {
        Field = uses[0].Test.Field;
        bits = [.. uses.Where(use => use.Test.Bit is not null)];
        codes = [.. uses.Where(use => use.Test.Bit is null)];
        var reserved = uses.Where(use => use.Value.Field == Field).SelectMany(use => use.Value.NotAvailable).ToList();
        var listed = codes.SelectMany(use => use.Test.TrueWhen.Concat(use.Test.FalseWhen)).ToList();
        var others = Enumerable.Range(0, listed.Count + reserved.Count + 2)
            .Where(code => Field.BitCount > 30 || code >> Field.BitCount == 0);
        candidates = [.. listed.Concat(others.Select(code => (double)code)).Except(reserved)];
        Unknown = reserved.Count > 0 ? reserved[0] : null;
    }

    public Field Field { get; }

    /// <summary>The raw value by which the field says "not available", if it has one.</summary>
    public double? Unknown { get; }

    /// <summary>Whether flags are single bits, so that <see cref="RawValue.Bits"/> is what counts.</summary>
    public bool IsMask => bits.Length > 0;

    /// <returns>Null when a flag is not known, and no flag beside it says so.</returns>
    public RawValue? For(BmsReading reading)
    {
        var code = codes.Length == 0 ? 0 : BestCode(reading);
        var mask = (ulong)(long)code;
        var isKnown = !double.IsNaN(code);

        // A flag that vouches for several values is false if any of them is missing.
        var cleared = 0UL;
        foreach (var use in bits)
        {
            var wanted = use.In(reading);
            isKnown &= wanted is not null || use.Value.Valid is not null;
            var bit = 1UL << use.Test.Bit.GetValueOrDefault();
            if ((cleared & bit) == 0)
            {
                mask = use.Test.Read(new RawValue(1, bit)) == (wanted ?? false) ? mask | bit : mask & ~bit;
                cleared |= wanted == false && use.Value.Valid == use.Test ? bit : 0;
            }
        }

        return isKnown ? new RawValue(IsMask ? mask : code, mask) : null;
    }

    private double BestCode(BmsReading reading)
    {
        var (best, leastCost) = (double.NaN, int.MaxValue);
        foreach (var candidate in candidates)
        {
            var cost = 0;
            foreach (var use in codes)
            {
                var wanted = use.In(reading);
                if (wanted is null && use.Value.Valid is null)
                {
                    return double.NaN;
                }

                // One code cannot always say everything; it is worse to claim what is not so than to leave it out.
                var isMet = use.Test.Read(new RawValue(candidate, 0)) == (wanted ?? false);
                cost += isMet ? 0 : wanted == true ? 1 : codes.Length + 1;
            }

            (best, leastCost) = cost < leastCost ? (candidate, cost) : (best, leastCost);
        }

        return best;
    }
}
