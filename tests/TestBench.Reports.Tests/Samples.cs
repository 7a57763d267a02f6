using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Records.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Tests;

/// <summary>Made-up results that match the samples of <see cref="ReportBench"/>.</summary>
internal static class Samples
{
    public static readonly DateTimeOffset Started = new(2027, 3, 1, 8, 0, 0, TimeSpan.Zero);

    public static Pack Pack { get; } = new()
    {
        Title = new LocalText("Example 24S pack", "Pak contoh 24S"),
        Chemistry = Chemistry.Nmc,
        CellsInSeries = 24,
        Capacity = 20 * 3600,
        NominalVoltage = 88.8,
        Cycling = new CyclingRecipe { ChargeVoltage = 98, ChargeCurrent = 10, EndCurrent = 1, EmptyVoltage = 72 },
        Limits = new OperatingLimits
        {
            MaxCellVoltage = 4.2,
            MinCellVoltage = 2.6,
            MaxTemperature = 45,
            MaxChargeCurrent = 20,
            MaxDischargeCurrent = 60,
        },
    };

    public static StandardSummary Standard { get; } = new(
        "example-standard",
        new LocalText("Example standard", "Standar contoh"),
        new LocalText("The normative text was not at hand.", "Teks normatif tidak tersedia."),
        [Name("alpha"), Name("beta"), Name("gamma")]);

    public static RunHeader Header { get; } = new()
    {
        RunId = "RUN-1",
        Subject = "alpha",
        Pack = "example",
        Rig = "bench",
        Standard = Standard.Name,
        Serial = "SN-0042",
        StartedUtc = Started,
        ToolVersion = "0.1.0",
        Bms = BmsLayout.Nothing,
        RigFacts = new RigFacts("bench")
        {
            Uncertainty = new RigUncertainty { Voltage = 0.02 },
            Instruments =
            [
                new InstrumentInfo("daq", "meter", "Example DAQ")
                {
                    SerialNumber = "DAQ-77",
                    CalibratedOn = new DateOnly(2026, 11, 5),
                    IsReference = true,
                },
            ],
        },
    };

    public static TestName Name(string procedure) =>
        new(procedure, new LocalText($"Test {procedure}", $"Uji {procedure}"), "5.2.2");

    public static CheckResult Criterion(string title, Verdict verdict = Verdict.Pass) =>
        new(title, new LocalText(title), verdict, new LocalText($"Reason of {title}."))
        {
            Measured = new Quantity(99.19, QuantityKind.Voltage),
            Relation = "≤",
            Limit = new Quantity(100.8, QuantityKind.Voltage),
            Margin = new Quantity(1.61, QuantityKind.Voltage),
        };

    public static TestResult Test(string procedure = "alpha", Verdict verdict = Verdict.Pass) => new()
    {
        Name = Name(procedure),
        Index = 0,
        Verdict = verdict,
        Reason = new LocalText($"The reason of {procedure}.", $"Alasan {procedure}."),
        End = TimeSpan.FromSeconds(ReportBench.Seconds),
        Criteria = [Criterion("Stays below its limit", verdict)],
        Measurements =
            [new Measurement("trip", new LocalText("Trip voltage"), new Quantity(99.19, QuantityKind.Voltage))],
        Steps =
        [
            new StepResult("fault", new LocalText("Charge"), 0, false, default, TimeSpan.FromSeconds(410), "tripped"),
            new StepResult(
                "rest", new LocalText("Rest"), 0, false, TimeSpan.FromSeconds(410), TimeSpan.FromSeconds(600), "time"),
        ],
    };

    /// <summary>A test that has no figure, for checks of words alone.</summary>
    public static TestResult Brief(string procedure = "alpha", Verdict verdict = Verdict.Pass) =>
        Test(procedure, verdict) with { End = TimeSpan.Zero };

    public static Waveform ShortCircuit()
    {
        float[] current = [.. Enumerable.Range(0, 20_000).Select(
            i => i is > 200 and < 300 ? -900 * (1 - MathF.Exp((200 - i) / 8f)) : 0)];
        return new Waveform(-0.02, 1e-4, current, [.. current.Select((amps, i) => i < 300 ? 96 + amps / 10 : 0)]);
    }
}
