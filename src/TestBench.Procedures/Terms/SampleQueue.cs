namespace TestBench.Procedures.Terms;

/// <summary>Timed values that can be dropped at either end.</summary>
internal sealed class SampleQueue
{
    private (double Time, double Value)[] ring = new (double, double)[16];
    private int head;

    public int Count { get; private set; }

    public (double Time, double Value) Oldest => ring[head];

    public (double Time, double Value) Newest => ring[(head + Count - 1) & (ring.Length - 1)];

    public void Add(double time, double value)
    {
        if (Count == ring.Length)
        {
            ring = [.. ring.AsSpan(head), .. ring.AsSpan(0, head), .. new (double, double)[Count]];
            head = 0;
        }

        ring[(head + Count++) & (ring.Length - 1)] = (time, value);
    }

    public void DropOldest() => (head, Count) = ((head + 1) & (ring.Length - 1), Count - 1);

    public void DropNewest() => Count--;

    public void Clear() => Count = 0;
}
