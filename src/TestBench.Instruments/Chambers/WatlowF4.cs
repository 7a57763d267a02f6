using TestBench.Instruments.Modbus;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Chambers;

/// <summary>A Watlow F4. Numbers are 16-bit integers, with a decimal point that each input is set up with.</summary>
internal sealed class WatlowF4(ModbusUnit unit, ChamberSection section) : WatlowModbus(unit, section)
{
    private const int MostDecimals = 3;

    protected override (int Register, int Fahrenheit, int Celsius) ScaleCodes => (901, 0, 1);

    protected override (ushort On, ushort Off) EventCodes => (1, 0);

    public override string? Identify()
    {
        ReadScale();
        return null;
    }

    protected override double ReadValue(ControlLoop loop) => Read(loop, loop == ControlLoop.Temperature ? 100 : 104);

    protected override double ReadSetpoint(ControlLoop loop) => Read(loop, SetpointRegister(loop));

    protected override double WriteSetpoint(ControlLoop loop, double value)
    {
        var factor = Factor(loop);
        var steps = Math.Round(value * factor);
        if (steps is < short.MinValue or > short.MaxValue)
        {
            throw Unit.Peer.Fault("the setpoint does not fit the decimals that its input is set up with");
        }

        WriteWord(SetpointRegister(loop), (ushort)(short)steps);
        return steps / factor;
    }

    protected override int EventRegister(int output) => 2000 + 10 * (output - 1);

    protected override void WriteWord(int register, ushort value) => Unit.WriteRegister(register, value);

    private static int SetpointRegister(ControlLoop loop) => loop == ControlLoop.Temperature ? 300 : 319;

    private double Read(ControlLoop loop, int register) => (short)ReadWord(register) / Factor(loop);

    private double Factor(ControlLoop loop) => ReadWord(loop == ControlLoop.Temperature ? 606 : 616) switch
    {
        <= MostDecimals and var decimals => Math.Pow(10, decimals),
        var decimals => throw Unit.Peer.Fault($"an input with {decimals} decimals is not a Watlow F4's"),
    };
}
