using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Engine.Tests.RealTime;

/// <summary>Options for an engine with only the instruments that a test gives it.</summary>
internal static class BareEngine
{
    public static EngineOptions Options(Bench bench, IClock clock, RunControl control) => new()
    {
        Bench = bench,
        Rig = new RigFacts("bare"),
        Pack = DocumentReader.Read<Pack>(
            new TestFiles().Find(FileKind.Pack, "reference-motorcycle")!, new DiagnosticList())!,
        Clock = clock,
        Desk = new PromptDesk(new Nobody()),
        Control = control,
    };

    private sealed class Nobody : IOperator
    {
        public void Ask(Prompt prompt) => prompt.Withdraw();
    }
}
