using System.Diagnostics;
using System.Globalization;
using TestBench.Simulation.Wire;
using TestBench.Simulation.Wire.Fronts;

namespace TestBench.Simulation.Tests.Wire;

/// <summary>Clients that others wrote, against the simulated instruments.</summary>
public sealed class PeerTests : IDisposable
{
    private const string Prelude = """
        import sys, pyvisa
        manager = pyvisa.ResourceManager("@py")
        def visa(port):
            return manager.open_resource(
                f"TCPIP::127.0.0.1::{port}::SOCKET", read_termination="\n", write_termination="\n", timeout=60000)
        first, second = map(visa, sys.argv[1:])

        """;

    private readonly Wired wired = new();

    public PeerTests()
    {
        wired.Close(Wiring.AuxiliarySupplyCoil);
        wired.Wait(2);
    }

    public void Dispose() => wired.Dispose();

    [FactNeeding(Need.Pyvisa)]
    public void Pyvisa_charges_the_pack_and_measures_it()
    {
        wired.Close(Wiring.ChargerContactorCoil);
        const string Script = """
            for command in ["SYST:LOCK ON", "VOLT 83", "CURR 4.5", "POW 1000", "OUTP ON"]:
                first.write(command)
            print(first.query("MEAS:CURR?"), first.query("SYST:ERR?"), sep="\n")
            print(*second.query_ascii_values("MEAS:VOLT:DC? (@101:102)"), sep="\n")
            """;

        var lines = Visa(Script, InstrumentNames.Charger, InstrumentNames.Meter);

        Assert.Equal(["4.500A", "0,\"No error\""], lines[..2]);
        Assert.Equal(wired.Truth.Voltage, Number(lines[2]) * Wiring.DividerRatio, 0.002);
        Assert.Equal(4.5, Number(lines[3]) / Wiring.MeterShuntOhms, 0.002);
    }

    [FactNeeding(Need.Pyvisa)]
    public void Pyvisa_reads_the_oscilloscopes_block_and_the_chamber()
    {
        wired.Connect(InstrumentNames.Scope).Tell(
            ":CHAN1:PROB 1", ":CHAN1:SCAL 0.1", ":TIM:SCAL 0.002",
            ":TRIG:EDGE:LEV -0.01", ":TRIG:EDGE:SLOP NEG", ":SING");
        wired.Close(Wiring.ShortSwitchCoil);
        wired.Wait(1);
        var peak = wired.Simulated.Bench.Capture!.Fetch()!.Current.Min();
        const string Script = """
            first.write(":WAV:FORM WORD")
            preamble = first.query_ascii_values(":WAV:PRE?")
            words = first.query_binary_values(":WAV:DATA?", datatype="H", is_big_endian=True)
            print(len(words), (min(words) - preamble[9]) * preamble[7] + preamble[8], sep="\n")
            print(first.query("*OPC?"), second.query(":SOURCE:CLOOP1:PVALUE?"), sep="\n")
            """;

        var lines = Visa(Script, InstrumentNames.Scope, InstrumentNames.Chamber);

        Assert.Equal(("1000", "1"), (lines[0], lines[2]));
        Assert.Equal(peak, Number(lines[1]) / Wiring.ScopeShuntOhms, tolerance: 32);
        Assert.Equal(wired.Truth.Ambient * 1.8 + 32, Number(lines[3]), 0.1);
    }

    [FactNeeding(Need.Mbpoll)]
    public void Mbpoll_switches_relays_and_reads_their_contacts()
    {
        Mbpoll("-t 0 -r 1 127.0.0.1 1");
        Assert.True(wired.Truth.IsOn(Output.LoadContactor));

        Mbpoll("-t 0 -r 0 127.0.0.1 1 0");
        var inputs = Mbpoll("-t 1 -r 0 -c 8 127.0.0.1").Where(line => line.StartsWith('[')).Select(line => line[^1]);

        Assert.Equal("10010001", string.Concat(inputs));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string[] Run(string program, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
        return output.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    private string Port(string instrument) => wired.Bench.PortOf(instrument).ToString(CultureInfo.InvariantCulture);

    private string[] Visa(string script, string first, string second) =>
        Run(Peers.Python!, ["-c", Prelude + script, Port(first), Port(second)]);

    private string[] Mbpoll(string arguments) =>
        Run(
            Peers.Find("mbpoll")!,
            ["-1", "-0", "-o", "10", "-p", Port(InstrumentNames.Relays), .. arguments.Split(' ')]);
}
