using TestBench.Core;

namespace TestBench.Procedures.Compilation;

/// <summary>The assumptions and deviations of one test, each once, in the order of their first use.</summary>
internal sealed class TestNotes
{
    private readonly OrderedDictionary<string, LocalText> assumptions = [];
    private readonly OrderedDictionary<string, LocalText> deviations = [];

    public IReadOnlyList<LocalText> Assumptions => [.. assumptions.Values];

    public IReadOnlyList<LocalText> Deviations => [.. deviations.Values];

    public void Assume(string key, LocalText text) => assumptions.TryAdd(key, text);

    public void Deviate(string key, LocalText text) => deviations.TryAdd(key, text);
}
