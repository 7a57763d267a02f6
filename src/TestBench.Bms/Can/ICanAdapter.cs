using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>A way onto the BMS's CAN bus. No call blocks, and none throws because the adapter is lost.</summary>
public interface ICanAdapter : IInstrument
{
    /// <summary>
    /// As of the last <see cref="Receive"/>: that the adapter is lost, or dropped frames since the call before. Null
    /// while it is sound, however silent the bus.
    /// </summary>
    string? Fault { get; }

    /// <summary>
    /// The data frames since the last call, timed on the bench's clock. They hold until the next call.
    /// </summary>
    ReadOnlySpan<CanFrame> Receive();

    void Send(in CanFrame frame);
}
