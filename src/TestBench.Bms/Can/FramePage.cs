using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TestBench.Bms.Dbc;
using TestBench.Bms.Links;
using TestBench.Bms.Mapping;
using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>The mapped values of one message under one setting of its multiplexers.</summary>
internal sealed class FramePage : ValueGroup
{
    private readonly CanField[] fields;
    private readonly CanField?[] validFields;
    private readonly double[] numbers;
    private readonly byte[] lastData = new byte[CanFrame.MaxLength];
    private ulong lastWord;
    private int lastLength;

    private FramePage(MappedValue[] values)
        : base(values)
    {
        fields = [.. values.Select(value => (CanField)value.Field)];
        validFields = [.. values.Select(value => value.Valid?.Field as CanField)];
        numbers = new double[values.Length];
    }

    public Message Message => fields[0].Message;

    public Selection[] Selections => fields[0].Selections;

    public static List<FramePage> AllOf(SignalMap map)
    {
        var sameFrames = EqualityComparer<CanField>.Create(
            (a, b) => a?.Message == b?.Message && a?.Selections.SequenceEqual(b?.Selections ?? []) == true,
            field => HashCode.Combine(field.Message, field.Selections.LastOrDefault()));
        return [.. map.Values.GroupBy(value => (CanField)value.Field, sameFrames)
            .Select(same => new FramePage([.. same]))];
    }

    /// <summary>Decodes a frame of this page, unless it only repeats the last one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(ReadOnlySpan<byte> data, long time, ReadingKeeper keeper)
    {
        if (IsFresh
            && data.Length == lastLength
            && (data.Length == 8 ? MemoryMarshal.Read<ulong>(data) == lastWord : lastData.AsSpan().StartsWith(data)))
        {
            ArrivedAt = time;
        }
        else
        {
            Decode(data, time, keeper);
        }
    }

    private void Decode(ReadOnlySpan<byte> data, long time, ReadingKeeper keeper)
    {
        for (var i = 0; i < numbers.Length; i++)
        {
            var (field, flag) = (fields[i], validFields[i]);
            var isValid = flag is null || (flag.FitsIn(data) && Values[i].Valid?.Read(flag.Read(data)) == true);
            numbers[i] = isValid && field.FitsIn(data) ? Values[i].From(field.Read(data)) : double.NaN;
        }

        keeper.Take(this, numbers, time);
        lastLength = data.Length;
        if (data.Length == 8)
        {
            lastWord = MemoryMarshal.Read<ulong>(data);
        }
        else
        {
            data.CopyTo(lastData);
        }
    }
}
