using System.Text;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Core.Roles;

namespace TestBench.Bms.Logs;

/// <summary>
/// PEAK's trace files. Every version is read as a list of columns, named by the letters of version 2.
/// </summary>
internal sealed class TrcSyntax : ILogSyntax
{
    private const uint StatusId = 0xFFFF_FFFF;

    private string columns = "NOIlD";

    public string Example => "7) 120.5 Rx 0356 2 6E 0B";

    public TextKind Read(ReadOnlySpan<byte> line, out CanFrame frame, out ReadOnlySpan<byte> bus)
    {
        frame = default;
        bus = default;
        if (line[0] == ';')
        {
            ReadHeader(Encoding.ASCII.GetString(line).Replace(" ", "", StringComparison.Ordinal));
            return TextKind.Other;
        }

        var words = new LineWords(line);
        var (time, id, isExtended, isFd, length) = (TimeSpan.Zero, uint.MaxValue, false, false, -1);
        foreach (var column in columns.AsSpan(0, columns.IndexOf('D', StringComparison.Ordinal)))
        {
            var word = words.Next();
            var isSound = !word.IsEmpty;
            switch (column)
            {
                case 'N':
                    isSound = LineWords.TryReadNumber(word.TrimEnd((byte)')'), isDecimal: true, out _);
                    break;
                case 'O':
                    isSound = LineWords.TryReadTime(word, TimeSpan.TicksPerMillisecond, out time);
                    break;
                case 'B':
                    bus = word;
                    break;
                case 'T' when KindOf(word, out isFd) is not TextKind.Frame and var kind:
                    return kind;
                case 'I':
                    (isSound, isExtended) = (FrameText.TryReadNumber(word, out id), word.Length > 4);
                    if (isSound && id == StatusId)
                    {
                        return TextKind.Other;
                    }

                    break;
                case 'l' or 'L':
                    isSound = LineWords.TryReadNumber(word, isDecimal: true, out var number)
                        && number <= (column == 'l' ? 64 : 15);
                    length = column == 'l' && isFd ? (int)number : FrameLengths.OfCode((int)number, isFd);
                    break;
            }

            if (!isSound)
            {
                return TextKind.Damaged;
            }
        }

        if (words.Peek().SequenceEqual("RTR"u8) || words.Peek().SequenceEqual("ERROR"u8))
        {
            return TextKind.Other;
        }

        Span<byte> data = stackalloc byte[Math.Max(length, 0)];
        if (length < 0 || !FrameKeys.IsValid(id, isExtended) || !words.TryReadBytes(data))
        {
            return TextKind.Damaged;
        }

        frame = new CanFrame(time, id, isExtended, data, isFd);
        return TextKind.Frame;
    }

    private static TextKind KindOf(ReadOnlySpan<byte> type, out bool isFd)
    {
        Span<char> name = stackalloc char[5];
        name = name[..(Ascii.ToUpper(type, name, out var length) == System.Buffers.OperationStatus.Done ? length : 0)];
        isFd = name is "FD" or "FB" or "FE" or "BI";
        return name switch
        {
            _ when isFd || name is "DT" or "RX" or "TX" => TextKind.Frame,
            "RR" or "ST" or "ER" or "EC" or "EV" or "WARNG" or "ERROR" => TextKind.Other,
            _ => TextKind.Damaged,
        };
    }

    private void ReadHeader(string line)
    {
        columns = line.Split('=') switch
        {
            [";$FILEVERSION", "1.1"] => "NOTIlD",
            [";$FILEVERSION", "1.2"] => "NOBTIlD",
            [";$FILEVERSION", "1.3"] => "NOBTIRlD",
            [";$FILEVERSION", "2.0"] => "NOTIdlD",
            [";$FILEVERSION", "2.1"] => "NOTBIdRLD",
            [";$COLUMNS", var letters] when letters.Contains('D', StringComparison.Ordinal) =>
                letters.Replace(",", "", StringComparison.Ordinal),
            _ => columns,
        };
    }
}
