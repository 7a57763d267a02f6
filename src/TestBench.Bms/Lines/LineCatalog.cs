using System.Text;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;

namespace TestBench.Bms.Lines;

/// <summary>The fields of a BMS's lines: those that the pack file lists, or else the keys that its map names.</summary>
internal sealed class LineCatalog : IFieldCatalog
{
    private const int DeepestPath = 16;

    private readonly OrderedDictionary<string, LineField> fields;
    private readonly BmsLines form;
    private readonly DiagnosticList diagnostics;

    public LineCatalog(BmsLines form, DiagnosticList diagnostics)
    {
        (this.form, this.diagnostics) = (form, diagnostics);

        // A line may well have both v and V, so keys are told apart by case.
        fields =
            new(form.Format == BmsLineFormat.Delimited ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        foreach (var name in form.Fields.SelectMany(written => NameSeries.Expand(written, diagnostics)))
        {
            if (!fields.TryAdd(name.Text, new LineField(name.Text, fields.Count)))
            {
                diagnostics.Error(name.Place, $"two fields are named '{name}'", "give each a name of its own");
                break;
            }
        }
    }

    public Field? Find(Scalar name, Field? near = null)
    {
        if (fields.TryGetValue(name.Text, out var field))
        {
            return field;
        }

        if (form.Format == BmsLineFormat.Delimited)
        {
            diagnostics.Error(name.Place, $"'fields' has no '{name}'", Suggestion.For(name.Text, fields.Keys));
            return null;
        }

        var isJson = form.Format == BmsLineFormat.Json;
        if (name.Text.Length == 0 || (isJson ? !IsFreePath(name.Text) : name.Text.Any(LineParser.KeyEnds.Contains)))
        {
            diagnostics.Error(
                name.Place,
                $"'{name}' cannot be a key of the line",
                isJson ? "write the path of one value, such as pack.v or cells.0" : "write one word, without = or :");
            return null;
        }

        return fields[name.Text] = new LineField(name.Text, fields.Count);
    }

    public Field? Indexed(Field field, Scalar index, Scalar value)
    {
        diagnostics.Error(
            index.Place, "'index' has no effect on a BMS that prints lines", "name a field for each value");
        return null;
    }

    /// <summary>Checks what only lines ask of a map, and gives all their fields in order.</summary>
    public IReadOnlyList<LineField> Finish(SignalMap map, SourcePlace place)
    {
        foreach (var value in map.Values.Where(value => value.UnitText is not null))
        {
            ((LineField)value.Field).UnitSuffix = Encoding.UTF8.GetBytes(value.UnitText?.Trim() ?? "");
        }

        // A word that is in neither list could be one that was torn, so the line that holds it is skipped.
        foreach (var tests in map.FlagUses().Select(use => use.Test).GroupBy(test => test.Field))
        {
            if (tests.Any(test => test.TrueWhen.Concat(test.FalseWhen).Any(LineField.IsWord))
                && tests.All(test => test.TrueWhen.Length == 0 || test.FalseWhen.Length == 0))
            {
                diagnostics.Error(
                    place,
                    $"only some of the words of '{tests.Key.Name}' are known",
                    "list every word that the BMS prints there, under 'true_when' and 'false_when'");
            }
        }

        return [.. fields.Values];
    }

    private bool IsFreePath(string path) =>
        path.Split('.') is { Length: <= DeepestPath } parts
        && !parts.Contains("")
        && !fields.Keys.Any(other =>
            other.StartsWith(path + ".", StringComparison.Ordinal)
                || path.StartsWith(other + ".", StringComparison.Ordinal));
}
