using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Works out a shaker's programme, all of which must be known before the run.</summary>
internal sealed class ShakerCompiler(Site site, Step step)
{
    private const double RmsTolerance = 0.01;

    private readonly int errorsBefore = site.Diagnostics.ErrorsReported;

    public ShakeAction? Random(VibrateSection section)
    {
        var rows = site.Table(section.Spectrum, required: 2, QuantityKind.Frequency, QuantityKind.SpectralDensity);
        if (rows is null || step.Duration is null)
        {
            return null;
        }

        if (rows.Any(row => row.Min() <= 0) || step.Duration.Fixed is not { } duration)
        {
            site.Diagnostics.Error(
                section.Place, "a spectrum and its time must be above zero, and known before the run", "check both");
            return null;
        }

        List<SpectrumPoint> spectrum = [.. rows.Select(row => new SpectrumPoint(row[0], row[1]))];
        var program = new RandomProgram(section.Name ?? "vibration", Axis(section), spectrum, duration);
        if (section.Rms is { } written && Number(written, QuantityKind.Acceleration) is var rms
            && Math.Abs(program.Level - rms) > RmsTolerance * rms)
        {
            site.Diagnostics.Error(
                written.Place,
                $"the spectrum comes to {new Quantity(program.Level, QuantityKind.Acceleration)} RMS, "
                    + $"not {new Quantity(rms, QuantityKind.Acceleration)}",
                "check the table, or change the RMS with it");
        }

        return Action(program);
    }

    public ShakeAction? Sine(SweepSection section)
    {
        var program = new SineProgram(
            section.Name ?? "vibration",
            Axis(section),
            Number(section.From, QuantityKind.Frequency),
            Number(section.To, QuantityKind.Frequency),
            Number(section.SweepTime, QuantityKind.Time),
            site.Count(section.Sweeps) ?? 0,
            Number(section.LowLevel, QuantityKind.Acceleration),
            Number(section.Displacement, QuantityKind.Length),
            Number(section.TopLevel, QuantityKind.Acceleration));
        if (program.From >= program.To)
        {
            site.Diagnostics.Error(section.To.Place, "'to' is not above 'from'", "write the lower frequency first");
        }

        step.Duration = new Constant(program.Sweeps * program.SweepTime);
        return Action(program);
    }

    public ShakeAction? Shock(ShockSection section) => Action(new ShockProgram(
        section.Name ?? "shock",
        Axis(section),
        Number(section.Peak, QuantityKind.Acceleration),
        Number(section.PulseDuration, QuantityKind.Time),
        site.Count(section.Pulses) ?? 0));

    private string Axis(ShakerSection section) => site.Text(new LocalText(section.Axis), section.Place).En;

    private double Number(Scalar written, QuantityKind kind) =>
        site.FixedPositive(written, kind) ?? double.NaN;

    private ShakeAction? Action(ShakerProgram program) =>
        site.Diagnostics.ErrorsReported == errorsBefore ? new ShakeAction(program) : null;
}
