using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using TestBench.Bms.Lines;
using TestBench.Bms.Mapping;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>Makes the line in which a pack's BMS would print a reading.</summary>
public sealed class SerialBmsEncoder
{
    private const int Decimals = 4;
    private const int LongestNumber = 40;

    private readonly ArrayBufferWriter<byte> line = new();
    private readonly List<(byte[] Before, Slot Slot)> parts = [];
    private readonly byte[] ending;
    private readonly bool isJson;

    public SerialBmsEncoder(BmsProtocol protocol)
    {
        var (map, form, fields) = (protocol.MapFor(BmsTransport.Serial), protocol.LineForm, protocol.LineFields);
        isJson = form.Format == BmsLineFormat.Json;
        var text = new StringBuilder(form.Prefix);
        if (isJson)
        {
            AddJson(JsonShape.Of(fields), text, map);
        }
        else
        {
            foreach (var field in fields)
            {
                text.Append(field.Place > 0 ? $"{form.SeparatorCharacter}" : "");
                Add(field, text.Append(form.Format == BmsLineFormat.KeyValue ? $"{field.Name}=" : ""), map);
            }
        }

        ending = Encoding.UTF8.GetBytes($"{text}{form.Suffix}\r\n");
    }

    /// <returns>One line, with its CR LF. It holds until the next call.</returns>
    public ReadOnlySpan<byte> Encode(BmsReading reading)
    {
        line.ResetWrittenCount();
        foreach (var (before, slot) in parts)
        {
            line.Write(before);
            Write(slot.Field, slot.RawIn(reading));
        }

        line.Write(ending);
        return line.WrittenSpan;
    }

    /// <summary>The last line again.</summary>
    public ReadOnlySpan<byte> Repeat() => line.WrittenSpan;

    private void Write(LineField field, double raw)
    {
        if (!double.IsFinite(raw))
        {
            line.Write(isJson ? "null"u8 : "nan"u8);
        }
        else if (LineField.IsWord(raw))
        {
            var quote = isJson ? "\""u8 : [];
            line.Write(quote);
            Encoding.ASCII.GetBytes(field.WordOf(raw), line);
            line.Write(quote);
        }
        else
        {
            // A decimal is printed several times faster than a double, and as a sketch would print it.
            var scaled = (long)Math.Round(Math.Abs(raw) * 1e4);
            var number = double.IsInteger(raw)
                ? (long)raw
                : new decimal((int)scaled, (int)(scaled >> 32), 0, raw < 0 && scaled > 0, Decimals);
            number.TryFormat(line.GetSpan(LongestNumber), out var length, default, CultureInfo.InvariantCulture);
            line.Advance(length);
        }
    }

    private void Add(LineField field, StringBuilder before, SignalMap map)
    {
        var uses = map.FlagUses().Where(use => use.Test.Field == field).ToList();
        var number = map.Values.FirstOrDefault(value => value.Field == field && value.Flag is null);
        parts.Add(
            (Encoding.UTF8.GetBytes(before.ToString()), new Slot(field, uses.Count > 0 ? new(uses) : null, number)));
        before.Clear();
    }

    private void AddJson(JsonShape node, StringBuilder text, SignalMap map)
    {
        if (node.Field is { } field)
        {
            Add(field, text, map);
            return;
        }

        var isArray = node.Children.TrueForAll(child => child.Index >= 0);
        var count = isArray ? node.Children.Max(child => child.Index) + 1 : node.Children.Count;
        text.Append(isArray ? '[' : '{');
        for (var i = 0; i < count; i++)
        {
            text.Append(i > 0 ? "," : "");
            if ((isArray ? node.Children.Find(one => one.Index == i) : node.Children[i]) is { } child)
            {
                AddJson(child, text.Append(isArray ? "" : $"\"{JsonEncodedText.Encode(child.Key)}\":"), map);
            }
            else
            {
                text.Append('0');
            }
        }

        text.Append(isArray ? ']' : '}');
    }

    private sealed record Slot(LineField Field, FlagField? Flags, MappedValue? Number)
    {
        public double RawIn(BmsReading reading)
        {
            if (Flags is not null)
            {
                return Flags.For(reading)?.Number ?? Flags.Unknown ?? double.NaN;
            }

            if (Number is null)
            {
                return 0;
            }

            var raw = (Number.In(reading) - Number.Offset) / Number.Factor;
            return double.IsFinite(raw) ? Math.Clamp(raw, -1e14, 1e14) : Number.NotAvailable.FirstOrDefault(double.NaN);
        }
    }
}
