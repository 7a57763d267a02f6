using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Simulation.Behaviours;

/// <summary>Bounds on the keys of a section, which keep the model finite.</summary>
internal readonly struct RangeChecks(Section section, DiagnosticList diagnostics)
{
    public void NotNegative(double? value, string property) =>
        Require(value is not < 0, property, "write zero or more");

    public void Percent(double? value, string property, int lowest = 0, int highest = 100) => Require(
        !(value < lowest / 100.0 || value > highest / 100.0),
        property,
        FormattableString.Invariant($"write a value from {lowest} % to {highest} %"));

    public void Temperature(double? value, string property) =>
        Require(value is not (< -100 or > 200), property, "write a value from -100 °C to 200 °C");

    private void Require(bool holds, string property, string mend)
    {
        if (!holds)
        {
            diagnostics.Error(section.PlaceOf(property), $"'{KeyNames.Of(property)}' is out of range", mend);
        }
    }
}
