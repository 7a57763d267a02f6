namespace TestBench.Simulation.Wire.Fronts;

/// <summary>One input of the oscilloscope: an 8-bit converter across the screen's eight divisions.</summary>
internal sealed record ScopeChannel
{
    public const int Middle = 128;

    public bool IsShown { get; init; }

    public double VoltsPerDivision { get; init; } = 5;

    /// <summary>The volts at the centre of the screen.</summary>
    public double Offset { get; init; }

    /// <summary>What the volts at the socket are multiplied by. The factory assumes a 10:1 probe.</summary>
    public double Probe { get; init; } = 10;

    public double VoltsPerCode => VoltsPerDivision * 8 / 250;

    /// <summary>0 marks a missing sample; 1 and 255 are the rails.</summary>
    public int Digitise(double socketVolts) => double.IsNaN(socketVolts)
        ? 0
        : (int)Math.Clamp(Math.Round((socketVolts * Probe - Offset) / VoltsPerCode) + Middle, 1, 255);
}
