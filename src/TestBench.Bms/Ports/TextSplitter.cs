using TestBench.Ports;

namespace TestBench.Bms.Ports;

/// <summary>Joins and cuts what a channel delivers into pieces that end in one of some bytes.</summary>
internal sealed class TextSplitter(IByteChannel channel, ReadOnlySpan<byte> ends)
{
    private readonly byte[] ends = ends.ToArray();
    private readonly byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    /// <summary>Whether the next piece lacks its start. It is then dropped.</summary>
    public bool IsMidPiece { get; set; }

    /// <returns>False if nothing came in the time given.</returns>
    public bool Fill(TimeSpan wait)
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end == buffer.Length)
        {
            (end, IsMidPiece) = (0, true);
        }

        var count = channel.Read(buffer.AsSpan(end), wait);
        end += count;
        return count > 0;
    }

    /// <param name="piece">With the byte that ends it.</param>
    public bool TryNext(out ReadOnlySpan<byte> piece)
    {
        while (buffer.AsSpan(start, end - start).IndexOfAny(ends) is >= 0 and var length)
        {
            piece = buffer.AsSpan(start, length + 1);
            start += piece.Length;
            if (!IsMidPiece)
            {
                return true;
            }

            IsMidPiece = false;
        }

        piece = default;
        return false;
    }

    /// <summary>Forgets the piece that has begun, because bytes of it were lost.</summary>
    public void Discard() => (start, IsMidPiece) = (end, true);
}
