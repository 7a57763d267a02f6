using TestBench.Core.Files;

namespace TestBench.Records.Runs;

/// <summary>A copy of an input file, with the look-up that found it, so that the same look-up finds it again.</summary>
/// <param name="From">The path of the file that named it, if a file did.</param>
public sealed record RecordInput(FileKind Kind, string Name, string? From, SourceFile File);
