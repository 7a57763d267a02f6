using System.Text;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Core.Roles;

namespace TestBench.Bms.Logs;

/// <summary>Vector's ASCII logs. They hold many kinds of event, so a line that is no frame is passed over.</summary>
internal sealed class AscSyntax : ILogSyntax
{
    private const uint FdFlag = 0x1000;

    private bool isDecimal;
    private bool isRelative;
    private TimeSpan time;

    public string Example => "0.250000 1 356 Rx d 2 6E 0B";

    public TextKind Read(ReadOnlySpan<byte> line, out CanFrame frame, out ReadOnlySpan<byte> bus)
    {
        frame = default;
        bus = default;
        var words = new LineWords(line);
        var first = words.Next();
        if (Ascii.EqualsIgnoreCase(first, "base"u8))
        {
            isDecimal = Ascii.EqualsIgnoreCase(words.Next(), "dec"u8);
            words.Next();
            isRelative = Ascii.EqualsIgnoreCase(words.Next(), "relative"u8);
        }

        if (!LineWords.TryReadTime(first, TimeSpan.TicksPerSecond, out var written))
        {
            return first is [>= (byte)'0' and <= (byte)'9', ..] ? TextKind.Damaged : TextKind.Other;
        }

        time = isRelative ? new TimeSpan(Math.Min(time.Ticks + written.Ticks, long.MaxValue / 4)) : written;
        bus = words.Next();
        if (bus.SequenceEqual("CANFD"u8))
        {
            bus = words.Next();
            return IsDirection(words.Next()) ? ReadFd(words, out frame) : TextKind.Other;
        }

        var id = words.Next();
        return LineWords.TryReadNumber(bus, isDecimal: true, out _) && IsDirection(words.Next())
            ? ReadClassic(id, words, out frame)
            : TextKind.Other;
    }

    private static bool IsDirection(ReadOnlySpan<byte> word) =>
        Ascii.EqualsIgnoreCase(word, "Rx"u8) || Ascii.EqualsIgnoreCase(word, "Tx"u8);

    private TextKind ReadClassic(ReadOnlySpan<byte> id, LineWords words, out CanFrame frame)
    {
        frame = default;
        return words.Next() switch
        {
            [(byte)'r' or (byte)'R'] => TextKind.Other,
            [(byte)'d' or (byte)'D']
                when LineWords.TryReadNumber(words.Next(), isDecimal, out var code) && code <= 15 =>
                ReadData(id, FrameLengths.OfCode((int)code, isFd: false), words, mayBeFd: false, out frame),
            _ => TextKind.Damaged,
        };
    }

    private TextKind ReadFd(LineWords words, out CanFrame frame)
    {
        frame = default;
        var id = words.Next();
        if (id.SequenceEqual("ErrorFrame"u8))
        {
            return TextKind.Other;
        }

        // The message's name may come before the two flags and the length code.
        for (var skipped = words.Peek() is [(byte)'0' or (byte)'1'] ? 1 : 0; skipped < 4; skipped++)
        {
            words.Next();
        }

        if (!LineWords.TryReadNumber(words.Next(), isDecimal: true, out var length) || length > CanFrame.MaxLength)
        {
            return TextKind.Damaged;
        }

        // This is how a remote frame is written.
        return length == 0 ? TextKind.Other : ReadData(id, (int)length, words, mayBeFd: true, out frame);
    }

    private TextKind ReadData(ReadOnlySpan<byte> idText, int length, LineWords words, bool mayBeFd, out CanFrame frame)
    {
        frame = default;
        var isExtended = idText is [.., (byte)'x' or (byte)'X'];
        Span<byte> data = stackalloc byte[length];
        if (!LineWords.TryReadNumber(isExtended ? idText[..^1] : idText, isDecimal, out var id)
            || !FrameKeys.IsValid(id, isExtended)
            || !words.TryReadBytes(data, isDecimal, fewestDigits: isDecimal ? 1 : 2))
        {
            return TextKind.Damaged;
        }

        // An FD channel logs classic frames the same way; the flags after the duration and bit count tell them apart.
        words.Next();
        words.Next();
        var isFd = mayBeFd && (!FrameText.TryReadNumber(words.Next(), out var flags) || (flags & FdFlag) != 0);
        frame = new CanFrame(time, id, isExtended, data, isFd);
        return TextKind.Frame;
    }
}
