using TestBench.Core.Files;
using TestBench.Records.Runs;

namespace TestBench.Lab.Files;

/// <summary>
/// Remembers each file that is found, for the record, and gives the same bytes if it is asked for again.
/// </summary>
internal sealed class RecordingFiles(IFileSource files) : IFileSource
{
    private readonly OrderedDictionary<(FileKind, string, string?), RecordInput> inputs = [];

    public IReadOnlyList<RecordInput> Inputs => [.. inputs.Values];

    public SourceFile? Find(FileKind kind, string name, SourceFile? from = null)
    {
        if (!inputs.TryGetValue((kind, name, from?.Path), out var input) && files.Find(kind, name, from) is { } file)
        {
            inputs[(kind, name, from?.Path)] = input = new RecordInput(kind, name, from?.Path, file);
        }

        return input?.File;
    }

    public IReadOnlyList<string> Names(FileKind kind) => files.Names(kind);
}
