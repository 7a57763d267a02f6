using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Scpi;

namespace TestBench.Instruments.Supplies;

/// <summary>An instrument's charging or its discharging: the steps, the rating, and how a command fills them.</summary>
internal sealed record PowerSide(PowerDialect Dialect, PowerRating Rating, bool IsLoad, int Decimals)
{
    /// <summary>The coarsest converter that sets a level has 12 bits.</summary>
    private const double Resolution = 1.0 / 4096;

    /// <returns>Why the instrument cannot be given this command, or null if it can.</returns>
    public string? Objection(PowerCommand command) =>
        command.Power is not null && !(IsLoad && Dialect.HoldsPower)
            ? "it cannot hold a constant power"
            : Objection(command.Current, Rating.Current, QuantityKind.Current)
                ?? Objection(command.Voltage, Rating.Voltage, QuantityKind.Voltage)
                ?? Objection(command.Power ?? 0, Rating.Power, QuantityKind.Power)
                ?? Objection(command.TripVoltage ?? 0, double.MaxValue, QuantityKind.Voltage);

    public Dictionary<string, Argument> Arguments(PowerCommand command)
    {
        var highest = Rating.Voltage * Dialect.HighestTrip;
        var trip = IsLoad
            ? command.TripVoltage ?? 0
            : Math.Min(Math.Max(command.TripVoltage ?? highest, command.Voltage * (1 + Dialect.TripMargin)), highest);
        var cutoff = IsLoad ? Math.Max(command.Voltage, trip) : Math.Min(command.Voltage, trip);
        return new Dictionary<string, Argument>
        {
            [Placeholders.Voltage] = Level(command.Voltage, Rating.Voltage),
            [Placeholders.Current] = Level(command.Current, Rating.Current),
            [Placeholders.Power] = Level(command.Power ?? Rating.Power, Rating.Power),
            [Placeholders.TripVoltage] = Level(trip, Rating.Voltage),
            [Placeholders.CutoffVoltage] = Level(cutoff, Rating.Voltage),
            [Placeholders.MaxVoltage] = Level(Rating.Voltage, Rating.Voltage),
        };
    }

    private Argument Level(double value, double rated) => new(Replies.Write(value, Decimals), rated * Resolution);

    private string? Objection(double value, double rated, QuantityKind kind)
    {
        const double LargestLoss = 0.01;
        if (!(value >= 0 && value <= rated * (1 + 1e-9)))
        {
            return $"{new Quantity(value, kind)} is outside its rating of {new Quantity(rated, kind)}";
        }

        return Math.Abs(Math.Round(value, Decimals) - value) > LargestLoss * value
            ? $"{new Quantity(value, kind)} cannot be written with its dialect's {Decimals} decimals"
            : null;
    }
}
