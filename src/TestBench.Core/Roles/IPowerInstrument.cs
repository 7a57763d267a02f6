namespace TestBench.Core.Roles;

/// <summary>A charger or a load. A bidirectional supply gives one object for each.</summary>
public interface IPowerInstrument : IInstrument
{
    /// <summary>Sets the levels, reads them back and switches on.</summary>
    void Start(PowerCommand command);

    /// <summary>Switches off. Harmless when off already.</summary>
    void Stop();

    PowerReading Read();
}

/// <summary>All values are magnitudes in SI units.</summary>
/// <param name="Current">The current to hold; under constant power, the most that may flow.</param>
/// <param name="Voltage">A charger's ceiling; a load's floor, where 0 puts its own cut-off out of the way.</param>
/// <param name="Power">The power to hold, for a constant-power discharge.</param>
public sealed record PowerCommand(double Current, double Voltage, double? Power = null)
{
    /// <summary>
    /// Where the instrument's own voltage trip is armed, beyond <see cref="Voltage"/>: over-voltage for a charger,
    /// under-voltage for a load. It acts if the bench's process dies.
    /// </summary>
    public double? TripVoltage { get; init; }
}

/// <summary>
/// What the instrument sees at its own terminals. Positive current charges the pack; NaN is no reading.
/// </summary>
/// <param name="Fault">Why the instrument tripped, if it says.</param>
public readonly record struct PowerReading(OutputState State, double Voltage, double Current, string? Fault = null)
{
    /// <summary>
    /// A person runs it and has not confirmed that it is off, so closing its contactor could let an old setting flow.
    /// </summary>
    public bool MayStillRun { get; init; }
}
