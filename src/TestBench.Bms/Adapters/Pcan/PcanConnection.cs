using System.Buffers.Binary;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Bms.Ports;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Adapters.Pcan;

/// <summary>
/// An open channel of a PEAK adapter. Bus-off counts as losing it, since reopening is what ends that.
/// </summary>
internal sealed class PcanConnection : ICanConnection
{
    private const int MostReadsPerPoll = 4096;
    private const PcanStatus Overruns = PcanStatus.Overrun | PcanStatus.ReceiveQueueOverrun;

    // A frame that nobody acknowledges raises the error counters and fills the queue: that is a silent BMS.
    private const PcanStatus Harmless = PcanStatus.ReceiveQueueEmpty | PcanStatus.Caution | PcanStatus.IllegalData
        | PcanStatus.BusLight | PcanStatus.BusHeavy | PcanStatus.BusPassive
        | PcanStatus.TransmitBufferFull | PcanStatus.TransmitQueueFull;

    private const PcanMessageType NoData =
        PcanMessageType.RemoteRequest | PcanMessageType.Echo | PcanMessageType.Error | PcanMessageType.Status;

    // The driver queues 32,768 frames and stamps them itself, so a nap loses neither frames nor their times.
    private static readonly TimeSpan Nap = TimeSpan.FromMilliseconds(2);

    private readonly IPcanApi api;
    private readonly ushort channel;
    private readonly Inbox<CanFrame> inbox;
    private readonly IClock clock;
    private readonly DeviceClock stamps;

    public PcanConnection(IPcanApi api, ushort channel, CanSettings settings, Inbox<CanFrame> inbox, IClock clock)
    {
        (this.api, this.channel, this.inbox, this.clock) = (api, channel, inbox, clock);
        stamps = new DeviceClock(clock.Now);

        // Set before opening, so that not one frame is acknowledged.
        if (settings.ListenOnly
            && api.SetValue(channel, PcanParameter.ListenOnly, 1) is not PcanStatus.OK and var refusal)
        {
            throw new PortException($"cannot listen only ({TextOf(refusal)})", "check that it is plugged in and free");
        }

        var timing =
            settings.FdTiming ?? (settings.DataBitrate is { } data ? PcanCodes.FdTiming(settings.Bitrate, data) : null);
        var status = timing is null
            ? api.Initialize(channel, PcanCodes.Bitrates[settings.Bitrate])
            : api.Initialize(channel, timing);
        if (status != PcanStatus.OK)
        {
            throw Refusal(status);
        }

        // On by default; a library that does not know the parameter sends them anyway.
        api.SetValue(channel, PcanParameter.AllowStatusFrames, 1);
    }

    public bool Poll(TimeSpan wait)
    {
        for (var reads = 0; reads < MostReadsPerPoll; reads++)
        {
            var askedAt = clock.Now;
            var status = api.Read(channel, out var message, out var microseconds);
            Check(status);
            var isEmpty = status.HasFlag(PcanStatus.ReceiveQueueEmpty)
                || (status != PcanStatus.IllegalData && message is { Type: PcanMessageType.Status, Dlc: 0 });
            if (isEmpty)
            {
                stamps.QueueWasEmptyAt(askedAt);

                // An unplugged adapter may leave reads saying only that the queue is empty.
                Check(api.GetStatus(channel) & ~Overruns);
                Thread.Sleep(wait < Nap ? wait : Nap);
                return false;
            }

            if (!status.HasFlag(PcanStatus.IllegalData))
            {
                Take(message, microseconds);
            }
        }

        return true;
    }

    public void Send(in CanFrame frame)
    {
        var message = new PcanMessage
        {
            Id = frame.Id,
            Type = (frame.IsExtended ? PcanMessageType.Extended : PcanMessageType.Standard)
                | (frame.IsFd ? PcanMessageType.FlexibleDataRate | PcanMessageType.BitRateSwitch : 0),
            Dlc = (byte)FrameLengths.CodeOf(frame.Data.Length),
        };
        frame.Data.CopyTo(message.Data);
        Check(api.Write(channel, message));
    }

    public void Dispose() => api.Uninitialize(channel);

    private void Take(in PcanMessage message, ulong microseconds)
    {
        ReadOnlySpan<byte> data = message.Data;
        if (message.Type.HasFlag(PcanMessageType.Status))
        {
            Check((PcanStatus)BinaryPrimitives.ReadUInt32BigEndian(data));
        }

        if ((message.Type & NoData) != 0)
        {
            return;
        }

        var (isExtended, isFd) =
            (message.Type.HasFlag(PcanMessageType.Extended), message.Type.HasFlag(PcanMessageType.FlexibleDataRate));
        if (!FrameKeys.IsValid(message.Id, isExtended))
        {
            throw new PortException(
                "gives impossible IDs, as a library with other structures does", "update the library");
        }

        var time = stamps.TimeOf(microseconds, clock.Now);
        inbox.Add([new CanFrame(time, message.Id, isExtended, data[..FrameLengths.OfCode(message.Dlc, isFd)], isFd)]);
    }

    private void Check(PcanStatus status)
    {
        if ((status & Overruns) != 0)
        {
            inbox.Report(BusFaults.Overrun);
        }

        if ((status & ~(Harmless | Overruns)) != 0)
        {
            throw new PortException(
                status.HasFlag(PcanStatus.BusOff) ? BusFaults.BusOff : $"is lost ({TextOf(status)})");
        }
    }

    private PortException Refusal(PcanStatus status)
    {
        // "Caution" is a channel that another program holds, which was joined at that program's bit rate.
        if (status == PcanStatus.Caution)
        {
            api.Uninitialize(channel);
        }

        var isTaken = status == PcanStatus.Caution
            || (status & PcanStatus.HandleMask) is PcanStatus.HardwareInUse or PcanStatus.NetInUse;
        return new PortException(
            $"cannot be opened ({TextOf(status)})",
            isTaken ? "close the other program that uses it, such as PCAN-View"
            : status.HasFlag(PcanStatus.NoDriver) ? "install PEAK's device driver"
            : (status & PcanStatus.HandleMask) != 0 ? "plug it in, or write the 'channel' that it has"
            : "check the bit rates, and that the adapter can do CAN FD if a data bit rate is given");
    }

    private string TextOf(PcanStatus status) =>
        api.GetErrorText(status, out var text) == PcanStatus.OK && text.Length > 0
            ? text.TrimEnd('.')
            : $"status 0x{(uint)status:X}";
}
