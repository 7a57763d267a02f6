using System.Buffers;
using System.Text;
using System.Text.Json;
using TestBench.Bms.Mapping;
using TestBench.Core.Packs;

namespace TestBench.Bms.Lines;

/// <summary>Reads the mapped fields of a line, and refuses the whole line at any sign that it is torn.</summary>
internal sealed class LineParser
{
    public const string KeyEnds = "=:,;|& \t";

    private static readonly SearchValues<byte> KeyEndBytes = SearchValues.Create(Encoding.ASCII.GetBytes(KeyEnds));
    private static readonly SearchValues<byte> Gaps = SearchValues.Create(",;|& \t"u8);

    private readonly BmsLines form;
    private readonly LineField[] fields;
    private readonly byte[][] keys;
    private readonly byte[] prefix;
    private readonly byte[] suffix;
    private readonly byte separator;
    private readonly JsonShape shape;
    private readonly bool[] isMapped;
    private readonly int mappedCount;
    private readonly double?[] found;
    private int foundCount;

    public LineParser(BmsLines form, IReadOnlyList<LineField> fields, SignalMap map)
    {
        (this.form, this.fields, separator) = (form, [.. fields], (byte)form.SeparatorCharacter);
        (prefix, suffix) =
            (Encoding.UTF8.GetBytes(form.Prefix?.Trim() ?? ""), Encoding.UTF8.GetBytes(form.Suffix?.Trim() ?? ""));
        keys = [.. fields.Select(field => Encoding.UTF8.GetBytes(field.Name))];
        shape = JsonShape.Of(form.Format == BmsLineFormat.Json ? fields : []);
        var mapped =
            map.Values.Select(value => value.Field).Union(map.FlagUses().Select(use => use.Test.Field)).ToHashSet();
        (isMapped, mappedCount) = ([.. fields.Select(mapped.Contains)], mapped.Count);
        found = new double?[fields.Count];
    }

    /// <summary>What the last line that was taken had in a field, if it had the field.</summary>
    public RawValue? this[Field field] =>
        found[((LineField)field).Place] is { } raw ? new RawValue(raw, (ulong)(long)raw) : null;

    public bool TryParse(ReadOnlySpan<byte> line)
    {
        if (!line.StartsWith(prefix) || !line[prefix.Length..].EndsWith(suffix))
        {
            return false;
        }

        Array.Clear(found);
        foundCount = 0;
        line = line[prefix.Length..^suffix.Length];
        var isWhole = form.Format switch
        {
            BmsLineFormat.Delimited => ReadDelimited(line),
            BmsLineFormat.KeyValue => ReadPairs(line),
            _ => ReadJson(line),
        };
        return isWhole && (form.SeveralLines ? foundCount > 0 : foundCount == mappedCount);
    }

    private bool Take(int place, ReadOnlySpan<byte> text)
    {
        // A key that comes twice is two lines run together.
        if (found[place] is not null || !fields[place].TryRead(text, out var raw))
        {
            return false;
        }

        found[place] = raw;
        foundCount++;
        return true;
    }

    private bool ReadDelimited(ReadOnlySpan<byte> line)
    {
        line = prefix.Length > 0 && prefix[^1] != separator && line.StartsWith(separator) ? line[1..] : line;

        // Many a sketch prints the separator after every field, the last too.
        line = line.EndsWith(separator) ? line[..^1] : line;
        var place = 0;
        foreach (var range in line.Split(separator))
        {
            if (separator == ' ' && line[range].IsEmpty)
            {
                continue;
            }

            if (place == fields.Length || (isMapped[place] && !Take(place, line[range])))
            {
                return false;
            }

            place++;
        }

        return place == fields.Length;
    }

    private bool ReadPairs(ReadOnlySpan<byte> line)
    {
        var place = -1;
        while (line.IndexOfAnyExcept(Gaps) is >= 0 and var start
            && line[start..].IndexOfAny(KeyEndBytes) is >= 0 and var length)
        {
            var key = line.Slice(start, length);
            line = line[(start + length)..].TrimStart(" \t"u8);
            if (line is not [(byte)'=' or (byte)':', ..])
            {
                continue;
            }

            line = line[1..].TrimStart(" \t"u8);
            var value = line.IndexOfAny(Gaps) is >= 0 and var end ? line[..end] : line;
            line = line[value.Length..];

            // A digit right after a comma is a decimal comma, and the value would be read short.
            var isCut = value.IsEmpty
                ? line.IsEmpty
                : line is [(byte)',', >= (byte)'0' and <= (byte)'9', ..] && !IsPair(line[1..]);
            if (TryFindKey(key, ref place) && (isCut || !Take(place, value)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsPair(ReadOnlySpan<byte> text) =>
        text.IndexOfAny(KeyEndBytes) is >= 0 and var end && text[end] is (byte)'=' or (byte)':';

    /// <summary>Starts after the last key that was found, since keys mostly come in the same order.</summary>
    private bool TryFindKey(ReadOnlySpan<byte> key, ref int place)
    {
        for (var step = 1; step <= keys.Length; step++)
        {
            if (key.SequenceEqual(keys[(place + step) % keys.Length]))
            {
                place = (place + step) % keys.Length;
                return true;
            }
        }

        return false;
    }

    private bool ReadJson(ReadOnlySpan<byte> line)
    {
        // Checked first, so that boot messages cost no exception.
        if (line[Ascii.Trim(line)] is not ([(byte)'{', .., (byte)'}'] or [(byte)'[', .., (byte)']']))
        {
            return false;
        }

        try
        {
            var reader = new Utf8JsonReader(line, new JsonReaderOptions { AllowTrailingCommas = true });
            return reader.Read() && ReadJsonValue(ref reader, shape) && !reader.Read();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private bool ReadJsonValue(ref Utf8JsonReader reader, JsonShape node)
    {
        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            return node.Field is { } field && Take(field.Place, reader.ValueSpan);
        }

        var depth = reader.CurrentDepth;
        for (var index = 0; reader.Read() && reader.CurrentDepth > depth; index++)
        {
            var isNamed = reader.TokenType == JsonTokenType.PropertyName;
            JsonShape? wanted = null;
            foreach (var child in node.Children)
            {
                wanted ??= (isNamed ? reader.ValueTextEquals(child.KeyBytes) : child.Index == index) ? child : null;
            }

            if (wanted is null)
            {
                reader.Skip();
            }
            else if ((isNamed && !reader.Read()) || !ReadJsonValue(ref reader, wanted))
            {
                return false;
            }
        }

        return true;
    }
}
