using System.Collections;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Quantities;

namespace TestBench.Core.Documents;

/// <summary>
/// Reads YAML into <see cref="Section"/> records and reports every fault with its place. A property may be a section,
/// an <c>IReadOnlyList</c>, an <c>IReadOnlyDictionary</c> with string keys, a <see cref="LocalText"/>, a
/// <see cref="DocumentNode"/>, or anything that <see cref="ScalarReader"/> reads.
/// </summary>
public sealed class DocumentReader
{
    private readonly DiagnosticList diagnostics;
    private double? capacity;

    private DocumentReader(DiagnosticList diagnostics, double? capacity)
    {
        this.diagnostics = diagnostics;
        this.capacity = capacity;
    }

    /// <param name="capacity">The rated capacity in coulombs, where the file may hold C-rates.</param>
    /// <returns>The section, or null after reporting what is wrong.</returns>
    public static T? Read<T>(SourceFile file, DiagnosticList diagnostics, double? capacity = null)
        where T : Section =>
        YamlParser.Parse(file, diagnostics) is { } root ? Read<T>(root, diagnostics, capacity) : null;

    public static T? Read<T>(DocumentNode node, DiagnosticList diagnostics, double? capacity = null)
        where T : Section
    {
        var before = diagnostics.ErrorsReported;
        var section = ReadLeniently<T>(node, diagnostics, capacity);
        return diagnostics.ErrorsReported == before ? section : null;
    }

    /// <summary>Leaves out each section that lacks a required key and reads the rest, so checking goes on.</summary>
    public static T? ReadLeniently<T>(DocumentNode node, DiagnosticList diagnostics, double? capacity = null)
        where T : Section =>
        new DocumentReader(diagnostics, capacity).ReadSection(node, typeof(T), "the file") as T;

    private object? ReadValue(DocumentNode node, Type type, SectionKey key)
    {
        if (type.IsInstanceOfType(node))
        {
            return node;
        }

        if (type.IsSubclassOf(typeof(Section)))
        {
            return ReadSection(node, type, $"'{key.Name}'");
        }

        if (type == typeof(LocalText))
        {
            return (ReadSection(node, typeof(LocalTextSection), $"'{key.Name}'") as LocalTextSection)?.ToText();
        }

        if (type.IsGenericType)
        {
            var arguments = type.GetGenericArguments();
            return arguments.Length == 1 ? ReadList(node, arguments[0], key) : ReadMap(node, arguments[1], key);
        }

        if (node is not Scalar scalar)
        {
            diagnostics.Error(node.Place, $"'{key.Name}' takes one value", "remove the list or the keys under it");
            return null;
        }

        try
        {
            return ScalarReader.Read(scalar.Text, type, key, capacity);
        }
        catch (QuantityException error)
        {
            diagnostics.Error(node.Place, error.Problem, error.Mend);
            return null;
        }
    }

    private IList? ReadList(DocumentNode node, Type itemType, SectionKey key)
    {
        var list = Activator.CreateInstance(typeof(List<>).MakeGenericType(itemType)) as IList;
        foreach (var item in node is ListNode written ? written.Items : [node])
        {
            if (ReadValue(item, itemType, key) is { } value)
            {
                list?.Add(value);
            }
        }

        return list;
    }

