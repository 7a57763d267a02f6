using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Core.Packs;

/// <summary>A signal of a DBC file or a field of a line, and how to read it as true or false.</summary>
public record BmsFlag : Section
{
    [Shorthand, Description("SIGNAL or MESSAGE.SIGNAL of the DBC, or a field of the line. FIRST..LAST names a series.")]
    public required Scalar Signal { get; init; }

    [Description("The bit that holds the flag, 0 being the lowest. 0..23 names a series.")]
    public Scalar? Bit { get; init; }

    [Description("The raw values, or their names, that mean true; by default any but 0.")]
    public IReadOnlyList<Scalar> TrueWhen { get; init; } = [];

    [Description("The raw values, or their names, that mean false. With both lists, any other value is not known.")]
    public IReadOnlyList<Scalar> FalseWhen { get; init; } = [];
}

/// <summary>Where one of the BMS's values, or a series of them, comes from.</summary>
public sealed record BmsSignal : BmsFlag
{
    [Description("The unit, where the DBC gives none or a wrong one: V, mV, 10 mA, °C, 0.1 K, %.")]
    public Scalar? Unit { get; init; }

    [Description("The raw values, or their names, by which the BMS says that it has no reading, such as 0xFFFF.")]
    public IReadOnlyList<Scalar> NotAvailable { get; init; } = [];

    [Description("A flag in the same frame or line that is true while the value can be trusted.")]
    public BmsFlag? Valid { get; init; }

    [Description("A signal of the same message that says which cell or sensor the frame is about.")]
    public Scalar? Index { get; init; }

    [Description("The raw values of 'index', such as 0..95.")]
    public Scalar? IndexValues { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if ((Index is null) != (IndexValues is null))
        {
            diagnostics.Error(
                Place, "'index' and 'index_values' go together", "write both, as in 'index: Id, index_values: 0..23'");
        }
    }
}
