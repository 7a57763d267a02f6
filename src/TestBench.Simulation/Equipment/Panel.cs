using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>
/// What the instruments share: the time, the seed, and the way to tell the world that one was switched.
/// </summary>
internal sealed record Panel(Timeline Timeline, int Seed, int LateReplies, Action Changed);
