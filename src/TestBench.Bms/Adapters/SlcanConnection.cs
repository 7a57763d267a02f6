using System.Diagnostics;
using System.Text;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Bms.Ports;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Adapters;

/// <summary>
/// An adapter that speaks Lawicel's SLCAN. Some clones answer no command, so silence refuses nothing; but until an
/// adapter has been heard, or once one that answered no longer does, the link is not sound.
/// </summary>
internal sealed class SlcanConnection : ICanConnection
{
    private const byte Refusal = 7;
    private const uint LostFrames = 0x01 | 0x08;
    private const int TimeStampDigits = 4;
    private const int MostUnanswered = 3;

    private static readonly TimeSpan AnswerTime = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan StatusInterval = TimeSpan.FromSeconds(1);

    private readonly IByteChannel channel;
    private readonly TextSplitter lines;
    private readonly CanSettings settings;
    private readonly Inbox<CanFrame> inbox;
    private readonly IClock clock;
    private readonly Lock writing = new();
    private TimeSpan askAt;
    private int unanswered;
    private bool isAnswering;
    private bool wasHeard;
    private bool isPastFirstLine;
    private bool? lastAnswer;

    public SlcanConnection(IByteChannel channel, CanSettings settings, Inbox<CanFrame> inbox, IClock clock)
    {
        (this.channel, this.settings, this.inbox, this.clock) = (channel, settings, inbox, clock);
        lines = new TextSplitter(channel, [(byte)'\r', Refusal]);
        try
        {
            SetUp();
        }
        catch
        {
            channel.Dispose();
            throw;
        }
    }

    public static IReadOnlyList<int> Bitrates { get; } =
        [10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000, 83_333];

    public static IReadOnlyList<int> DataBitrates { get; } = [2_000_000, 5_000_000];

    public bool Poll(TimeSpan wait)
    {
        if (clock.Now >= askAt)
        {
            AskForStatus();
        }

        return Listen(wait);
    }

    public void Send(in CanFrame frame)
    {
        var letter = frame.IsFd ? 'b' : 't';
        var code = FrameLengths.CodeOf(frame.Data.Length);
        Write($"{(frame.IsExtended ? char.ToUpperInvariant(letter) : letter)}{FrameText.IdOf(frame)}{code:X}"
            + Convert.ToHexString(frame.Data));
    }

    public void Dispose()
    {
        try
        {
            Write("C");
        }
        catch (PortException)
        {
            // It is gone, so it is off the bus already.
        }

        channel.Dispose();
    }

    private void SetUp()
    {
        // The empty line ends whatever the adapter holds of an earlier command. Closing a closed channel is refused.
        Write("\rC");
        ListenWhile(() => true);
        Command($"S{Bitrates.ToList().IndexOf(settings.Bitrate)}", $"the bit rate {settings.Bitrate}");
        if (settings.DataBitrate is { } data)
        {
            Command($"Y{data / 1_000_000}", $"the CAN FD bit rate {data}");
        }

        Command(settings.ListenOnly ? "L" : "O", settings.ListenOnly ? "to listen only" : "to open the bus");
    }

    private void Command(string command, string what)
    {
        lastAnswer = null;
        Write(command);
        ListenWhile(() => lastAnswer is null);
        if (lastAnswer == false)
        {
            throw new PortException(
                $"refuses {what}", "check in its manual that it can, or unplug it and plug it in again");
        }
    }

    private void ListenWhile(Func<bool> condition)
    {
        var start = Stopwatch.GetTimestamp();
        while (condition() && AnswerTime - Stopwatch.GetElapsedTime(start) is { Ticks: > 0 } left)
        {
            Listen(left);
        }
    }

    private void AskForStatus()
    {
        if (!wasHeard)
        {
            inbox.SetFault("has sent nothing, and may not be an SLCAN adapter");
        }

        if (++unanswered > MostUnanswered && clock.IsRealTime)
        {
            unanswered = isAnswering ? throw new PortException("has stopped answering") : 0;
            if (!wasHeard)
            {
                // A board that restarts when its port is opened has missed the first set-up.
                SetUp();
            }
        }

        Write("F");
        askAt = clock.Now + StatusInterval;
    }

    private bool Listen(TimeSpan wait)
    {
        var hasCome = lines.Fill(wait);
        if (channel.TakeOverrun())
        {
            inbox.Report(BusFaults.Overrun);
            lines.Discard();
        }

        while (lines.TryNext(out var line))
        {
            if (Take(line.TrimStart((byte)'\n')))
            {
                unanswered = 0;
                if (!wasHeard)
                {
                    wasHeard = true;
                    inbox.SetFault(null);
                }
            }

            isPastFirstLine = true;
        }

        return hasCome;
    }

    /// <returns>Whether the line is SLCAN.</returns>
    private bool Take(ReadOnlySpan<byte> line)
    {
        switch ((char)line[0])
        {
            case '\r' or (char)Refusal:
                lastAnswer = line[0] != Refusal;
                return true;
            case 'F' when line.Length == 4 && FrameText.TryReadNumber(line[1..^1], out var flags):
                if ((flags & LostFrames) != 0)
                {
                    inbox.Report(BusFaults.Overrun);
                }

                return isAnswering = true;
            case 't' or 'T' or 'x' or 'd' or 'D' or 'b' or 'B' when TryReadFrame(line[..^1], out var frame):
                inbox.Add(new ReadOnlySpan<CanFrame>(in frame));
                return true;
            case 't' or 'T' when isPastFirstLine && wasHeard:
                inbox.Report(BusFaults.Unreadable);
                return false;
            default:
                // The acknowledgement of a frame that was sent, or a remote frame.
                return line is [(byte)'z' or (byte)'Z', _]
                    or [(byte)'r' or (byte)'R', >= (byte)'0' and <= (byte)'9', ..];
        }
    }

    private bool TryReadFrame(ReadOnlySpan<byte> line, out CanFrame frame)
    {
        frame = default;
        var (isExtended, isFd) = ((char)line[0] is 'T' or 'x' or 'D' or 'B', (char)line[0] is 'd' or 'D' or 'b' or 'B');
        var start = isExtended ? 10 : 5;
        if (line.Length < start
            || !FrameText.TryReadNumber(line[1..(start - 1)], out var id)
            || !FrameKeys.IsValid(id, isExtended)
            || FrameText.Digit(line[start - 1]) is not (>= 0 and var code))
        {
            return false;
        }

        Span<byte> data = stackalloc byte[FrameLengths.OfCode(code, isFd)];
        if (line.Length - start - 2 * data.Length is not (0 or TimeStampDigits)
            || FrameText.ReadBytes(line.Slice(start, 2 * data.Length), data) != data.Length)
        {
            return false;
        }

        frame = new CanFrame(clock.Now, id, isExtended, data, isFd);
        return true;
    }

    private void Write(string command)
    {
        lock (writing)
        {
            channel.Write(Encoding.ASCII.GetBytes(command + "\r"));
        }
    }
}
