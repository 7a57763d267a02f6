using TestBench.Instruments.Modbus;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Chambers;

/// <summary>A Watlow F4T with data map 1. Numbers are 32-bit floats with the low word first.</summary>
/// <param name="isRtu">The serial port has a unit of temperature of its own.</param>
internal sealed class WatlowF4TModbus(ModbusUnit unit, ChamberSection section, bool isRtu, string? identityHolds)
    : WatlowModbus(unit, section)
{
    private const int PartNumber = 16;
    private const int PartNumberLength = 15;
    private const int Setpoint = 2782;
    private const int ProcessValue = 2820;
    private const int NextLoop = 160;

    protected override (int Register, int Fahrenheit, int Celsius) ScaleCodes => (isRtu ? 14080 : 6730, 30, 15);

    protected override (ushort On, ushort Off) EventCodes => (63, 62);

    public override string? Identify()
    {
        var letters = Unit.ReadRegisters(PartNumber, PartNumberLength)
            .Where(word => word != 0)
            .Select(word => (char)word);
        var part = Peer.Printable(string.Concat(letters));
        foreach (var wanted in new[] { "F4T", identityHolds?.Trim() ?? "" })
        {
            if (!part.Contains(wanted, StringComparison.OrdinalIgnoreCase))
            {
                throw Unit.Peer.Fault($"it says that it is '{part}', where '{wanted}' was expected");
            }
        }

        ReadScale();
        return $"Watlow {part}";
    }

    protected override double ReadValue(ControlLoop loop) => ReadFloat(ProcessValue + NextLoop * (int)loop);

    protected override double ReadSetpoint(ControlLoop loop) => ReadFloat(Setpoint + NextLoop * (int)loop);

    protected override double WriteSetpoint(ControlLoop loop, double value)
    {
        var bits = BitConverter.SingleToUInt32Bits((float)value);
        Unit.WriteRegisters(Setpoint + NextLoop * (int)loop, (ushort)bits, (ushort)(bits >> 16));
        return value;
    }

    protected override int EventRegister(int output) =>
        output <= 4 ? 16594 + 2 * (output - 1) : 16822 + 2 * (output - 5);

    protected override void WriteWord(int register, ushort value) => Unit.WriteRegisters(register, value);

    private double ReadFloat(int register)
    {
        var words = Unit.ReadRegisters(register, 2);
        var value = BitConverter.UInt32BitsToSingle(words[0] | (uint)words[1] << 16);
        return float.IsFinite(value) ? value : double.NaN;
    }
}
