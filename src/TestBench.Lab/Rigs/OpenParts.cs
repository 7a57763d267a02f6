namespace TestBench.Lab.Rigs;

/// <summary>What has been opened for a rig. It is closed in the reverse order.</summary>
internal sealed class OpenParts : IDisposable
{
    private readonly Stack<IDisposable> parts = [];

    public T Keep<T>(T part)
        where T : IDisposable
    {
        parts.Push(part);
        return part;
    }

    public void Dispose()
    {
        while (parts.TryPop(out var last))
        {
            last.Dispose();
        }
    }
}
