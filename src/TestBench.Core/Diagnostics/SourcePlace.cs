namespace TestBench.Core.Diagnostics;

/// <summary>A place in a file. Lines and columns count from 1; line 0 means the file as a whole.</summary>
public sealed record SourcePlace(string File, int Line = 0, int Column = 0)
{
    /// <summary>The text of the line, shown under a diagnostic.</summary>
    public string? LineText { get; init; }

    public SourcePlace Right(int columns) => Line == 0 ? this : this with { Column = Column + columns };

    public override string ToString() => Line == 0 ? File : $"{File}:{Line}:{Math.Max(Column, 1)}";
}
