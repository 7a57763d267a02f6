namespace TestBench.Instruments.Chambers;

/// <summary>
/// One maker's chamber controller. Temperatures are in °C and humidity is a fraction; each setting is read back.
/// </summary>
internal interface IChamberController
{
    /// <returns>Null if it has no identity to give.</returns>
    string? Identify();

    ChamberStatus ReadStatus();

    (double Temperature, double Humidity) Measure(bool withHumidity);

    void SetTemperature(double temperature);

    /// <param name="humidity">Null ends humidity control.</param>
    void SetHumidity(double? humidity);

    void SetRunning(bool isRunning);
}

internal readonly record struct ChamberStatus(bool IsRunning, double Setpoint)
{
    public bool HasAlarm { get; init; }

    /// <summary>The controller does not trust its own temperature sensor.</summary>
    public bool HasSensorFault { get; init; }
}
