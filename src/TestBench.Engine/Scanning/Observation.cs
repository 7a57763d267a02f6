using TestBench.Core.Roles;

namespace TestBench.Engine.Scanning;

/// <summary>What the bench and the BMS show at one scan.</summary>
/// <param name="IsNew">The voltage was read since the scan before.</param>
/// <param name="BmsSaysOpen">By its contactor signal or, if it has none, by an alarm.</param>
internal readonly record struct Observation(double Terminal, double Current, bool IsNew, bool BmsSaysOpen);

/// <summary>What a charger, load or shorting switch is doing.</summary>
/// <param name="Direction">1 for a charge, -1 for a discharge.</param>
/// <param name="Expected">The size of the current that should flow.</param>
/// <param name="Limit">The charger's ceiling or the load's floor.</param>
/// <param name="OwnVoltage">What the instrument reads at its own terminals.</param>
internal readonly record struct Drive(
    int Direction, OutputState State, bool IsStarted, double Expected, double Limit, double OwnVoltage, bool IsShort);
