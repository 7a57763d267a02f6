using System.Globalization;
using System.Text;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Core.Roles;

namespace TestBench.Bms.Logs;

/// <summary>The log files of candump (-L), and what it prints on a screen.</summary>
internal sealed class CandumpSyntax : ILogSyntax
{
    public string Example => "(1700000000.250000) can0 356#6E0B";

    public TextKind Read(ReadOnlySpan<byte> line, out CanFrame frame, out ReadOnlySpan<byte> bus)
    {
        frame = default;
        bus = default;
        var time = TimeSpan.Zero;
        if (line[0] == '(')
        {
            var end = line.IndexOf((byte)')');
            var stamp = end < 0 ? [] : line[1..end];
            if (!LineWords.TryReadTime(stamp, TimeSpan.TicksPerSecond, out time) && !TryReadDate(stamp, out time))
            {
                return TextKind.Damaged;
            }

            line = line[(end + 1)..];
        }

        var words = new LineWords(line);
        bus = words.Next();
        var text = words.Next();
        if (!text.Contains((byte)'#'))
        {
            return ReadSpaced(text, words, time, out frame);
        }

        return words.Next() is [] or [(byte)'R' or (byte)'T']
            ? FrameText.ReadCompact(text, time, out frame)
            : TextKind.Damaged;
    }

    private static TextKind ReadSpaced(ReadOnlySpan<byte> idText, LineWords words, TimeSpan time, out CanFrame frame)
    {
        frame = default;

        // With -x, the direction and two flags come before the ID.
        if (idText is [(byte)'R' or (byte)'T', (byte)'X'])
        {
            words.Next();
            words.Next();
            idText = words.Next();
        }

        if (words.Next() is not [(byte)'[', .. var digits, (byte)']']
            || !LineWords.TryReadNumber(digits, isDecimal: true, out var length)
            || length > CanFrame.MaxLength
            || idText.Length is not (3 or 8)
            || !FrameText.TryReadNumber(idText, out var id))
        {
            return TextKind.Damaged;
        }

        if (words.Peek().SequenceEqual("remote"u8) || FrameText.IsErrorFrame(id))
        {
            return TextKind.Other;
        }

        Span<byte> data = stackalloc byte[(int)length];
        if (!words.TryReadBytes(data) || !FrameKeys.IsValid(id, idText.Length == 8))
        {
            return TextKind.Damaged;
        }

        frame = new CanFrame(time, id, idText.Length == 8, data, isFd: digits.Length == 2);
        return TextKind.Frame;
    }

    private static bool TryReadDate(ReadOnlySpan<byte> text, out TimeSpan time)
    {
        var isDate = DateTime.TryParseExact(
            Encoding.ASCII.GetString(text),
            "yyyy-MM-dd HH:mm:ss.FFFFFF",
            CultureInfo.InvariantCulture,
            default,
            out var date);
        time = date - DateTime.UnixEpoch;
        return isDate;
    }
}
