using System.Diagnostics;
using System.Text;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Bms.Logs;
using TestBench.Bms.Ports;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Adapters;

/// <summary>
/// socketcand in raw mode. Frames are timed as they arrive, since the server's clock may be set at any time.
/// </summary>
internal sealed class SocketcandConnection : ICanConnection
{
    public const int DefaultPort = 29536;

    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(5);

    private readonly IByteChannel channel;
    private readonly TextSplitter messages;
    private readonly Inbox<CanFrame> inbox;
    private readonly IClock clock;
    private readonly KernelBusState bus;

    public SocketcandConnection(IByteChannel channel, string busName, Inbox<CanFrame> inbox, IClock clock)
    {
        (this.channel, this.inbox, this.clock) = (channel, inbox, clock);
        (messages, bus) = (new TextSplitter(channel, ">"u8), new KernelBusState(inbox));
        try
        {
            Expect("hi"u8, new("does not greet as socketcand does", "check the address and its port"));
            channel.Write(Encoding.ASCII.GetBytes($"< open {busName} >"));
            Expect("ok"u8, new($"does not open the bus {busName}", "write as 'channel' one that the server offers"));
            channel.Write("< rawmode >"u8);
            Expect("ok"u8, new("refuses raw mode", "check that it is socketcand"));
        }
        catch
        {
            channel.Dispose();
            throw;
        }
    }

    public bool Poll(TimeSpan wait)
    {
        // Frames may have come in one piece with the last answer.
        TakeMessages();
        var hasCome = messages.Fill(wait);
        TakeMessages();
        return hasCome;
    }

    public void Send(in CanFrame frame)
    {
        var bytes = string.Concat(frame.Data.ToArray().Select(value => $"{value:X2} "));
        channel.Write(Encoding.ASCII.GetBytes($"< send {FrameText.IdOf(frame)} {frame.Data.Length} {bytes}>"));
    }

    public void Dispose() => channel.Dispose();

    private static LineWords WordsOf(ReadOnlySpan<byte> message) =>
        new(message[(message.LastIndexOf((byte)'<') + 1)..^1]);

    private void Expect(ReadOnlySpan<byte> answer, PortException otherwise)
    {
        var start = Stopwatch.GetTimestamp();
        ReadOnlySpan<byte> message;
        while (!messages.TryNext(out message))
        {
            try
            {
                var left = AnswerTime - Stopwatch.GetElapsedTime(start);
                _ = left > TimeSpan.Zero ? messages.Fill(left) : throw otherwise;
            }
            catch (PortException)
            {
                throw otherwise;
            }
        }

        if (!WordsOf(message).Next().SequenceEqual(answer))
        {
            throw otherwise;
        }
    }

    private void TakeMessages()
    {
        while (messages.TryNext(out var message))
        {
            var words = WordsOf(message);
            var kind = words.Next();
            if (kind.SequenceEqual("frame"u8))
            {
                TakeFrame(words);
            }
            else if (kind.SequenceEqual("error"u8) && FrameText.TryReadNumber(words.Next(), out var errorClass))
            {
                bus.TakeError(errorClass, details: []);
            }
        }
    }

    private void TakeFrame(LineWords words)
    {
        Span<byte> data = stackalloc byte[CanFrame.MaxLength];
        var idText = words.Next();
        var isSound = LineWords.TryReadTime(words.Next(), TimeSpan.TicksPerSecond, out _);
        var length = 0;

        // Older servers put a space after each byte.
        for (var word = words.Next(); isSound && !word.IsEmpty; word = words.Next())
        {
            var count = FrameText.ReadBytes(word, data[length..]);
            (isSound, length) = (count >= 0, length + count);
        }

        if (isSound && FrameText.TryReadNumber(idText, out var id) && FrameKeys.IsValid(id, idText.Length == 8))
        {
            bus.TakeFrame(new CanFrame(clock.Now, id, idText.Length == 8, data[..length]));
        }
        else
        {
            inbox.Report(BusFaults.Unreadable);
        }
    }
}
