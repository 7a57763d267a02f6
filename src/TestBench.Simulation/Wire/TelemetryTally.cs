namespace TestBench.Simulation.Wire;

/// <param name="Sent">The BMS's frames or lines that were put on the wire so far.</param>
/// <param name="IsHeard">Somebody listens, and the adapter is plugged in.</param>
public readonly record struct TelemetryTally(long Sent, bool IsHeard);
