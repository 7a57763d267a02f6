using System.Buffers;
using System.Text;
using TestBench.Bms.Lines;
using TestBench.Bms.Links;
using TestBench.Bms.Mapping;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>Listens to a BMS that prints lines of text. The link counts as opened at its first reading.</summary>
public sealed class SerialBmsLink : IBmsLink
{
    private readonly ILineSource source;
    private readonly LineParser parser;
    private readonly ValueGroup[] groups;
    private readonly ReadingKeeper keeper;
    private readonly double[] numbers;
    private readonly ArrayBufferWriter<byte> lastLine = new();

    public SerialBmsLink(BmsProtocol protocol, ILineSource source)
    {
        var map = protocol.MapFor(BmsTransport.Serial);
        (this.source, Layout) = (source, map.Layout);
        parser = new LineParser(protocol.LineForm, protocol.LineFields, map);
        groups = protocol.LineForm.SeveralLines
            ? [.. map.Values.Select(value => new ValueGroup([value]))]
            : [new ValueGroup([.. map.Values])];
        keeper = new ReadingKeeper(map, groups);
        numbers = new double[groups[0].Values.Length];
    }

    public string Name => source.Name;

    public BmsLayout Layout { get; }

    /// <summary>How many lines were torn, or were boot messages and the like. Empty lines do not count.</summary>
    public long SkippedLines { get; private set; }

    public BmsReading Read(TimeSpan now)
    {
        while (source.TryReadLine(out var line, out var time))
        {
            Take(line[Ascii.Trim(line)], time.Ticks);
        }

        return keeper.At(now, source.Fault);
    }

    public IReadOnlyList<CanFrame> RecentFrames(TimeSpan since) => [];

    private void Take(ReadOnlySpan<byte> line, long time)
    {
        if (line.IsEmpty)
        {
            return;
        }

        if (groups is [{ IsFresh: true } only] && line.SequenceEqual(lastLine.WrittenSpan))
        {
            only.ArrivedAt = time;
            return;
        }

        if (!parser.TryParse(line))
        {
            SkippedLines++;
            return;
        }

        lastLine.ResetWrittenCount();
        lastLine.Write(line);
        foreach (var group in groups)
        {
            if (parser[group.Values[0].Field] is not null)
            {
                for (var i = 0; i < numbers.Length; i++)
                {
                    numbers[i] = NumberOf(group.Values[i]);
                }

                keeper.Take(group, numbers, time);
            }
        }
    }

    private double NumberOf(MappedValue value)
    {
        var isValid = value.Valid is not { } valid
            || (parser[valid.Field] is { } flag && Reads(valid, flag) && valid.Read(flag) == true);
        return isValid && parser[value.Field] is { } raw && Reads(value.Flag, raw) ? value.From(raw) : double.NaN;
    }

    /// <summary>A word is no measurement, and has no bits.</summary>
    private static bool Reads(FlagTest? test, RawValue raw) =>
        !LineField.IsWord(raw.Number) || (test is { Bit: null } && test.TrueWhen.Length + test.FalseWhen.Length > 0);
}
