using TestBench.Core.Quantities;

namespace TestBench.Procedures.Tests;

/// <summary>One expression, measured in a rest. It starts on line 4, in column 10.</summary>
internal static class Formula
{
    public static Written In(string expression) => new($"""
        steps:
          - rest: 1 h
            measure:
              x: {(expression.Contains(": ", StringComparison.Ordinal) ? $"'{expression}'" : expression)}
        criteria: [{"{ id: z, require: yes }"}]
        """);

    /// <summary>Its value after one scan a second of these voltages, or of 72 V; the pack is at 25 °C.</summary>
    public static double Value(string expression, params double[] volts) =>
        new Feed(In(expression)).Run("rest", volts is [] ? [72] : volts).Measured("x");

    public static string Shown(string expression)
    {
        var feed = new Feed(In(expression)).Run("rest", 72);
        var (measure, value) = (feed.Tracker.Plan.Measures[0], feed.Measured("x"));
        return measure.InWords(value)?.En ?? new Quantity(value, measure.Dimension).ToString();
    }

    public static string Error(string expression) => In(expression).Error();
}
