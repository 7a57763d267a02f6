using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Instruments.Rigs;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>Rigs written in a test.</summary>
internal static class RigText
{
    public static RigDefinition Load(string text, TestFiles? files = null)
    {
        var diagnostics = new DiagnosticList();
        return RigDefinition.Load(SourceFile.FromText("rig.yaml", text), files ?? new TestFiles(), diagnostics)
            ?? throw new InputException(diagnostics);
    }

    public static OpenRig Open(string text, IClock? clock = null, Action<DialogueLine>? dialogue = null) =>
        Load(text).Open(Options(clock) with { Dialogue = dialogue });

    public static RigOptions Options(IClock? clock = null) =>
        new() { Clock = clock ?? new ManualClock(), Operator = new Absent() };

    private sealed class Absent : IOperator
    {
        public void Ask(Prompt prompt) => Assert.Fail($"Nobody was to be asked: {prompt.Text}");
    }
}
