using TestBench.Core.Roles;
using TestBench.Instruments.Modbus;

namespace TestBench.Instruments.Switches;

internal sealed class EmergencyStopInput(ModbusUnit board, int input, bool isNormallyOpen) : IEmergencyStop
{
    public string Name => board.Name;

    public bool IsPressed() => board.ReadInput(input) == isNormallyOpen;
}