    private IDictionary? ReadMap(DocumentNode node, Type valueType, SectionKey key)
    {
        if (node is not MapNode map)
        {
            diagnostics.Error(node.Place, $"'{key.Name}' takes names with values", "write 'name: value' under it");
            return null;
        }

        var type = typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), valueType);
        var values = Activator.CreateInstance(type, StringComparer.OrdinalIgnoreCase) as IDictionary;
        foreach (var entry in map.Entries)
        {
            var name = entry.Key.Text.Trim();
            if (values?.Contains(name) == true)
            {
                diagnostics.Error(entry.Key.Place, $"the key '{name}' is given twice", "keep one of them");
            }
            else if (ReadValue(entry.Value, valueType, key) is { } value)
            {
                values?.Add(name, value);
            }
        }

        return values;
    }

    private Section? ReadSection(DocumentNode node, Type type, string what)
    {
        var keys = SectionKey.Of(type);
        if (EntriesOf(node, keys, what) is not { } entries || Activator.CreateInstance(type) is not Section section)
        {
            return null;
        }

        var before = diagnostics.ErrorsReported;
        section.Place = node.Place;
        var written = MatchKeys(entries, keys, what);
        var whole = true;
        foreach (var key in keys.OrderByDescending(key => key.IsCapacity))
        {
            var value = written.GetValueOrDefault(key) is { } given ? ReadKey(section, key, given) : null;
            whole &= value is not null || !key.IsRequired;
            if (key.IsRequired && !written.ContainsKey(key) && !IsMisspelt(key, entries, keys))
            {
                diagnostics.Error(node.Place, $"{what} lacks '{key.Name}'", $"add it{Explain(key)}");
            }
        }

        if (diagnostics.ErrorsReported == before)
        {
            section.Validate(diagnostics);
        }

        return whole ? section : null;
    }

    private object? ReadKey(Section section, SectionKey key, DocumentNode given)
    {
        section.NotePlace(key.Property.Name, given.Place);
        if (given is Scalar { Text: "" } && key.ValueType != typeof(string))
        {
            diagnostics.Error(given.Place, $"'{key.Name}' has no value", $"give it one{Explain(key)}");
            return null;
        }

        var value = ReadValue(given, key.ValueType, key);
        if (value is not null)
        {
            key.Property.SetValue(section, value);
        }

        // A capacity that cannot be read is reported once, not again at every C-rate.
        capacity = key.IsCapacity ? value as double? ?? 1 : capacity;
        return value;
    }

    private IReadOnlyList<MapEntry>? EntriesOf(DocumentNode node, IReadOnlyList<SectionKey> keys, string what)
    {
        if (node is MapNode map)
        {
            return map.Entries;
        }

        if (keys.FirstOrDefault(key => key.IsShorthand) is { } shorthand)
        {
            return [new MapEntry(new Scalar(shorthand.Name, node.Place), node)];
        }

        var some = string.Join(", ", keys.Take(6).Select(key => key.Name));
        diagnostics.Error(node.Place, $"{what} takes keys with values", $"write 'key: value' with keys such as {some}");
        return null;
    }

    private Dictionary<SectionKey, DocumentNode> MatchKeys(
        IReadOnlyList<MapEntry> entries, IReadOnlyList<SectionKey> keys, string what)
    {
        var written = new Dictionary<SectionKey, DocumentNode>();
        foreach (var (name, value) in entries)
        {
            var key = Find(name.Text, keys);
            if (key is null)
            {
                var mend = MendForKey(name.Text, value, AbsentFirst(keys, entries));
                diagnostics.Error(name.Place, $"'{name}' is not a key of {what}", mend);
            }
            else if (!written.TryAdd(key, value))
            {
                diagnostics.Error(name.Place, $"the key '{key.Name}' is given twice", "keep one of them");
            }
        }

        return written;
    }

    private static SectionKey? Find(string name, IReadOnlyList<SectionKey> keys)
    {
        var bare = KeyNames.Bare(name);
        return keys.FirstOrDefault(key => key.Property.Name.Equals(bare, StringComparison.OrdinalIgnoreCase));
    }

    private static string MendForKey(string name, DocumentNode value, IEnumerable<string> known) => value switch
    {
        Scalar { Text: "" } when name.Contains(':', StringComparison.Ordinal) => "put a space after the colon",
        Scalar { Text: "" } when name.Contains(' ', StringComparison.Ordinal) =>
            "inside { } a comma ends the value, so put a value that holds one in quotes",
        _ => Suggestion.For(name, known),
    };

    // Of two keys that are as close to a misspelt one, the one that is still missing is meant.
    private static IEnumerable<string> AbsentFirst(IReadOnlyList<SectionKey> keys, IReadOnlyList<MapEntry> entries) =>
        keys.OrderBy(key => entries.Any(entry => KeyNames.Same(entry.Key.Text, key.Name))).Select(key => key.Name);

    // The misspelling has been reported, and its mend names the key.
    private static bool IsMisspelt(SectionKey key, IReadOnlyList<MapEntry> entries, IReadOnlyList<SectionKey> keys) =>
        entries.Any(entry => Find(entry.Key.Text, keys) is null
            && Suggestion.Closest(entry.Key.Text, AbsentFirst(keys, entries)) == key.Name);

    private static string Explain(SectionKey key) =>
        key.Description is { } description ? $" ({description.TrimEnd('.')})" : "";
}
