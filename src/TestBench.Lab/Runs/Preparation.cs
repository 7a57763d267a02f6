using TestBench.Bms;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Lab.Checking;
using TestBench.Lab.Files;
using TestBench.Lab.Rigs;
using TestBench.Procedures.Compilation;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;

namespace TestBench.Lab.Runs;

/// <summary>A run whose files have been read and checked against each other. Nothing has been connected.</summary>
public sealed class Preparation
{
    private readonly RecordingFiles files;

    private Preparation(RunRequest request, RecordingFiles files, RunPlan plan, BmsProtocol protocol, RigChoice? rig)
    {
        (Request, this.files, Plan, Protocol, Rig) = (request, files, plan, protocol, rig);
        Forecast = new Forecast(plan);
    }

    /// <summary>With its standard filled in.</summary>
    public RunRequest Request { get; }

    public RunPlan Plan { get; }

    public Forecast Forecast { get; }

    public RigFacts? Facts => Rig?.Facts;

    /// <summary>The never-exceed limits that steps widen, to be shown before the run.</summary>
    public IReadOnlyList<LocalText> Widenings => PlanNotices.Widenings(Plan);

    /// <summary>What a simulated operator will make of questions that its author gave no answer for.</summary>
    public IEnumerable<string> RehearsalNotes => Facts?.IsSimulated == true ? PlanNotices.Unrehearsed(Plan) : [];

    /// <summary>The likely times at which a person is needed.</summary>
    public IReadOnlyList<Visit> Visits => PlanNotices.Visits(Forecast, Facts);

    /// <summary>The rig is a rig file, not the simulator inside this process.</summary>
    public bool HasInstruments => Rig?.Definition is not null;

    /// <summary>The rig file still names a host that is reserved for documentation.</summary>
    public bool IsExampleRig => Rig?.Definition?.IsExample == true;

    internal BmsProtocol Protocol { get; }

    internal RigChoice? Rig { get; }

    internal IReadOnlyList<RecordInput> Inputs => files.Inputs;

    internal IFileSource Files => files;

    /// <returns>Null after reporting all that is wrong; warnings are reported either way.</returns>
    public static Preparation? Load(RunRequest request, IFileSource source, DiagnosticList diagnostics)
    {
        var (files, before) = (new RecordingFiles(source), diagnostics.ErrorsReported);
        SourceFile? Find(FileKind kind, string name, string option) =>
            files.Require(kind, name, null, new SourcePlace(option), diagnostics);

        var subject = Find(FileKind.Procedure, request.Subject, request.Subject);
        var packFile = Find(FileKind.Pack, request.Pack, "--pack");
        var pack = packFile is null ? null : DocumentReader.Read<Pack>(packFile, diagnostics);
        var standardName = request.Standard ?? $"sni-{KeyNames.Of((pack?.Vehicle ?? Vehicle.Motorcycle).ToString())}";
        var standard = Find(FileKind.Standard, standardName, "--standard");
        if (packFile is null
            || pack is null
            || BmsProtocol.Load(pack, packFile, files, diagnostics) is not { } protocol)
        {
            return null;
        }

        request = request with { Standard = standardName };
        var rig = request.Rig is null
            ? null
            : RigChoice.Load(request, new PackSetup(packFile, pack, protocol), files, diagnostics);
        var plan = subject is null || standard is null ? null : PlanCompiler.Compile(
            new PlanRequest(subject, standard, pack, files)
            {
                Bms = protocol.Layout,
                Rig = rig?.Facts ?? new RigFacts(""),
                Settings = request.Settings,
            },
            diagnostics);
        if (plan is not null)
        {
            new StepLimitCheck(plan, diagnostics).Run();
            rig?.Check(plan, request.DecisionRule, diagnostics);
        }

        return plan is null || diagnostics.ErrorsReported > before
            ? null
            : new Preparation(request, files, plan, protocol, rig);
    }

    /// <summary>The deviations that are known before the run, each once.</summary>
    public IReadOnlyList<LocalText> Deviations(DateTimeOffset start) =>
        [.. BenchDeviations(Facts, start).Concat(Plan.Tests.SelectMany(test => test.Deviations)).Distinct()];

    internal CheckOptions CheckOptions(bool followsAll) => new(followsAll, Request.DecisionRule.BandOn(Facts));

    internal IReadOnlyList<LocalText> BenchDeviations(RigFacts? facts, DateTimeOffset start) =>
        [.. PlanNotices.ChangedCopies(Inputs), .. PlanNotices.Calibration(facts, start, Forecast.Duration)];
}
