using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

/// <summary>A limit profile. Procedures read each parameter as <c>standard.NAME</c>.</summary>
public sealed record StandardFile : Section
{
    [Description("What the standard is called in reports.")]
    public LocalText? Title { get; init; }

    [Description("What every report made under it must say.")]
    public LocalText? Notice { get; init; }

    [Description("Files whose keys this one takes over. Giving one of their parameters a new value is a deviation.")]
    public IReadOnlyList<Scalar> Extends { get; init; } = [];

    [Description("The procedures that belong to it, in the order in which 'certification' runs them.")]
    public IReadOnlyList<Scalar>? Tests { get; init; }

    [Description("Procedures that are refused under it.")]
    public IReadOnlyList<Scalar>? Excludes { get; init; }

    [Description("A procedure file whose criteria and conditions hold in every test.")]
    public Scalar? Rules { get; init; }

    [Description("What a chamber is set to for room temperature; by default 25 °C.")]
    public Scalar? RoomTemperature { get; init; }

    [Description("Its limits and levels, by name. Dots in a name group them.")]
    public IReadOnlyDictionary<string, ParameterSection> Parameters { get; init; } =
        new Dictionary<string, ParameterSection>();
}
