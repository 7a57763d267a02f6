namespace TestBench.Records.Runs;

/// <summary>The extremes of a column in one bucket of time; NaN when no value in it is known.</summary>
/// <param name="Time">The middle of the bucket.</param>
/// <param name="HasUnknown">At least one value in the bucket is not known.</param>
public readonly record struct EnvelopePoint(TimeSpan Time, float Min, float Max, bool HasUnknown);
