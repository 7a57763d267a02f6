using TestBench.Core.Diagnostics;

namespace TestBench.Core.Documents;

/// <summary>A value of a YAML file, with its place.</summary>
public abstract record DocumentNode(SourcePlace Place);

/// <summary>One value as written. As a property of a section it holds an expression, or a name to look up.</summary>
public sealed record Scalar(string Text, SourcePlace Place) : DocumentNode(Place)
{
    public override string ToString() => Text;
}

public sealed record ListNode(IReadOnlyList<DocumentNode> Items, SourcePlace Place) : DocumentNode(Place);

public sealed record MapNode(IReadOnlyList<MapEntry> Entries, SourcePlace Place) : DocumentNode(Place)
{
    public DocumentNode? this[string key] =>
        Entries.FirstOrDefault(entry => KeyNames.Same(entry.Key.Text, key))?.Value;
}

public sealed record MapEntry(Scalar Key, DocumentNode Value);
