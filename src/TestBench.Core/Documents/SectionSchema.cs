using System.Text.Json.Nodes;
using TestBench.Core.Quantities;

namespace TestBench.Core.Documents;

/// <summary>
/// The JSON Schema (draft 7, which editors know best) of what <see cref="DocumentReader"/> reads into a section. It
/// offers one spelling of each key and choice, although the reader takes others too.
/// </summary>
public sealed class SectionSchema
{
    private static readonly string[] YesAndNo = ["yes", "no", "on", "off"];

    private readonly Dictionary<Type, string> names = [];
    private readonly JsonObject definitions = [];

    private SectionSchema()
    {
    }

    public static JsonObject Of(Type sectionType, string title)
    {
        var builder = new SectionSchema();
        var schema = builder.OfSection(sectionType);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", title);
        schema["definitions"] = builder.definitions;
        return schema;
    }

    private JsonObject OfSection(Type type)
    {
        var keys = SectionKey.Of(type);
        var map = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)OfKey(key)))),
            ["additionalProperties"] = false,
        };
        if (keys.Any(key => key.IsRequired))
        {
            map["required"] = Words(keys.Where(key => key.IsRequired).Select(key => key.Name));
        }

        return keys.FirstOrDefault(key => key.IsShorthand) is { } shorthand ? Either(map, OfKey(shorthand)) : map;
    }

    private JsonObject OfKey(SectionKey key)
    {
        var schema = OfValue(key.ValueType, key);
        if (schema.ContainsKey("$ref"))
        {
            // Draft 7 ignores whatever stands beside a reference.
            schema = new JsonObject { ["allOf"] = new JsonArray(schema) };
        }

        var unit = key.Kind is { } kind ? $" For example {DisplayUnits.Example(Dimension.Of(kind))}." : "";
        schema.Insert(0, "description", (key.Description + unit).Trim());
        return schema;
    }

    private JsonObject OfValue(Type type, SectionKey key)
    {
        if (type == typeof(LocalText) || type.IsSubclassOf(typeof(Section)))
        {
            return Reference(type == typeof(LocalText) ? typeof(LocalTextSection) : type);
        }

        return type.GetGenericArguments() switch
        {
            [var item] => Either(new() { ["type"] = "array", ["items"] = OfValue(item, key) }, OfValue(item, key)),
            [_, var value] => new() { ["type"] = "object", ["additionalProperties"] = OfValue(value, key) },
            _ when type.IsEnum => new() { ["enum"] = Words(Enum.GetNames(type).SelectMany(Spellings)) },
            _ when type == typeof(bool) => Either(Typed("boolean"), new() { ["enum"] = Words(YesAndNo) }),
            _ when type == typeof(int) => Typed("integer"),
            _ when type == typeof(double) && key.Kind is null or QuantityKind.Number => Typed("number", "string"),
            _ when type == typeof(double) || type == typeof(DateOnly) => Typed("string"),
            _ when type == typeof(string) || type == typeof(Scalar) => Typed("string", "number", "boolean"),
            _ when type == typeof(MapNode) => Typed("object"),
            _ when type == typeof(ListNode) => Typed("array"),
            _ when type == typeof(DocumentNode) => [],
            _ => throw new NotSupportedException($"The key '{key.Name}' has a type that no file can give: {type}."),
        };
    }

    // A choice of one letter, such as a thermocouple's type, is written as a capital.
    private static string[] Spellings(string name) =>
        name.Length == 1 ? [name, KeyNames.Of(name)] : [KeyNames.Of(name)];

    private JsonObject Reference(Type type)
    {
        if (!names.TryGetValue(type, out var name))
        {
            // The name is taken before the keys are visited, because a section may hold its own kind.
            name = KeyNames.Of(type.Name);
            names[type] = name = names.ContainsValue(name) ? $"{name}_{names.Count}" : name;
            definitions[name] = OfSection(type);
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{name}" };
    }

    private static JsonObject Either(JsonObject one, JsonObject other) =>
        new() { ["anyOf"] = new JsonArray(one, other) };

    private static JsonObject Typed(params string[] types) =>
        new() { ["type"] = types is [var only] ? only : Words(types) };

    private static JsonArray Words(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];
}
