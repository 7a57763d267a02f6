using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace TestBench.Core.Documents;

/// <summary>Turns a YAML file into nodes that know their place, within <see cref="InputLimits"/>.</summary>
public sealed class YamlParser
{
    private readonly SourceFile file;
    private readonly DiagnosticList diagnostics;
    private readonly YamlText text;
    private readonly Parser parser;
    private readonly Dictionary<string, (DocumentNode Node, int Values, int Depth)> anchors = [];
    private int aliases;
    private int values;
    private int deepest;

    private YamlParser(SourceFile file, DiagnosticList diagnostics)
    {
        this.file = file;
        this.diagnostics = diagnostics;
        text = new YamlText(file);
        parser = new Parser(new StringReader(text.Content));
    }

    /// <returns>The root, or null after reporting why the file cannot be read.</returns>
    public static DocumentNode? Parse(SourceFile file, DiagnosticList diagnostics)
    {
        if (file.Content.Length > InputLimits.YamlBytes)
        {
            diagnostics.Error(
                file.Place, $"the file is larger than {InputLimits.YamlBytes >> 20} MiB", "split it into parts");
            return null;
        }

        var reader = new YamlParser(file, diagnostics);
        var before = diagnostics.ErrorsReported;
        try
        {
            var root = reader.ReadDocument();
            return diagnostics.ErrorsReported == before ? root : null;
        }
        catch (InputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
        }
        catch (YamlException error)
        {
            diagnostics.Add(reader.text.ExplainSyntax(error.Start, error.Message));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner gives up in this way on some unclosed brackets and impossible escapes.
            var end = reader.parser.Current?.End ?? Mark.Empty;
            diagnostics.Add(reader.text.ExplainSyntax(end, "a bracket or a quoted text cannot be read"));
        }

        return null;
    }

    private DocumentNode ReadDocument()
    {
        text.RefuseDamage();
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
        {
            throw new InputException(file.Place, "the file is empty", "'testbench new' writes one to start from");
        }

        var root = ReadNode(1);
        parser.Consume<Events.DocumentEnd>();
        return parser.TryConsume<Events.DocumentStart>(out var second)
            ? throw new InputException(text.PlaceOf(second.Start), "a second document starts here", "remove the '---'")
            : root;
    }

    private DocumentNode ReadNode(int depth)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            return Follow(alias, depth);
        }

        var start = parser.Consume<Events.NodeEvent>();
        var place = text.PlaceOf(start.Start);
        if (!start.Tag.IsEmpty)
        {
            // YAML would drop it, and "! tripped" would read as "tripped".
            diagnostics.Error(place, "YAML takes a leading '!' for a tag", "write 'not', or put the text in quotes");
        }

        var (valuesBefore, deepestBefore) = (values, deepest);
        deepest = 0;
        Count(1, depth, place);
        DocumentNode node = start switch
        {
            Events.Scalar { Style: ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted } quoted =>
                new Scalar(quoted.Value, place.Right(1)),
            Events.Scalar scalar => new Scalar(scalar.Value, place),
            Events.SequenceStart => ReadList(place, depth),
            _ => ReadMap(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, values - valuesBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        if (start is Events.Scalar { Style: ScalarStyle.Plain } && text.IsCommaBetweenDigits(start.End))
        {
            // Inside { } and [ ] YAML ends a value at any comma, so "4,2 V" would silently become "4" and "2 V".
            diagnostics.Error(
                text.PlaceOf(start.End),
                "inside { } or [ ] a comma ends the value, so a decimal comma splits the number",
                "write a decimal point, put the value in quotes, or put a space after a comma that separates");
        }

        return node;
    }

    private DocumentNode Follow(Events.AnchorAlias alias, int depth)
    {
        var place = text.PlaceOf(alias.Start);
        if (++aliases > InputLimits.YamlAliases)
        {
            throw new InputException(
                place, $"the file has more than {InputLimits.YamlAliases} aliases", "use 'for_each' or 'use' instead");
        }

        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw new InputException(
                place, $"no anchor '&{alias.Value}' comes before this", "define it first, or put the text in quotes");
        }

        Count(anchor.Values, depth + anchor.Depth, place);
        return anchor.Node;
    }

    private void Count(int added, int depth, SourcePlace place)
    {
        values += added;
        deepest = Math.Max(deepest, depth);
        if (depth > InputLimits.YamlNesting)
        {
            throw new InputException(
                place,
                $"the file nests more than {InputLimits.YamlNesting} levels deep",
                "move a part to its own file");
        }

        if (values > InputLimits.YamlValues)
        {
            throw new InputException(
                place,
                $"with its aliases written out the file holds more than {InputLimits.YamlValues} values",
                "use fewer aliases, or split it into parts");
        }
    }

    private ListNode ReadList(SourcePlace place, int depth)
    {
        var items = new List<DocumentNode>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new ListNode(items, place);
    }

    private MapNode ReadMap(SourcePlace place, int depth)
    {
        var entries = new List<MapEntry>();
        var merged = new List<MapEntry>();
        var keys = new Dictionary<string, Scalar>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var keyNode = ReadNode(depth + 1);
            var value = ReadNode(depth + 1);
            if (keyNode is not Scalar key)
            {
                diagnostics.Error(keyNode.Place, "a key must be a plain name", "put text with brackets in quotes");
            }
            else if (key.Text == "<<" && value is MapNode shared)
            {
                merged.AddRange(shared.Entries);
            }
            else if (keys.TryAdd(KeyNames.Normalise(key.Text), key))
            {
                entries.Add(new MapEntry(key, value));
            }
            else
            {
                var first = keys[KeyNames.Normalise(key.Text)];
                diagnostics.Error(
                    key.Place,
                    $"the key '{key}' is given twice (first on line {first.Place.Line})",
                    "keep one of them");
            }
        }

        entries.AddRange(merged.Where(entry => keys.TryAdd(KeyNames.Normalise(entry.Key.Text), entry.Key)));
        return new MapNode(entries, place);
    }
}
