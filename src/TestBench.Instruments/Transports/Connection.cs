using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Ports;

namespace TestBench.Instruments.Transports;

/// <summary>
/// The bytes to and from one address: paced, timed, and connected again after any fault. Callers hold
/// <see cref="Gate"/> for the whole of an exchange.
/// </summary>
/// <param name="pause">The least time between two messages.</param>
internal sealed class Connection(Peer peer, Func<IByteChannel> open, TimeSpan pause) : IDisposable
{
    private const int FewReads = 4;

    private readonly byte[] buffer = new byte[16 * 1024];
    private IByteChannel? link;
    private int next;
    private int end;
    private TimeSpan lastTraffic = -TimeSpan.FromDays(1);
    private int pausesOwed;
    private Deadline reply;
    private bool hadLastLook;
    private bool isDisposed;

    public Peer Peer => peer;

    public Lock Gate { get; } = new();

    /// <summary>Changes with every new connection, after which nothing is known of the instrument's state.</summary>
    public int Generation { get; private set; }

    public bool IsConnected => link is not null;

    /// <summary>Connects, unless there is a connection that the other end has not closed.</summary>
    /// <returns>Whether bytes that nobody waited for were thrown away.</returns>
    public bool Prepare()
    {
        var hadStrayBytes = false;
        try
        {
            hadStrayBytes = link is not null && Drain(link, TimeSpan.Zero);
        }
        catch (IOException)
        {
            // Some instruments close a socket that was idle for a few seconds.
            Close();
        }

        if (link is null)
        {
            Open();
        }

        return hadStrayBytes;
    }

    /// <param name="pauses">How many pauses the instrument needs after this message.</param>
    public void Send(ReadOnlySpan<byte> message, int pauses = 1)
    {
        if (peer.Clock.IsRealTime && pause > TimeSpan.Zero)
        {
            peer.Clock.WaitUntil(lastTraffic + pause * pausesOwed, CancellationToken.None);
        }

        try
        {
            Link().Write(message);
        }
        catch (IOException error)
        {
            throw Fail(Describe(error), error);
        }

        (lastTraffic, pausesOwed) = (peer.Clock.Now, pauses);
        (reply, hadLastLook) = (new Deadline(peer.Timeout), false);
    }

    /// <summary>The next byte of the reply, all of which must come within one time-out of the request.</summary>
    /// <returns>False when the time is up.</returns>
    public bool TryRead(out byte value)
    {
        var hasByte = next < end || Fill();
        value = hasByte ? buffer[next++] : default;
        return hasByte;
    }

    /// <param name="request">What is being answered, for the message.</param>
    public void Read(Span<byte> into, string request)
    {
        foreach (ref var value in into)
        {
            if (!TryRead(out value))
            {
                throw Silence(request);
            }
        }
    }

    /// <summary>Passes over the next byte if it is this one and has come already.</summary>
    public void Skip(byte expected) => next += next < end && buffer[next] == expected ? 1 : 0;

    /// <summary>Throws bytes away until the line has been quiet for a while.</summary>
    public void AwaitQuiet(TimeSpan quiet)
    {
        try
        {
            Drain(Link(), quiet);
        }
        catch (IOException error)
        {
            throw Fail(Describe(error), error);
        }
    }

    public InstrumentException Silence(string request) =>
        Fail($"no reply to {request} within {new Quantity(peer.Timeout.TotalSeconds, QuantityKind.Time)}");

    /// <summary>
    /// Hangs up, since what comes next on this connection could be taken for the reply to something else.
    /// </summary>
    public InstrumentException Fail(string problem, Exception? cause = null)
    {
        Close();
        return peer.Fault(problem, cause);
    }

    public void Dispose()
    {
        lock (Gate)
        {
            isDisposed = true;
            Close();
        }
    }

    private string Describe(IOException error) => error is not PortException ? error.Message
        : peer.Address is SerialAddress ? $"the port {error.Message}"
        : $"it {error.Message}";

    private IByteChannel Link() => link ?? throw new IOException("the connection was lost");

    private void Open()
    {
        try
        {
            link = isDisposed ? throw new IOException("the rig was closed") : open();
            Generation++;
        }
        catch (IOException error)
        {
            throw peer.Fault(Describe(error), error);
        }
    }

    private bool Fill()
    {
        try
        {
            // One look is taken even when the time is up: it may be this process that was held up, not the instrument.
            (next, end) = (0, 0);
            while (end == 0 && !hadLastLook)
            {
                hadLastLook = reply.HasPassed;
                end = Link().Read(buffer, reply.Left);
            }
        }
        catch (IOException error)
        {
            throw Fail(Describe(error), error);
        }

        lastTraffic = peer.Clock.Now;
        return end > 0;
    }

    private bool Drain(IByteChannel from, TimeSpan quiet)
    {
        // On a slow line, the LF of a CR LF comes after its reply was taken.
        var (found, limit, reads) = (next < end, new Deadline(peer.Timeout + quiet), 0);
        (next, end) = (0, 0);
        while (from.Read(buffer, quiet) is > 0 and var count)
        {
            found |= buffer.AsSpan(0, count) is not [(byte)'\n'];
            if (++reads > FewReads && limit.HasPassed)
            {
                throw new IOException("it does not stop sending");
            }
        }

        return found;
    }

    private void Close()
    {
        link?.Dispose();
        (link, next, end) = (null, 0, 0);
    }
}
