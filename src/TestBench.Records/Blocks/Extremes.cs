using System.Numerics;
using System.Runtime.CompilerServices;

namespace TestBench.Records.Blocks;

/// <summary>The range of some values. When none is known, the minimum is +∞ and the maximum is −∞.</summary>
internal readonly record struct Extremes(float Min, float Max, bool HasUnknown)
{
    public static Extremes None => new(float.PositiveInfinity, float.NegativeInfinity, false);

    public bool HasKnown => Min <= Max;

    public static Extremes Of(float value) =>
        float.IsNaN(value) ? None with { HasUnknown = true } : new(value, value, false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Extremes Of(ReadOnlySpan<float> values)
    {
        var (low, high, known) = (new Vector<float>(None.Min), new Vector<float>(None.Max), Vector<int>.AllBitsSet);
        for (; values.Length >= Vector<float>.Count; values = values[Vector<float>.Count..])
        {
            var next = new Vector<float>(values);
            low = Vector.ConditionalSelect(Vector.LessThan(next, low), next, low);
            high = Vector.ConditionalSelect(Vector.GreaterThan(next, high), next, high);
            known &= Vector.Equals(next, next);
        }

        var all = None with { HasUnknown = known != Vector<int>.AllBitsSet };
        for (var lane = 0; lane < Vector<float>.Count; lane++)
        {
            all = all.With(new Extremes(low[lane], high[lane], false));
        }

        foreach (var value in values)
        {
            all = all.With(Of(value));
        }

        return all;
    }

    public Extremes With(Extremes other) =>
        new(MathF.Min(Min, other.Min), MathF.Max(Max, other.Max), HasUnknown || other.HasUnknown);
}
