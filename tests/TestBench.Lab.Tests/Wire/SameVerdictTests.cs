using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Engine;
using TestBench.Lab.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.Wire;

/// <summary>
/// Through the drivers a test takes the same steps, and each check comes out the same, as without them.
/// </summary>
public sealed class SameVerdictTests
{
    private const string Motorcycle = "reference-motorcycle";
    private const string Car = "reference-car";
    private const string Thermal = "thermal.cycles=1; thermal.dwell=20 min; thermal.rest_after=1 min";
    private const string Sweep = "vibration.sweeps=1";
    private const string Overcharge = "overcharge.current=1C";
    private const string Overdischarge = "overdischarge.current=3C";
    private const string Dew = "dewing.cycles=1";

    [Theory]
    [InlineData("preconditioning", Motorcycle, "")]
    [InlineData("standard-cycle", Motorcycle, "")]
    [InlineData("short-circuit", Motorcycle, "")]
    [InlineData("overcharge", Motorcycle, Overcharge)]
    [InlineData("overdischarge", Motorcycle, Overdischarge)]
    [InlineData("over-temperature", Motorcycle, "")]
    [InlineData("dewing", Motorcycle, Dew)]
    [InlineData("thermal-cycle", Motorcycle, Thermal)]
    [InlineData("vibration", Motorcycle, Sweep)]
    [InlineData("mechanical-shock", Motorcycle, "")]
    [InlineData("drop", Motorcycle, "")]
    [InlineData("cell-balancing", Motorcycle, "balancing.times=[10 min]")]
    [InlineData("short-circuit", Car, "short.observation_time=1 min")]
    [InlineData("overcharge", Car, "")]
    public void A_sound_pack_passes(string procedure, string pack, string settings) =>
        AssertAlike(Verdict.Pass, Request(procedure, pack, settings));

    [Theory]
    [InlineData("charger-voltage-limited", "overcharge", Overcharge, Verdict.Inconclusive)]
    [InlineData("charger-trips", "overcharge", Overcharge, Verdict.Inconclusive)]
    [InlineData("load-cuts-off", "overdischarge", Overdischarge, Verdict.Inconclusive)]
    [InlineData("power-cable-opens", "overcharge", Overcharge, Verdict.Inconclusive)]
    [InlineData("chamber-too-weak", "thermal-cycle", Thermal, Verdict.Inconclusive)]
    [InlineData("heater-too-weak", "over-temperature", "", Verdict.Inconclusive)]
    [InlineData("ambient-too-warm", "standard-cycle", "", Verdict.Inconclusive)]
    [InlineData("can-adapter-unplugged", "thermal-cycle", Thermal, Verdict.Inconclusive)]
    [InlineData("shaker-aborts", "vibration", Sweep, Verdict.Inconclusive)]
    [InlineData("capture-too-slow", "short-circuit", "", Verdict.Inconclusive)]
    [InlineData("short-too-resistive", "short-circuit", "", Verdict.Inconclusive)]
    [InlineData("meter-overload", "standard-cycle", "", Verdict.Inconclusive)]
    [InlineData("noisy-readings", "overcharge", Overcharge, Verdict.Pass)]
    [InlineData("dropped-frames", "standard-cycle", "", Verdict.Pass)]
    [InlineData("not-available-at-start", "standard-cycle", "", Verdict.Pass)]
    [InlineData("one-late-reply", "standard-cycle", "", Verdict.Pass)]
    [InlineData("no-short-circuit-trip", "short-circuit", "", Verdict.Fail)]
    [InlineData("welded-contactor", "overcharge", Overcharge, Verdict.Fail)]
    [InlineData("silent-under-vibration", "vibration", Sweep, Verdict.Fail)]
    public void A_fault_gets_its_verdict(string fault, string procedure, string settings, Verdict verdict) =>
        AssertAlike(verdict, Request(procedure, Motorcycle, settings) with { Faults = [fault] });

    private static RunRequest Request(string procedure, string pack, string settings) => new(procedure, pack, null)
    {
        Settings = settings.Split("; ", StringSplitOptions.RemoveEmptyEntries)
            .Select(setting => setting.Split('='))
            .Select(parts => KeyValuePair.Create(parts[0], parts[1]))
            .Concat(BriskPack.Settings)
            .ToDictionary(),
    };

    private static void AssertAlike(Verdict expected, RunRequest request)
    {
        var (direct, wired) = (Run(request with { Rig = "sim" }), Run(request with { Rig = "sim-wire" }));

        Assert.True(direct.Verdict == expected, $"On sim: {direct.Verdict}. {direct.Reason}");
        Assert.True(wired.Verdict == expected, $"On sim-wire: {wired.Verdict}. {wired.Reason}");
        Assert.Equal(Outline(direct), Outline(wired));
    }

    private static string[] Outline(TestResult test) =>
    [
        .. test.Steps.Select(step => $"{step.Path}: {step.Ending}"),
        .. test.Criteria.Concat(test.Conditions).Select(check => $"{check.Id}: {check.Verdict}"),
    ];

    private static TestResult Run(RunRequest request)
    {
        using var folder = new TempFolder();
        using var control = new RunControl();
        var diagnostics = new DiagnosticList();
        var files = new TestFiles().With(FileKind.Pack, request.Pack, BriskPack.Text(request.Pack));
        var preparation = Preparation.Load(request, files, diagnostics) ?? throw new InputException(diagnostics);
        using var session =
            RunSession.Start(preparation, folder.Path, new RunHost { Control = control, WritesReport = false });

        var finished = session.Run();

        Assert.Null(finished.Outcome.Fault);
        Assert.Empty(finished.Outcome.MayBeLive);
        Assert.False(session.Simulated!.Truth.IsAnySourceOn);
        return Assert.Single(finished.Result!.Tests);
    }
}
