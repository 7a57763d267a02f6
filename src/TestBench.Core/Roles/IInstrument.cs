namespace TestBench.Core.Roles;

/// <summary>
/// Something that fills a role on the bench. Calls block for at most the driver's time-out and throw
/// <see cref="InstrumentException"/> when they fail; a later call reconnects by itself. The engine calls each role from
/// one thread of its own, so roles that share a connection must lock it. No driver talks unless it is called: any
/// traffic feeds an instrument's watchdog, and only a healthy scan loop may do that.
/// </summary>
public interface IInstrument
{
    /// <summary>Its name in the rig file, for messages.</summary>
    string Name { get; }
}

/// <summary>An instrument did not answer, refused a command or did not take a setting.</summary>
public sealed class InstrumentException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>What an output is doing, as read back from the instrument.</summary>
public enum OutputState
{
    Off,

    /// <summary>Asked for, but a person has yet to confirm it or the instrument is still starting.</summary>
    Pending,

    On,

    /// <summary>Switched off by the instrument itself: a protection, an abort or its watchdog.</summary>
    Tripped,

    /// <summary>A programme that ends by itself, such as a count of shocks, is complete.</summary>
    Finished,
}
