namespace TestBench.Ports;

/// <summary>
/// An open serial port or TCP connection. Its calls block, and throw <see cref="PortException"/> once it is lost.
/// </summary>
public interface IByteChannel : IDisposable
{
    /// <returns>How many bytes came; 0 if none did in the time given.</returns>
    int Read(Span<byte> buffer, TimeSpan wait);

    void Write(ReadOnlySpan<byte> bytes);

    /// <summary>Whether the port has dropped bytes since this was last asked.</summary>
    bool TakeOverrun() => false;
}
