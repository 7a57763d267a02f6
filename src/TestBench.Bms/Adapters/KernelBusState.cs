using TestBench.Bms.Ports;
using TestBench.Core.Roles;

namespace TestBench.Bms.Adapters;

/// <summary>Follows the error frames of Linux's CAN drivers, which SocketCAN and socketcand both pass on.</summary>
internal sealed class KernelBusState(Inbox<CanFrame> inbox)
{
    public const uint ErrorsOfInterest = Controller | BusOff | Restarted;

    private const uint Controller = 0x04;
    private const uint BusOff = 0x40;
    private const uint Restarted = 0x100;
    private const byte ReceiveOverflow = 0x01;

    private bool isOff;

    public void TakeFrame(in CanFrame frame)
    {
        Set(isOff: false);
        inbox.Add(new ReadOnlySpan<CanFrame>(in frame));
    }

    /// <remarks>Missing acknowledgements and the error-passive state are what a silent BMS looks like.</remarks>
    public void TakeError(uint errorClass, ReadOnlySpan<byte> details)
    {
        if ((errorClass & Controller) != 0 && details.Length > 1 && (details[1] & ReceiveOverflow) != 0)
        {
            inbox.Report(BusFaults.Overrun);
        }

        if ((errorClass & (BusOff | Restarted)) != 0)
        {
            Set(isOff: (errorClass & Restarted) == 0);
        }
    }

    private void Set(bool isOff)
    {
        if (this.isOff != isOff)
        {
            this.isOff = isOff;
            inbox.SetFault(isOff ? BusFaults.BusOff : null);
        }
    }
}
