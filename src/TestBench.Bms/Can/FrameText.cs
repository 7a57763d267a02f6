using System.Runtime.CompilerServices;
using TestBench.Bms.Dbc;
using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>What a piece of text turned out to be.</summary>
internal enum TextKind
{
    Frame,

    /// <summary>Something understood that is no data frame: a remote or error frame, a status, a header.</summary>
    Other,

    Damaged,
}

/// <summary>The hexadecimal spelling of frames, which logs and adapters share.</summary>
internal static class FrameText
{
    private const uint ErrorFrameFlag = 0x2000_0000;

    public static string IdOf(in CanFrame frame) => frame.IsExtended ? $"{frame.Id:X8}" : $"{frame.Id:X3}";

    public static bool IsErrorFrame(uint id) => (id & ~FrameKeys.HighestExtendedId) == ErrorFrameFlag;

    /// <returns>The digit's value, or -1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Digit(byte character) => (char)character switch
    {
        >= '0' and <= '9' => character - '0',
        >= 'A' and <= 'F' => character - 'A' + 10,
        >= 'a' and <= 'f' => character - 'a' + 10,
        _ => -1,
    };

    public static bool TryReadNumber(ReadOnlySpan<byte> digits, out uint number)
    {
        number = 0;
        var all = 0;
        foreach (var character in digits)
        {
            var digit = Digit(character);
            (number, all) = ((number << 4) | (uint)digit, all | digit);
        }

        return all >= 0 && digits.Length is > 0 and <= 8;
    }

    /// <summary>Reads pairs of digits, with or without dots between them.</summary>
    /// <returns>The number of bytes, or -1.</returns>
    public static int ReadBytes(ReadOnlySpan<byte> digits, Span<byte> bytes)
    {
        var count = 0;
        for (var at = 0; at < digits.Length; at += 2)
        {
            at += digits[at] == '.' ? 1 : 0;
            var value = at + 1 < digits.Length ? (Digit(digits[at]) << 4) | Digit(digits[at + 1]) : -1;
            if (value < 0 || count == bytes.Length)
            {
                return -1;
            }

            bytes[count++] = (byte)value;
        }

        return count;
    }

    /// <summary>Reads candump's compact form: 356#6E0B, 356#R or 356##16E0B.</summary>
    public static TextKind ReadCompact(ReadOnlySpan<byte> text, TimeSpan time, out CanFrame frame)
    {
        frame = default;
        var digits = text.IndexOf((byte)'#');
        if (digits is not (3 or 8) || !TryReadNumber(text[..digits], out var id))
        {
            return TextKind.Damaged;
        }

        text = text[(digits + 1)..];
        if (text is [(byte)'R' or (byte)'r', ..] || IsErrorFrame(id))
        {
            return TextKind.Other;
        }

        var isFd = text is [(byte)'#', var flags, ..] && Digit(flags) >= 0;
        text = isFd ? text[2..] : text is [.. var data, (byte)'_', _] ? data : text;
        Span<byte> bytes = stackalloc byte[CanFrame.MaxLength];
        var length = ReadBytes(text, isFd ? bytes : bytes[..8]);
        if (length < 0 || !FrameKeys.IsValid(id, digits == 8))
        {
            return TextKind.Damaged;
        }

        frame = new CanFrame(time, id, digits == 8, bytes[..length], isFd);
        return TextKind.Frame;
    }
}
