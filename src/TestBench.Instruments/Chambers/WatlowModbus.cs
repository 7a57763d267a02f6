using TestBench.Instruments.Modbus;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Chambers;

/// <summary>
/// What Watlow's F4 and F4T do alike over Modbus; they differ in their registers and how numbers are held.
/// </summary>
internal abstract class WatlowModbus(ModbusUnit unit, ChamberSection section) : IChamberController
{
    protected enum ControlLoop
    {
        Temperature,
        Humidity,
    }

    protected ModbusUnit Unit { get; } = unit;

    /// <summary>The register that tells the unit of temperature, and what it holds for °F and for °C.</summary>
    protected abstract (int Register, int Fahrenheit, int Celsius) ScaleCodes { get; }

    protected abstract (ushort On, ushort Off) EventCodes { get; }

    public abstract string? Identify();

    public ChamberStatus ReadStatus() =>
        new(IsOn(section.RunOutput), ReadScale().ToCelsius(ReadSetpoint(ControlLoop.Temperature)));

    public (double Temperature, double Humidity) Measure(bool withHumidity) => (
        ReadScale().ToCelsius(ReadValue(ControlLoop.Temperature)),
        withHumidity ? ReadValue(ControlLoop.Humidity) / 100 : double.NaN);

    public void SetTemperature(double temperature) =>
        Set(ControlLoop.Temperature, ReadScale().FromCelsius(temperature));

    public void SetHumidity(double? humidity)
    {
        if (humidity is { } fraction)
        {
            Set(ControlLoop.Humidity, fraction * 100);
        }

        Switch(section.HumidityOutput, humidity is not null);
    }

    public void SetRunning(bool isRunning) => Switch(section.RunOutput, isRunning);

    protected abstract double ReadValue(ControlLoop loop);

    protected abstract double ReadSetpoint(ControlLoop loop);

    /// <returns>The value as it was written, after rounding.</returns>
    protected abstract double WriteSetpoint(ControlLoop loop, double value);

    protected abstract int EventRegister(int output);

    protected abstract void WriteWord(int register, ushort value);

    protected ushort ReadWord(int register) => Unit.ReadRegisters(register, 1)[0];

    protected TemperatureScale ReadScale() =>
        new(Choose(ScaleCodes.Register, ScaleCodes.Fahrenheit, ScaleCodes.Celsius));

    private void Set(ControlLoop loop, double value)
    {
        var written = WriteSetpoint(loop, value);
        if (ReadSetpoint(loop) is var found && !(Math.Abs(found - written) <= Chamber.SetpointSlack))
        {
            throw Unit.Peer.Fault(
                FormattableString.Invariant($"it did not take the setpoint {written:0.#}, and has {found:0.#}"));
        }
    }

    private bool IsOn(int? output) => Choose(EventRegister(output ?? 1), EventCodes.On, EventCodes.Off);

    private void Switch(int? output, bool isOn)
    {
        WriteWord(EventRegister(output ?? 1), isOn ? EventCodes.On : EventCodes.Off);
        if (IsOn(output) != isOn)
        {
            throw Unit.Peer.Fault($"event output {output} is still {(isOn ? "off" : "ON")}");
        }
    }

    private bool Choose(int register, int yes, int no) => ReadWord(register) switch
    {
        var value when value == yes => true,
        var value when value == no => false,
        var value => throw Unit.Peer.Fault(
            $"register {register} holds {value}, where this controller has {yes} or {no}"),
    };
}
