using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>The frames of the last minute, in a ring that grows only as far as the bus is busy.</summary>
internal sealed class FrameHistory
{
    // Half a minute of a 1 Mbit/s bus at full load.
    private const int MostFrames = 1 << 18;
    private static readonly TimeSpan Kept = TimeSpan.FromMinutes(1);

    private CanFrame[] ring = new CanFrame[64];
    private int next;
    private bool isFull;

    public void Add(ReadOnlySpan<CanFrame> frames)
    {
        while (!frames.IsEmpty)
        {
            var part = frames[..Math.Min(frames.Length, ring.Length - next)];
            if (isFull && ring.Length < MostFrames && ring[next + part.Length - 1].Time >= part[^1].Time - Kept)
            {
                var larger = new CanFrame[ring.Length * 2];
                ring.AsSpan(next).CopyTo(larger);
                ring.AsSpan(0, next).CopyTo(larger.AsSpan(ring.Length - next));
                (next, ring, isFull) = (ring.Length, larger, false);
                continue;
            }

            part.CopyTo(ring.AsSpan(next));
            frames = frames[part.Length..];
            next += part.Length;
            if (next == ring.Length)
            {
                (next, isFull) = (0, true);
            }
        }
    }

    public IReadOnlyList<CanFrame> Since(TimeSpan time) =>
    [
        .. ring.Skip(isFull ? next : ring.Length).Concat(ring.Take(next))
            .Where(frame => frame.Time >= time)
            .OrderBy(frame => frame.Time),
    ];
}
