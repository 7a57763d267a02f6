using System.Diagnostics;
using System.IO.Ports;

namespace TestBench.Bms.Ports;

/// <summary>A serial port, read with blocking calls: the asynchronous ones ignore time-outs on Windows.</summary>
internal sealed class SerialChannel : IByteChannel
{
    private const int WriteTimeoutMs = 500;
    private static readonly TimeSpan PresenceInterval = TimeSpan.FromSeconds(1);

    private readonly SerialPort port = new() { WriteTimeout = WriteTimeoutMs, ReadBufferSize = 1 << 18 };
    private readonly byte[] received = new byte[4096];
    private long presentAt = Stopwatch.GetTimestamp();
    private int overruns;

    public SerialChannel(string name, int baud)
    {
        try
        {
            (port.PortName, port.BaudRate) = (name, baud);
            port.ErrorReceived += (_, error) =>
                Interlocked.Add(ref overruns, error.EventType is SerialError.Overrun or SerialError.RXOver ? 1 : 0);
            port.Open();
        }
        catch (Exception error) when (IsPortError(error) || error is ArgumentException)
        {
            port.Dispose();
            var others = SerialPort.GetPortNames().Order(StringComparer.Ordinal).Take(12).ToList();
            throw IsPresent(name)
                ? new PortException(
                    $"cannot be opened ({(error.InnerException ?? error).Message.TrimEnd('.')})",
                    "close any other program that uses it; on Linux, join the group that owns it, often dialout")
                : new PortException(
                    "is not on this computer",
                    others.Count > 0 ? $"plug it in, or write one of: {string.Join(", ", others)}" : "plug it in");
        }

        RaiseDtr();
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        try
        {
            // Setting the time-out is a call to the driver on Windows.
            if (Math.Max(1, (int)wait.TotalMilliseconds) is var timeout && port.ReadTimeout != timeout)
            {
                port.ReadTimeout = timeout;
            }

            var count = wait == TimeSpan.Zero && port.BytesToRead == 0
                ? 0
                : port.Read(received, 0, Math.Min(buffer.Length, received.Length));
            received.AsSpan(0, count).CopyTo(buffer);
            return count > 0 ? count : Silence();
        }
        catch (TimeoutException)
        {
            return Silence();
        }
        catch (Exception error) when (IsPortError(error))
        {
            throw Lost(error);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            port.Write(bytes.ToArray(), 0, bytes.Length);
        }
        catch (Exception error) when (IsPortError(error) || error is TimeoutException)
        {
            throw Lost(error);
        }
    }

    public bool TakeOverrun() => Interlocked.Exchange(ref overruns, 0) > 0;

    public void Dispose()
    {
        try
        {
            port.Dispose();
        }
        catch (Exception error) when (IsPortError(error))
        {
            // A port that was unplugged cannot be closed either; the next attempt uses a new object.
        }
    }

    private static bool IsPortError(Exception error) =>
        error is (IOException and not PortException)
            or UnauthorizedAccessException or InvalidOperationException or OperationCanceledException;

    private static PortException Lost(Exception error) => new($"is lost ({error.Message.TrimEnd('.')})");

    private static bool IsPresent(string name) => OperatingSystem.IsWindows()
        ? SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase)
        : File.Exists(name) && File.ResolveLinkTarget(name, returnFinalTarget: true)?.Exists != false;

    /// <summary>An unplugged port may go on saying that it is open, and only fall silent.</summary>
    private int Silence()
    {
        if (Stopwatch.GetElapsedTime(presentAt) < PresenceInterval)
        {
            return 0;
        }

        presentAt = Stopwatch.GetTimestamp();
        return IsPresent(port.PortName) ? 0 : throw new PortException("is unplugged");
    }

    /// <summary>Boards with USB of their own print nothing until DTR is up.</summary>
    private void RaiseDtr()
    {
        try
        {
            port.DtrEnable = true;
        }
        catch (IOException)
        {
            // Bluetooth and virtual ports have no such line.
        }
    }
}
