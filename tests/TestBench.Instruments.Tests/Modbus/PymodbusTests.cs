using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Instruments.Tests.Scripts;

namespace TestBench.Instruments.Tests.Modbus;

public sealed class PymodbusTests
{
    [TheoryNeeding(Need.Pymodbus, Need.Linux), InlineData("tcp", 6730), InlineData("rtu", 14080)]
    public void Relays_and_a_chamber_on_one_line_agree_with_pymodbus(string framing, int unitRegister)
    {
        using var peer = new PythonPeer("modbus_server.py", framing);
        peer.Ask($"set 3 16 {string.Join(' ', "F4T1L2EAA2A1AAA".Select(letter => (int)letter))}");
        peer.Ask($"set 3 {unitRegister} 15");

        // 21.5 is 0x41AC0000, and -40.1 is 0xC2206666.
        peer.Ask("set 3 2820 0 16812");
        peer.Ask("set 2 9 1");
        using var rig = RigText.Open($$"""
            instruments:
              relays: { driver: modbus-{{framing}}, address: "{{peer.Address}}", unit: 7, baud: 9600, timeout: 1 min }
              oven: { driver: watlow-f4t-{{framing}}, address: "{{peer.Address}}", unit: 7, baud: 9600 }
            short_switch: { instrument: relays, coil: 10 }
            emergency_stop: { instrument: relays, input: 9 }
            chamber: { instrument: oven, min_temperature: -70 °C, max_temperature: 150 °C, run_output: 1 }
            """);
        var bench = rig.Bench;
        Assert.Equal("0 0 0", peer.Ask("get 1 9 3"));
        bench.ShortSwitch!.Set(true);
        Assert.Equal("0 1 0", peer.Ask("get 1 9 3"));
        bench.ShortSwitch.Set(false);
        Assert.Equal("0 0 0", peer.Ask("get 1 9 3"));

        Assert.False(bench.EmergencyStop!.IsPressed());
        peer.Ask("set 2 9 0");
        Assert.True(bench.EmergencyStop.IsPressed());

        bench.Chamber!.Set(new ChamberSetting(-40.1));
        Assert.Equal($"{0x6666} {0xC220}", peer.Ask("get 3 2782 2"));
        Assert.Equal("63", peer.Ask("get 3 16594 1"));
        Assert.Equal(new ChamberReading(OutputState.On, 21.5, double.NaN, -40.1f), bench.Chamber.Read());

        // The engine calls each role from a thread of its own.
        Parallel.Invoke(
            () => Assert.All(Enumerable.Range(0, 20), _ => Assert.True(bench.EmergencyStop.IsPressed())),
            () => Assert.All(Enumerable.Range(0, 20), _ => Assert.False(bench.ShortSwitch.Read())),
            () => Assert.All(Enumerable.Range(0, 10), _ => Assert.Equal(21.5, bench.Chamber.Read().Temperature)));
    }

    [TheoryNeeding(Need.Pymodbus, Need.Linux), InlineData("tcp"), InlineData("rtu")]
    public void A_single_register_is_written_and_a_refusal_understood(string framing)
    {
        using var peer = new PythonPeer("modbus_server.py", framing);
        var line = $"address: \"{peer.Address}\", unit: 7, timeout: 1 min";
        var refusal = Assert.Throws<InputException>(() => RigText.Open($$"""
            instruments: { relays: { driver: modbus-{{framing}}, {{line}} } }
            short_switch: { instrument: relays, coil: 99 }
            """));
        Assert.Contains(
            "address 99 of unit 7 was refused: it has no such address", refusal.Message, StringComparison.Ordinal);

        var definition = RigText.Load($$"""instruments: { relays: { driver: modbus-{{framing}}, {{line}} } }""");
        using var connections = new Instruments.Rigs.RigConnections(definition.Instruments, RigText.Options());
        connections.Modbus(definition.Instruments.All[0]).WriteRegister(300, -220);
        Assert.Equal($"{65536 - 220}", peer.Ask("get 3 300 1"));
    }
}
