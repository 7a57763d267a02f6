using TestBench.Core.Roles;
using TestBench.Instruments.Modbus;

namespace TestBench.Instruments.Switches;

/// <summary>A relay or contactor on a coil. With an auxiliary contact on an input, that is what is read.</summary>
internal sealed class CoilSwitch(ModbusUnit board, int coil, int? input) : ISwitch
{
    public string Name => board.Name;

    public void Set(bool closed)
    {
        if (closed)
        {
            board.SetCoil(coil, true);
        }
        else
        {
            board.InsistOnCoil(coil, false);
        }
    }

    public bool Read() => input is { } contact ? board.ReadInput(contact) : board.ReadCoil(coil);
}
