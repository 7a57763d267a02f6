using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Procedures.Compilation;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Tests;

/// <summary>A procedure that a test has written, for a 20 Ah pack with a limit of 85 V.</summary>
internal sealed class Written(SourceFile subject)
{
    public static readonly BmsLayout Bms = new()
    {
        HasVoltage = true,
        HasSoc = true,
        HasContactor = true,
        Alarms = BmsAlarms.OverVoltage,
        Cells = 2,
    };

    public static readonly Pack Pack = DocumentReader.Read<Pack>(
        SourceFile.FromText("pack.yaml", File.ReadAllText(Repository.Path("rigs/packs/reference-motorcycle.yaml"))),
        new DiagnosticList()) ?? throw new InvalidOperationException("The reference pack cannot be read.");

    private readonly TestFiles files = new();
    private readonly Dictionary<string, string> settings = [];
    private string standard = "title: Plain";

    public Written(string yaml)
        : this(SourceFile.FromText("test.yaml", yaml))
    {
    }

    public DiagnosticList Diagnostics { get; private set; } = new();

    /// <summary>A procedure of steps in flow style, with a criterion so that it draws no warning.</summary>
    public static Written Steps(params string[] steps) =>
        new($"steps:\n{string.Concat(steps.Select(step => $"  - {step}\n"))}criteria: [{{ id: z, require: yes }}]");

    public Written Part(string name, string yaml) => With(FileKind.Procedure, name, yaml);

    public Written With(FileKind kind, string name, string yaml)
    {
        files.With(kind, name, yaml);
        return this;
    }

    public Written Under(string yaml)
    {
        standard = yaml;
        return this;
    }

    public Written Rules(string yaml) => Part("rules", yaml).Under("rules: rules");

    public Written Set(string name, string value)
    {
        settings[name] = value;
        return this;
    }

    public RunPlan? TryCompile()
    {
        Diagnostics = new DiagnosticList();
        var request = new PlanRequest(subject, SourceFile.FromText("standard.yaml", standard), Pack, files);
        return PlanCompiler.Compile(request with { Bms = Bms, Settings = settings }, Diagnostics);
    }

    public RunPlan Run() => TryCompile() ?? throw new InputException(Diagnostics);

    public TestPlan Test() => Assert.Single(Run().Tests);

    public Step Step(string path) => Test().Steps.Single(step => step.Path == path);

    /// <summary>The one error, so a follow-on error fails the test too.</summary>
    public string Error() => Assert.Single(Errors());

    public List<string> Errors()
    {
        Assert.Null(TryCompile());
        return Of(Severity.Error);
    }

    public List<string> Warnings()
    {
        Run();
        return Of(Severity.Warning);
    }

    private List<string> Of(Severity severity) =>
        [.. Diagnostics.Where(one => one.Severity == severity).Select(one => one.ToString())];
}
