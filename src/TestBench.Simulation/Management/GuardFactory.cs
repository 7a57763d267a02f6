using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;

namespace TestBench.Simulation.Management;

/// <summary>
/// Derives a healthy unit's protections from its declaration, and applies what its behaviour changes.
/// </summary>
internal sealed class GuardFactory(Specimen specimen)
{
    // Shares of the declared time. Current is quicker than voltage, so it is the cause when both are passed at once.
    private const double ShortCircuitDelay = 0.3;
    private const double CurrentDelay = 0.45;
    private const double UsualDelay = 0.6;

    private readonly Pack pack = specimen.Pack;
    private readonly Levels levels = specimen.Levels;
    private readonly ProtectionBehaviour given = specimen.Behaviour.Protection;

    public Guard[] Create()
    {
        var limits = pack.Limits;
        var justAbove = Level.Of(1.02);
        var justCooler = Level.Of(1, plus: -0.5);
        Guard?[] guards =
        [
            Make(
                TripCause.ShortCircuit,
                Watched.CurrentSize,
                given.ShortCircuit,
                limits.MaxDischargeCurrent,
                Level.Of(3)),
            Make(
                TripCause.OverChargeCurrent,
                Watched.CurrentSize,
                given.OverChargeCurrent,
                limits.MaxChargeCurrent,
                justAbove),
            Make(
                TripCause.OverDischargeCurrent,
                Watched.CurrentSize,
                given.OverDischargeCurrent,
                limits.MaxDischargeCurrent,
                justAbove),
            .. OnVoltage(TripCause.OverVoltage, given.OverVoltage, limits.MaxVoltage, limits.MaxCellVoltage),
            .. OnVoltage(TripCause.UnderVoltage, given.UnderVoltage, limits.MinVoltage, limits.MinCellVoltage),
            Make(
                TripCause.OverTemperature,
                Watched.Temperature,
                given.OverTemperature,
                limits.MaxTemperature,
                justCooler),
            Make(
                TripCause.ChargeOverTemperature,
                Watched.Temperature,
                given.ChargeOverTemperature,
                levels.Declared("max_charge_temperature", QuantityKind.Temperature),
                justCooler),
            OnClaim(TripCause.TripIndex, Watched.TripIndex, given.TripIndex, "trip_index_limit"),
            OnClaim(TripCause.HighSoc, Watched.Soc, given.HighSoc, "soc_high"),
            OnClaim(TripCause.LowSoc, Watched.Soc, given.LowSoc, "soc_low"),
        ];
        return specimen.Behaviour.Contactor.Fitted ? [.. guards.OfType<Guard>()] : [];
    }

    private static QuantityKind KindOf(Watched watched) => watched switch
    {
        Watched.CurrentSize => QuantityKind.Current,
        Watched.Temperature => QuantityKind.Temperature,
        Watched.TripIndex => QuantityKind.Number,
        Watched.Soc => QuantityKind.Percent,
        _ => QuantityKind.Voltage,
    };

    private Guard? OnClaim(TripCause cause, Watched watched, TripBehaviour behaviour, string claim) =>
        Make(cause, watched, behaviour, levels.Declared(claim, KindOf(watched)), Level.Of(1));

    private IEnumerable<Guard?> OnVoltage(
        TripCause cause, VoltageTripBehaviour behaviour, double? packLimit, double? cellLimit)
    {
        var isOutright = levels.Read(behaviour.At, QuantityKind.Voltage) is { IsRelative: false };
        if (!isOutright || !behaviour.PerCell)
        {
            yield return Make(cause, Watched.PackVoltage, behaviour, packLimit, HealthyVoltage(cause, packLimit));
        }

        if (!isOutright || behaviour.PerCell)
        {
            var watched = cause == TripCause.OverVoltage ? Watched.HighestCell : Watched.LowestCell;
            yield return Make(
                cause, watched, behaviour, cellLimit, HealthyVoltage(cause, cellLimit * pack.CellsInSeries));
        }
    }

    /// <summary>
    /// Slightly inside the limit, unless a normal cycle goes right up to it: then just clear of that.
    /// </summary>
    private Level HealthyVoltage(TripCause cause, double? packLimit)
    {
        var cycling = pack.Cycling;
        var (inside, clear) = cause == TripCause.OverVoltage
            ? (0.999, 1.006 * cycling.ChargeVoltage / packLimit)
            : (1.002, 0.992 * cycling.EmptyVoltage / packLimit);
        if (cycling.EndedByBms || clear is not { } share)
        {
            return Level.Of(inside);
        }

        return Level.Of(cause == TripCause.OverVoltage ? Math.Max(inside, share) : Math.Min(inside, share));
    }

    private Guard? Make(TripCause cause, Watched watched, TripBehaviour behaviour, double? limit, Level healthy)
    {
        var kind = KindOf(watched);
        var isThermal = kind == QuantityKind.Temperature;
        var (allowed, share) = cause == TripCause.ShortCircuit
            ? (specimen.ShortCircuitTime, ShortCircuitDelay)
            : (pack.Limits.ReactionTime ?? 1, watched == Watched.CurrentSize ? CurrentDelay : UsualDelay);
        var delay = levels.Read(behaviour.Delay, QuantityKind.Time) ?? Level.Of(share);
        var hysteresis = levels.Read(behaviour.Hysteresis, isThermal ? QuantityKind.TemperatureDifference : kind)
            ?? (isThermal ? Level.Of(0, plus: 4) : Level.Of(0.005));
        return (levels.Read(behaviour.At, kind) ?? healthy).From(limit) is { } threshold && behaviour.Enabled
            ? new Guard(cause, watched, threshold, delay.From(allowed), hysteresis.From(Math.Abs(threshold)))
            : null;
    }
}
