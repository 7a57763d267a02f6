using System.Diagnostics;
using System.IO.Ports;

namespace TestBench.Ports;

/// <summary>A serial port, read with blocking calls: the asynchronous ones ignore time-outs on Windows.</summary>
public sealed class SerialChannel : IByteChannel
{
    private static readonly TimeSpan PresenceInterval = TimeSpan.FromSeconds(1);

    private readonly SerialPort port = new() { ReadBufferSize = 1 << 18 };
    private readonly byte[] received = new byte[4096];
    private long presentAt = Stopwatch.GetTimestamp();
    private int overruns;

    /// <param name="timeout">How long a write may take.</param>
    public SerialChannel(string name, int baud, SerialParity parity, TimeSpan timeout)
    {
        try
        {
            (port.PortName, port.BaudRate, port.WriteTimeout) = (name, baud, Milliseconds(timeout));
            port.Parity = Enum.Parse<Parity>(parity.ToString());
            port.ErrorReceived += (_, error) =>
                Interlocked.Add(ref overruns, error.EventType is SerialError.Overrun or SerialError.RXOver ? 1 : 0);
            port.Open();
        }
        catch (Exception error) when (IsPortError(error))
        {
            port.Dispose();
            var others = SerialPort.GetPortNames().Order(StringComparer.Ordinal).Take(12).ToList();
            throw IsPresent(name)
                ? new PortException(
                    $"cannot be opened ({error.GetBaseException().Message.TrimEnd('.')})",
                    "close any other program that uses it; on Linux, join the group that owns it, often dialout")
                : new PortException(
                    "is not on this computer",
                    others.Count > 0 ? $"plug it in, or write one of: {string.Join(", ", others)}" : "plug it in");
        }

        RaiseControlLines();
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        try
        {
            if (wait <= TimeSpan.Zero && port.BytesToRead == 0)
            {
                return Silence();
            }

            // Bytes that are there already still pass through the library's own thread, which takes a moment.
            SetReadTimeout(wait > TimeSpan.Zero ? Milliseconds(wait) : port.WriteTimeout);
            var count = port.Read(received, 0, Math.Min(buffer.Length, received.Length));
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
        catch (Exception error) when (IsPortError(error))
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

    private static int Milliseconds(TimeSpan time) => (int)Math.Ceiling(time.TotalMilliseconds);

    private static bool IsPortError(Exception error) =>
        error is (IOException and not PortException) or UnauthorizedAccessException or InvalidOperationException
            or ArgumentException or TimeoutException or OperationCanceledException;

    private static PortException Lost(Exception error) => new($"is lost ({error.Message.TrimEnd('.')})");

    private static bool IsPresent(string name) => OperatingSystem.IsWindows()
        ? SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase)
        : File.Exists(name) && File.ResolveLinkTarget(name, returnFinalTarget: true)?.Exists != false;

    // On Windows each setting is a call to the driver.
    private void SetReadTimeout(int milliseconds)
    {
        if (port.ReadTimeout != milliseconds)
        {
            port.ReadTimeout = milliseconds;
        }
    }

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

    /// <summary>Some instruments, isolated adapters and boards say nothing until DTR and RTS are on.</summary>
    private void RaiseControlLines()
    {
        try
        {
            (port.DtrEnable, port.RtsEnable) = (true, true);
        }
        catch (IOException)
        {
            // Bluetooth and virtual ports have no such lines.
        }
    }
}
