using TestBench.Core.Quantities;

namespace TestBench.Core.Roles;

/// <summary>What a shaker is to do, in SI units.</summary>
/// <param name="Name">By this name a rig file finds the profile prepared on the controller.</param>
/// <param name="Axis">The axis or face, as the procedure names it.</param>
public abstract record ShakerProgram(string Name, string Axis)
{
    /// <summary>The highest level that the programme asks for: RMS if random, else peak.</summary>
    public abstract double Level { get; }

    /// <summary>Everything that a person needs to set it up.</summary>
    public LocalText Describe() => LocalText.Compose(language =>
        $"{Kind.In(language)} {Axis}: {Detail((value, kind) => new Quantity(value, kind).ToString(language))}");

    /// <summary>What it is, in words that its axis follows.</summary>
    private protected abstract LocalText Kind { get; }

    private protected abstract string Detail(Func<double, QuantityKind, string> show);
}

public readonly record struct SpectrumPoint(double Frequency, double Density);

/// <summary>Random vibration, with straight lines on log-log axes between the points. Runs until stopped.</summary>
public sealed record RandomProgram(string Name, string Axis, IReadOnlyList<SpectrumPoint> Spectrum, double Duration)
    : ShakerProgram(Name, Axis)
{
    public override double Level => Math.Sqrt(Spectrum.Zip(Spectrum.Skip(1), Area).Sum());

    private protected override LocalText Kind => new("random vibration on axis", "getaran acak pada sumbu");

    private protected override string Detail(Func<double, QuantityKind, string> show)
    {
        var points = string.Join("; ", Spectrum.Select(point =>
            $"{show(point.Frequency, QuantityKind.Frequency)}: {show(point.Density, QuantityKind.Number)}"));
        return $"{show(Duration, QuantityKind.Time)}, {show(Level, QuantityKind.Acceleration)} RMS, "
            + $"PSD (m/s²)²/Hz {points}";
    }

    private static double Area(SpectrumPoint low, SpectrumPoint high)
    {
        var span = Math.Log(high.Frequency / low.Frequency);
        var exponent = 1 + Math.Log(high.Density / low.Density) / span;
        var growth = Math.Abs(exponent) < 1e-9 ? span : (Math.Exp(exponent * span) - 1) / exponent;
        return low.Density * low.Frequency * growth;
    }
}

/// <summary>
/// A logarithmic sweep up and down again: a low level, then a constant peak displacement, then the top level.
/// Runs until stopped.
/// </summary>
public sealed record SineProgram(
    string Name,
    string Axis,
    double From,
    double To,
    double SweepTime,
    int Sweeps,
    double LowLevel,
    double Displacement,
    double TopLevel) : ShakerProgram(Name, Axis)
{
    public override double Level => TopLevel;

    public double FrequencyAt(double seconds) =>
        From * Math.Pow(To / From, 1 - Math.Abs(2 * (seconds % SweepTime) / SweepTime - 1));

    public double LevelAt(double frequency) =>
        Math.Min(TopLevel, Math.Max(LowLevel, Displacement * Math.Pow(2 * Math.PI * frequency, 2)));

    private protected override LocalText Kind =>
        new("logarithmic sine sweep on axis", "sapuan sinus logaritmik pada sumbu");

    private protected override string Detail(Func<double, QuantityKind, string> show)
    {
        var (from, to) = (show(From, QuantityKind.Frequency), show(To, QuantityKind.Frequency));
        return $"{from} – {to} – {from}, {Sweeps} × {show(SweepTime, QuantityKind.Time)}, "
            + $"{show(LowLevel, QuantityKind.Acceleration)} / {show(Displacement, QuantityKind.Length)} / "
            + show(TopLevel, QuantityKind.Acceleration);
    }
}

/// <summary>Half-sine pulses. The shaker reports <see cref="OutputState.Finished"/> after the last.</summary>
public sealed record ShockProgram(string Name, string Axis, double Peak, double PulseDuration, int Pulses)
    : ShakerProgram(Name, Axis)
{
    public override double Level => Peak;

    private protected override LocalText Kind => new("half-sine shocks on face", "kejut setengah sinus pada sisi");

    private protected override string Detail(Func<double, QuantityKind, string> show) =>
        $"{Pulses} × {show(Peak, QuantityKind.Acceleration)}, {show(PulseDuration, QuantityKind.Time)}";
}
