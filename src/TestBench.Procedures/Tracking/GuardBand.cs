using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Tracking;

/// <summary>Moves the limits of a criterion by the rig's uncertainty.</summary>
internal static class GuardBand
{
    /// <param name="direction">1 makes the criterion easier to meet, and -1 harder.</param>
    public static Term Shift(Term term, RigUncertainty uncertainty, int direction) => term switch
    {
        Comparison { IsOrdering: true, Dimension: { } dimension } comparison =>
            comparison with { Allowance = direction * Of(dimension.Plain, uncertainty) ?? 0 },
        Negation not => new Negation(Shift(not.Operand, uncertainty, -direction)),
        BinaryTerm both and (Both or Either or Fallback) => both with
        {
            Left = Shift(both.Left, uncertainty, direction),
            Right = Shift(both.Right, uncertainty, direction),
        },
        Conditional choice => choice with
        {
            Then = Shift(choice.Then, uncertainty, direction),
            Else = Shift(choice.Else, uncertainty, direction),
        },
        _ => term,
    };

    private static double? Of(Dimension dimension, RigUncertainty uncertainty) =>
        dimension.Is(QuantityKind.Voltage) ? uncertainty.Voltage
        : dimension.Is(QuantityKind.Current) ? uncertainty.Current
        : dimension.Is(QuantityKind.TemperatureDifference) ? uncertainty.Temperature
        : dimension.Is(QuantityKind.Charge) ? uncertainty.Capacity
        : dimension.Is(QuantityKind.Time) ? uncertainty.CaptureTime
        : null;
}
