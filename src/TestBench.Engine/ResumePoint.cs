using TestBench.Procedures.Tracking;

namespace TestBench.Engine;

/// <summary>Where an interrupted run stood, from its record alone.</summary>
/// <param name="Test">The first test that has not ended.</param>
/// <param name="Tracker">That test so far; null if it had not started.</param>
/// <param name="LastRow">The last row before the gap; empty if there is none.</param>
/// <param name="EndedAt">The run time at which the record ends.</param>
/// <param name="Gap">How long ago that was.</param>
public sealed record ResumePoint(int Test, Tracker? Tracker, float[] LastRow, TimeSpan EndedAt, TimeSpan Gap);
