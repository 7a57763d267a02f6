namespace TestBench.Bms.Adapters;

/// <summary>How an adapter joins the bus.</summary>
/// <param name="DataBitrate">For CAN FD.</param>
/// <param name="FdTiming">PEAK's bit rate string, in place of both rates.</param>
internal sealed record CanSettings(
    int Bitrate, int? DataBitrate = null, string? FdTiming = null, bool ListenOnly = false)
{
    public bool IsFd => DataBitrate is not null || FdTiming is not null;
}
