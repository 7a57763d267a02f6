using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Packs;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>The records of one report: of one pack under one standard, oldest first.</summary>
internal sealed class Evidence
{
    private Evidence(IReadOnlyList<JudgedRecord> runs)
    {
        Runs = runs;
        var planned = runs.SelectMany(run => run.Result.Tests.Select(test => new TestRun(run, test))).ToList();
        Tests =
        [
            .. Standard.Tests.Concat(planned.Select(run => run.Test.Name))
                .DistinctBy(name => name.Procedure)
                .Select(name => new TestStanding(
                    name,
                    Standard.Tests.Any(test => test.Procedure == name.Procedure),
                    [.. planned.Where(run => run.Test.Name.Procedure == name.Procedure && run.Test.WasRun)])),
        ];
        OnlyTest = runs.Count == 1 && planned.Count == 1 ? planned[0] : null;
    }

    public IReadOnlyList<JudgedRecord> Runs { get; }

    /// <summary>Every test of the standard, then any others that were planned.</summary>
    public IReadOnlyList<TestStanding> Tests { get; }

    /// <summary>The test of a test report; null for a dossier.</summary>
    public TestRun? OnlyTest { get; }

    public Pack Pack => Runs[0].Result.Pack;

    public string Serial => Runs[0].Result.Header.Serial;

    public StandardSummary Standard => Runs[0].Result.Standard;

    public bool IsSimulated => Runs.Any(run => run.Result.Header.RigFacts.IsSimulated);

    public IReadOnlyList<LocalText> Deviations =>
    [
        .. Runs.SelectMany(run => run.Result.Deviations.Concat(run.Result.Tests.SelectMany(test => test.Deviations)))
            .Distinct(),
    ];

    public static Evidence Gather(IReadOnlyList<JudgedRecord> given)
    {
        ArgumentOutOfRangeException.ThrowIfZero(given.Count);
        var diagnostics = new DiagnosticList();
        foreach (var run in given.Skip(1))
        {
            var differences =
                Identity(given[0].Result).Zip(Identity(run.Result)).Where(pair => pair.First != pair.Second);
            foreach (var (first, other) in differences.Take(1))
            {
                diagnostics.Error(
                    new SourcePlace(run.Record.Path),
                    $"its {other.Name} is '{other.Value}', but that of {given[0].Record.Path} is '{first.Value}'",
                    "a dossier covers one pack under one standard, so report this record apart");
            }
        }

        diagnostics.ThrowIfErrors();
        return new Evidence(
            [.. given.DistinctBy(run => run.Result.Digest).OrderBy(run => run.Result.Header.StartedUtc)]);
    }

    // A pack is known by what it declares: its file may be named by a path in one run and by its name in the next.
    private static IEnumerable<(string Name, string Value)> Identity(RunResult run) =>
    [
        ("serial number", run.Header.Serial),
        ("standard", run.Standard.Name),
        .. PackFacts.Of(run.Pack, Language.English).Select(fact => (fact.Name.ToLowerInvariant(), fact.Value)),
    ];
}
