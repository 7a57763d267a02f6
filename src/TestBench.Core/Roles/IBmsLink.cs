namespace TestBench.Core.Roles;

/// <summary>What the pack's BMS says. Reading never blocks: a real link listens on a thread of its own.</summary>
public interface IBmsLink : IInstrument
{
    BmsLayout Layout { get; }

    /// <summary>How many torn lines and boot messages a serial link has passed over.</summary>
    long SkippedLines => 0;

    /// <summary>
    /// Takes in what has arrived, sends any periodic frames that are due, and gives the present values. The object
    /// returned is the link's own and changes at the next call.
    /// </summary>
    BmsReading Read(TimeSpan now);

    /// <summary>The raw frames of the last seconds, timed on the bench's clock. Empty for a serial link.</summary>
    IReadOnlyList<CanFrame> RecentFrames(TimeSpan since);
}
