using TestBench.Core.Files;
using TestBench.Records.Runs;

namespace TestBench.Verdicts.Replay;

/// <summary>Answers each look-up as it was answered when the run started.</summary>
internal sealed class RecordedFiles(IReadOnlyList<RecordInput> inputs) : IFileSource
{
    public SourceFile? Find(FileKind kind, string name, SourceFile? from = null) =>
        inputs.FirstOrDefault(input => input.Kind == kind && input.Name == name && input.From == from?.Path)?.File;

    public IReadOnlyList<string> Names(FileKind kind) => [];
}
