namespace TestBench.Core.Channels;

/// <summary>
/// Whether the current that was asked for flows and, if not, who stopped it. Records store the numbers.
/// </summary>
public enum Flow
{
    Idle = 0,
    Starting = 1,
    Flowing = 2,

    /// <summary>The current fell away at the instrument's voltage limit.</summary>
    Tapered = 3,

    /// <summary>It flowed, the instrument still drives, and there is evidence that the pack opened.</summary>
    PackInterrupted = 4,

    /// <summary>The pack was open before any current was seen.</summary>
    PackRefused = 5,
    InstrumentStopped = 6,

    /// <summary>It flowed and stopped, with no evidence that the pack did it.</summary>
    LeadOff = 7,
    NeverFlowed = 8,
}
