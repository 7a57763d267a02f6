namespace TestBench.Instruments.Transports;

/// <summary>An open stream of bytes. Every call blocks, and a broken stream is an <see cref="IOException"/>.</summary>
internal interface ILink : IDisposable
{
    void Write(ReadOnlySpan<byte> bytes);

    /// <returns>How many bytes came; 0 if none did in time.</returns>
    int Read(Span<byte> buffer, TimeSpan wait);
}
