namespace TestBench.Procedures.Plans;

/// <summary>The ways in which a step ends other than by a condition of its own. Records store these names.</summary>
public static class Endings
{
    public const string Done = "done";
    public const string Elapsed = "elapsed";
    public const string Yes = "yes";
    public const string No = "no";

    // A step that ends in any of the following ways was cut short: what it requires at its end is not judged.
    public const string Stopped = "stopped";
    public const string Timeout = "timeout";
    public const string PackInterrupted = "pack_interrupted";
    public const string PackRefused = "pack_refused";
    public const string InstrumentStopped = "instrument_stopped";
    public const string InstrumentFailed = "instrument_failed";
    public const string LeadOff = "lead_off";
    public const string NeverFlowed = "never_flowed";
    public const string Tapered = "tapered";
    public const string WrongCurrent = "wrong_current";
    public const string NoReading = "no_reading";
    public const string BmsSilent = "bms_silent";
    public const string Declined = "declined";
    public const string Unknown = "unknown";

    internal static IReadOnlyList<string> Usual { get; } = [Done, Elapsed];
}
