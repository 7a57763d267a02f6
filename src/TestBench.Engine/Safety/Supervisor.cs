using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Engine.Lines;
using TestBench.Engine.Outputs;
using TestBench.Engine.Scanning;
using TestBench.Procedures.Plans;
using static TestBench.Core.Words;

namespace TestBench.Engine.Safety;

/// <summary>
/// Holds the rig's limits and the pack's never-exceed limits at every scan, whatever the procedure says.
/// </summary>
internal sealed class Supervisor
{
    /// <summary>A shaker's controller brings its level down gently.</summary>
    private static readonly TimeSpan LongestRunDown = TimeSpan.FromSeconds(30);

    private readonly Sampler sampler;
    private readonly LiveBench bench;
    private readonly EngineOptions options;
    private readonly Bound[] bounds;
    private readonly RiseMeter rise = new();
    private readonly double strayCurrent;

    /// <summary>
    /// With every source off there is nothing to switch, so a voltage or a BMS's value must last this long. That lets
    /// the terminals of an open pack settle, and lets a criterion see a wrong value before the run ends for it.
    /// </summary>
    private readonly TimeSpan patience;

    private TimeSpan? beyondSince;

    public Supervisor(Sampler sampler, LiveBench bench, EngineOptions options)
    {
        (this.sampler, this.bench, this.options) = (sampler, bench, options);
        bounds = [.. Enum.GetValues<SafetyLimit>().Select(limit => new Bound(limit, limit.Of(options.Pack)))];
        strayCurrent = FlowMonitor.StrayCurrent(options.Pack);
        patience = TimeSpan.FromSeconds(5) + options.StaleAfter;
    }

    /// <summary>The limit as the running steps have it.</summary>
    public double this[SafetyLimit limit] => bounds[(int)limit].Active;

    public void Widen(IReadOnlyList<Step> running) => Array.ForEach(bounds, bound => bound.Widen(running));

    /// <returns>Why the run must end, if it must.</returns>
    public LocalText? Check(TimeSpan now)
    {
        if (bench.IsEmergencyStopPressed)
        {
            return new("The emergency stop was pressed.", "Tombol berhenti darurat ditekan.");
        }

        var isDriven = bench.Power.IsCommanded;
        var temperature = sampler[Channel.Temperature];
        var urgent = CheckRig(temperature)
            ?? Check(SafetyLimit.MaxTemperatureRise, rise.Next(now, temperature), isDriven)
            ?? Check(SafetyLimit.MinTemperature, temperature, isDriven)
            ?? Check(SafetyLimit.MaxTemperature, temperature, isDriven);
        var other = CheckPack(temperature, isDriven) ?? CheckStopped(now, isDriven);
        beyondSince = other is null ? null : beyondSince ?? now;
        return urgent ?? (isDriven || now - beyondSince >= patience ? other : null);
    }

    private static LocalText BeyondRig(LocalText what, double value, double? limit, QuantityKind kind)
    {
        var (seen, bound) = (new Quantity(value, kind), new Quantity(limit ?? double.NaN, kind));
        return Say(
            $"The {what} was {seen}, beyond the rig's limit of {bound}.",
            $"Nilai {what} {seen}, melampaui batas rig {bound}.");
    }

    private static LocalText NotOff(Output output) =>
        Say($"The {output.Name} did not switch off.", $"Instrumen {output.Name} tidak mau mati.");

    private LocalText? CheckPack(double temperature, bool isDriven)
    {
        var (voltage, current) = (sampler[Channel.Voltage], sampler[Channel.Current]);
        var hottest = double.MaxNumber(temperature, sampler[Channel.BmsMaxTemperature]);
        var beyond = Check(SafetyLimit.MaxVoltage, voltage, isDriven)
            ?? Check(SafetyLimit.MinVoltage, voltage, isDriven)
            ?? Check(SafetyLimit.MaxCellVoltage, sampler[Channel.BmsMaxCell], isDriven)
            ?? Check(SafetyLimit.MinCellVoltage, sampler[Channel.BmsMinCell], isDriven)
            ?? Check(SafetyLimit.MaxTemperature, hottest, isDriven);
        bounds[(int)SafetyLimit.MaxTemperature].Relax(hottest);
        bounds[(int)SafetyLimit.MinTemperature].Relax(temperature);
        return beyond ?? (sampler.Flow is Flow.Idle or Flow.Starting ? null
            : Check(SafetyLimit.MaxChargeCurrent, current, isDriven)
                ?? (bench.Power.IsShorting ? null : Check(SafetyLimit.MaxDischargeCurrent, -current, isDriven)));
    }

