namespace TestBench.Bms.Adapters;

/// <summary>How every adapter words the same fault, after its name.</summary>
internal static class BusFaults
{
    public const string Overrun = "lost frames in an overrun";
    public const string Unreadable = "sent a frame that cannot be read";
    public const string BusOff = "went bus-off, which points to the bit rate, the wiring or the terminators";
}
