using TestBench.Simulation.Wire.Scpi;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>
/// How one channel turns the volts on its terminals into a reading. Thermocouples are taken as linear.
/// </summary>
/// <param name="VoltsPerKelvin">Of the thermocouple type that it was told of; null when it measures volts.</param>
internal sealed record DataLoggerChannel(double Range, double? VoltsPerKelvin = null)
{
    private const double TopRange = 300;
    private const double ColdJunction = 23;
    private const double TypeK = 41e-6;

    public static DataLoggerChannel AutoRanged { get; } = new(TopRange);

    public bool ChecksForOpen { get; init; }

    public bool IsTemperature => VoltsPerKelvin is not null;

    public static double TypeKVolts(double temperature) => (temperature - ColdJunction) * TypeK;

    public static DataLoggerChannel ForVoltage(string[] words)
    {
        if (words is [] || ScpiSpelling.Matches("AUTO", words[0]) || ScpiSpelling.Matches("DEFault", words[0]))
        {
            return AutoRanged;
        }

        var expected = ScpiArgument.Number(words[0], 0, TopRange);
        return new DataLoggerChannel(Array.Find([0.1, 1, 10, 100, TopRange], range => range >= expected));
    }

    public static DataLoggerChannel ForTemperature(string[] words) =>
        words is [var sensor, var type, ..] && ScpiSpelling.Matches("TCouple", sensor)
            ? new DataLoggerChannel(0.1, ScpiArgument.Word(type, "K", "J", "T", "E", "N") switch
            {
                "K" => TypeK,
                "J" => 52e-6,
                "T" => 43e-6,
                "E" => 63e-6,
                _ => 27e-6,
            })
            : throw ScpiException.BadParameter();

    /// <summary>
    /// Not finite for an overload. Unless it is checked for, an open thermocouple reads like the room.
    /// </summary>
    /// <param name="volts">Null when nothing is connected.</param>
    public double Convert(double? volts)
    {
        var input = volts ?? (ChecksForOpen ? double.NaN : 0);
        return Math.Abs(input) > Math.Min(Range * 1.2, TopRange) ? input * double.PositiveInfinity
            : VoltsPerKelvin is { } slope ? Math.Round(ColdJunction + input / slope, 3)
            : input;
    }
}