    private LocalText? Check(SafetyLimit limit, double value, bool isDriven)
    {
        var bound = bounds[(int)limit];
        var allowed = isDriven ? bound.Active : bound.Lingering;
        if (!limit.IsBeyond(value, allowed))
        {
            if (limit <= SafetyLimit.MinCellVoltage)
            {
                bound.Relax(value);
            }

            return null;
        }

        var (seen, most) = (new Quantity(value, limit.Kind()), new Quantity(allowed, limit.Kind()));
        return Say(
            $"The {limit.Subject()} was {seen}, beyond the never-exceed limit of {most}.",
            $"Nilai {limit.Subject()} {seen}, melampaui batas mutlak {most}.");
    }

    private LocalText? CheckRig(double temperature)
    {
        var limits = options.Rig.Limits;
        var (voltage, current) = (sampler[Channel.TerminalVoltage], Math.Abs(sampler[Channel.Current]));
        var ambient = sampler[Channel.Ambient];
        var (hottest, coldest) = (double.MaxNumber(temperature, ambient), double.MinNumber(temperature, ambient));
        return voltage > limits.MaxVoltage
                ? BeyondRig(new("voltage", "tegangan"), voltage, limits.MaxVoltage, QuantityKind.Voltage)
            : current > limits.MaxCurrent && bench.Power.Active is not null
                ? BeyondRig(new("current", "arus"), current, limits.MaxCurrent, QuantityKind.Current)
            : hottest > limits.MaxTemperature
                ? BeyondRig(new("temperature", "suhu"), hottest, limits.MaxTemperature, QuantityKind.Temperature)
            : coldest < limits.MinTemperature
                ? BeyondRig(new("temperature", "suhu"), coldest, limits.MinTemperature, QuantityKind.Temperature)
            : null;
    }

    private LocalText? CheckStopped(TimeSpan now, bool isDriven)
    {
        var power = bench.Power;
        var isHeldBack = power.Active is { IsStarted: false } && now - power.ChangedAt >= patience;
        if ((!isDriven || isHeldBack) && Math.Abs(sampler[Channel.Current]) > strayCurrent)
        {
            var current = new Quantity(sampler[Channel.Current], QuantityKind.Current);
            return Say(
                $"{current} flowed while no current was asked for.", $"Arus {current} mengalir tanpa diperintahkan.");
        }

        if (bench.Shaker is { IsWanted: false, State: OutputState.On } shaker
            && now - shaker.StoppedAt > LongestRunDown)
        {
            return NotOff(shaker);
        }

        if (power.IsIdle || (isDriven && now - power.ChangedAt < patience))
        {
            return null;
        }

        // One that does not answer is lost rather than stuck, and the run waits for it.
        foreach (var output in power.Outputs)
        {
            var isWanted = output == power.Active || (power.IsShorting && output == power.ShortSwitch);
            if (!isWanted && !output.IsOff && output.Lines.All(line => Answers(line, now)))
            {
                return NotOff(output);
            }
        }

        return null;
    }

    // In real time a request is under way at most scans, and that alone does not make an instrument a lost one.
    private bool Answers(Line line, TimeSpan now) =>
        line.UnansweredSince is not { } since || (line.Failure is null && now - since < options.StaleAfter);

    private sealed class Bound(SafetyLimit limit, double usual)
    {
        private readonly double usual = usual;

        public double Active { get; private set; } = usual;

        /// <summary>
        /// A pack is still hot after the step that heated it. The wider limit holds, with no current, until it is not.
        /// </summary>
        public double Lingering { get; private set; } = usual;

        public void Widen(IReadOnlyList<Step> running)
        {
            Active = limit.Widest(usual, running);
            Lingering = limit.IsBeyond(Active, Lingering) || limit == SafetyLimit.MaxTemperatureRise
                ? Active
                : Lingering;
        }

        public void Relax(double value)
        {
            // A reading that has only just come inside may still stray out again.
            var inside = Active + (limit.IsLower() ? 0.05 : -0.05) * Math.Abs(Active);
            if (Lingering != Active && !double.IsNaN(value) && !limit.IsBeyond(value, inside))
            {
                Lingering = Active;
            }
        }
    }
}
