using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;

namespace TestBench.Core.Tests.Documents;

internal enum Finish
{
    Bare,
    ShrinkWrapped,
}

/// <summary>A section with a key of each type that the reader knows.</summary>
internal sealed record Sample : Section
{
    public const string Clean = """
        # A cell at 25 °C
        title: { en: Cell, id: Sel }
        capacity: 20 Ah
        top_voltage: 4.2 V
        current: C/2
        temperatures: [-20 °C, 45 °C]
        cells: 24
        sealed: yes
        finish: shrink_wrapped
        made: 2026-03-01
        times:
          rest: 1 h 30 min
        inner:
          capacity: 20 Ah

        """;

    public LocalText? Title { get; init; }

    [Unit(QuantityKind.Current)]
    public double? Current { get; init; }

    [RatedCapacity, Unit(QuantityKind.Charge), Positive]
    public required double Capacity { get; init; }

    [Unit(QuantityKind.Voltage)]
    public double? TopVoltage { get; init; }

    [Unit(QuantityKind.Temperature)]
    public IReadOnlyList<double> Temperatures { get; init; } = [];

    public int Cells { get; init; }

    public bool Sealed { get; init; }

    public Finish Finish { get; init; }

    public DateOnly? Made { get; init; }

    [Unit(QuantityKind.Time)]
    public IReadOnlyDictionary<string, double> Times { get; init; } = new Dictionary<string, double>();

    public Sample? Inner { get; init; }

    public static Sample Read(string text) => Read(SourceFile.FromText("sample.yaml", text));

    public static Sample Read(SourceFile file)
    {
        var diagnostics = new DiagnosticList();
        var sample = DocumentReader.Read<Sample>(file, diagnostics);
        Assert.Empty(diagnostics);
        return Assert.IsType<Sample>(sample);
    }

    public static IReadOnlyList<string> Faults(string text)
    {
        var diagnostics = new DiagnosticList();
        Assert.Null(DocumentReader.Read<Sample>(SourceFile.FromText("sample.yaml", text), diagnostics));
        return [.. diagnostics.Select(diagnostic => diagnostic.ToString())];
    }

    public void AssertIsClean()
    {
        Assert.Equal(new LocalText("Cell", "Sel"), Title);
        Assert.Equal((72_000, 4.2, 10.0), (Capacity, TopVoltage, Current));
        Assert.Equal([-20, 45], Temperatures);
        Assert.Equal((24, true, Finish.ShrinkWrapped, new DateOnly(2026, 3, 1)), (Cells, Sealed, Finish, Made));
        Assert.Equal(5400, Times["rest"]);
        Assert.Equal(72_000, Inner?.Capacity);
    }
}
