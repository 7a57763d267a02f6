using System.IO.Ports;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Transports;

/// <summary>
/// A serial port. Reads block, because the asynchronous ones ignore time-outs on Windows; and nothing asks whether the
/// port is open, because an unplugged one still says that it is.
/// </summary>
internal sealed class SerialLink : ILink
{
    private readonly SerialPort port;
    private readonly byte[] received = new byte[4096];

    private SerialLink(SerialPort port) => this.port = port;

    public static SerialLink Open(SerialAddress address, int baud, SerialParity parity, TimeSpan timeout)
    {
        var port = new SerialPort(address.Port, baud, Enum.Parse<Parity>(parity.ToString()), 8, StopBits.One)
        {
            WriteTimeout = Milliseconds(timeout),
        };
        try
        {
            port.Open();
            RaiseControlLines(port);
            return new SerialLink(port);
        }
        catch (Exception error) when (IsPortFault(error))
        {
            port.Dispose();
            var exists = OperatingSystem.IsWindows()
                ? SerialPort.GetPortNames().Contains(address.Port, StringComparer.OrdinalIgnoreCase)
                : File.Exists(address.Port);
            var reason = error.GetBaseException().Message;
            throw new IOException(exists ? $"the port cannot be opened ({reason})" : "there is no such port", error);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            port.Write(bytes.ToArray(), 0, bytes.Length);
        }
        catch (Exception error) when (IsPortFault(error))
        {
            throw new IOException($"the port failed ({error.Message})", error);
        }
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        try
        {
            if (wait <= TimeSpan.Zero && port.BytesToRead == 0)
            {
                return 0;
            }

            // Bytes that are there already still pass through the library's own thread, which takes a moment.
            port.ReadTimeout = wait <= TimeSpan.Zero ? port.WriteTimeout : Milliseconds(wait);
            var count = port.Read(received, 0, Math.Min(received.Length, buffer.Length));
            received.AsSpan(0, count).CopyTo(buffer);
            return count;
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception error) when (IsPortFault(error))
        {
            throw new IOException($"the port failed ({error.Message})", error);
        }
    }

    public void Dispose()
    {
        try
        {
            port.Dispose();
        }
        catch (Exception error) when (IsPortFault(error))
        {
            // Closing an unplugged port throws, and there is nothing left to close.
        }
    }

    /// <summary>Some instruments and isolated adapters say nothing until DTR and RTS are on.</summary>
    private static void RaiseControlLines(SerialPort port)
    {
        try
        {
            (port.DtrEnable, port.RtsEnable) = (true, true);
        }
        catch (IOException)
        {
            // A virtual port may have no such lines.
        }
    }

    private static int Milliseconds(TimeSpan time) => (int)Math.Ceiling(time.TotalMilliseconds);

    private static bool IsPortFault(Exception error) => error is IOException or UnauthorizedAccessException
        or InvalidOperationException or ArgumentException or TimeoutException or OperationCanceledException;
}
