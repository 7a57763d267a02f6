namespace TestBench.Instruments.Chambers;

/// <summary>
/// The unit that a controller talks in. It is read, not set, so that other software on it is not misled.
/// </summary>
internal readonly record struct TemperatureScale(bool IsFahrenheit)
{
    public double ToCelsius(double shown) => IsFahrenheit ? (shown - 32) / 1.8 : shown;

    public double FromCelsius(double celsius) => IsFahrenheit ? celsius * 1.8 + 32 : celsius;
}
