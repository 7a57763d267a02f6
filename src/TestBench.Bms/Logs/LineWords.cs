using System.Runtime.CompilerServices;
using TestBench.Bms.Can;

namespace TestBench.Bms.Logs;

/// <summary>The words of a line, which blanks separate.</summary>
internal ref struct LineWords(ReadOnlySpan<byte> line)
{
    private ReadOnlySpan<byte> rest = line;

    /// <returns>The next word; an empty one at the end of the line.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Next()
    {
        var start = 0;
        while (start < rest.Length && rest[start] <= ' ')
        {
            start++;
        }

        rest = rest[start..];
        var word = rest.IndexOfAnyInRange((byte)0, (byte)' ') is >= 0 and var end ? rest[..end] : rest;
        rest = rest[word.Length..];
        return word;
    }

    public readonly ReadOnlySpan<byte> Peek()
    {
        var copy = this;
        return copy.Next();
    }

    /// <summary>Fills <paramref name="bytes"/> from as many words.</summary>
    public bool TryReadBytes(scoped Span<byte> bytes, bool isDecimal = false, int fewestDigits = 2)
    {
        foreach (ref var value in bytes)
        {
            var word = Next();
            if (word.Length < fewestDigits || !TryReadNumber(word, isDecimal, out var number) || number > byte.MaxValue)
            {
                return false;
            }

            value = (byte)number;
        }

        return true;
    }

    public static bool TryReadNumber(ReadOnlySpan<byte> word, bool isDecimal, out uint number) => isDecimal
        ? uint.TryParse(word, System.Globalization.NumberStyles.None, null, out number)
        : FrameText.TryReadNumber(word, out number);

    /// <summary>Reads a time with a decimal point or comma exactly, which a double would not.</summary>
    /// <param name="unit">The ticks in one unit of the text: a power of ten.</param>
    public static bool TryReadTime(ReadOnlySpan<byte> word, long unit, out TimeSpan time)
    {
        const int MostDigits = 11;
        time = default;
        var (ticks, at) = (0L, 0);
        for (; at < word.Length && (uint)(word[at] - '0') <= 9; at++)
        {
            ticks = ticks * 10 + word[at] - '0';
        }

        if (at is 0 or > MostDigits || (at < word.Length && word[at] is not ((byte)'.' or (byte)',')))
        {
            return false;
        }

        ticks *= unit;
        for (at++; at < word.Length && (uint)(word[at] - '0') <= 9; at++)
        {
            unit /= 10;
            ticks += (word[at] - '0') * unit;
        }

        time = new TimeSpan(ticks);
        return at >= word.Length;
    }
}
