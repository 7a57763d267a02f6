using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;

namespace TestBench.Procedures.Compilation;

/// <summary>The values given with <c>--set</c>.</summary>
internal sealed class Settings
{
    private const string StandardPrefix = "standard.";

    private readonly DiagnosticList diagnostics;
    private readonly Dictionary<string, DocumentNode> values = [];
    private readonly HashSet<string> parameters = [];

    public Settings(IReadOnlyDictionary<string, string> given, DiagnosticList diagnostics)
    {
        this.diagnostics = diagnostics;
        foreach (var (name, text) in given)
        {
            var place = new SourcePlace($"--set {name}");
            var node = text.TrimStart().StartsWith('[')
                ? (YamlParser.Parse(SourceFile.FromText(place.File, $"v: {text}"), diagnostics) as MapNode)?["v"]
                : new Scalar(text, place);
            if (node is not null && !values.TryAdd(KeyNames.Normalise(name), node))
            {
                diagnostics.Error(place, $"'{name}' is set twice", "keep one of them");
            }
        }
    }

    public Parameter ApplyToTests(Parameter parameter) => Apply(parameter, parameter.Name);

    public Parameter ApplyToStandards(Parameter parameter) =>
        Apply(Apply(parameter, parameter.Name), StandardPrefix + parameter.Name);

    public void ReportUnused()
    {
        var offered = parameters.Where(name => !name.StartsWith(StandardPrefix, StringComparison.Ordinal)).ToList();
        foreach (var (name, node) in values.Where(value => !parameters.Contains(value.Key)))
        {
            diagnostics.Error(
                new SourcePlace(node.Place.File),
                $"neither the standard nor the test has a parameter '{name}'",
                Suggestion.For(name.Replace(StandardPrefix, "", StringComparison.Ordinal), offered));
        }
    }

    private Parameter Apply(Parameter parameter, string name)
    {
        parameters.Add(name);
        return values.TryGetValue(name, out var node) ? parameter with { Given = node } : parameter;
    }
}
