using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Instruments.Tests.Scripts;

namespace TestBench.Instruments.Tests.Dialects;

public sealed class DialectTests
{
    private const string Rig = """
        stays_on_if_bench_dies: yes
        instruments: { supply: { driver: mine, address: COM3 } }
        charger: { instrument: supply, max_voltage: 60 V, max_current: 5 A }
        """;

    private const string Mine = """
        title: My supply
        identity: ACME
        output: { switch_on: OUTP ON, switch_off: OUTP OFF, state: "OUTP?", voltage: "MV?", current: "MC?" }
        charger:
          - VOLT {voltage}
          - CURR {Current}
        """;

    [Fact]
    public void A_lab_adds_a_supply_in_six_lines() =>
        Assert.Equal("My supply", RigText.Load(Rig, Files(Mine)).Facts.Instruments[0].Identity);

    [Theory]
    [InlineData("{voltage}", "{voltge}", "mine.yaml:5:5: {voltge} has no value here; did you mean 'voltage'")]
    [InlineData("{voltage}", "{voltage", "braces in pairs")]
    [InlineData("CURR {Current}", "CURR 5", "no step sets {current}")]
    [InlineData("CURR {Current}", "CURR {current}\n  - OUTP ON", "only the bench decides when to switch on")]
    [InlineData("CURR {Current}", "CURR {current};:outp on", "a step is one command")]
    [InlineData("CURR {Current}", "CURR {current}\n  - SYST:REM", "write 'send: SYST:REM'")]
    [InlineData("CURR {Current}", "CURR {current}\n  - send: MEAS:VOLT?", "whose reply nobody would read")]
    [InlineData("CURR {Current}", "\"CURR {current}\\nOUTP ON\"", "one line of plain ASCII")]
    [InlineData("switch_off: OUTP OFF", "switch_off: OUTP ON", "would switch it on")]
    [InlineData("switch_off: OUTP OFF", "switch_off: OUTP OFF;:outp on", "would switch it on")]
    [InlineData("identity: ACME", "identity: ACME\nselect: OUTP ON", "would switch it on")]
    [InlineData("OUTP?", "OUTP ON", "is a command, and this must only ask")]
    [InlineData("MV?", "OUTP 1;MV?", "is a command, and this must only ask")]
    [InlineData("identity: ACME", "identity: { query: OUTP ON, contains: ACME }", "this must only ask")]
    [InlineData("identity: ACME", "identity: []", "any instrument would pass")]
    [InlineData("identity: ACME", "identity: ACME\ndecimals: 99", "write from 0 to 9")]
    [InlineData(
        "identity: ACME", "identity: ACME\nwatchdog: { arm: WDOG ON, disarm: WDOG OFF }", "no step sets {timeout}")]
    [InlineData("output: {", "# {", "add 'output'")]
    public void A_fault_in_a_dialect_is_found_when_its_rig_is_loaded(string right, string wrong, string message)
    {
        var files = Files(Mine.Replace(right, wrong, StringComparison.Ordinal));
        Assert.Contains(
            message, Assert.Throws<InputException>(() => RigText.Load(Rig, files)).Message, StringComparison.Ordinal);
    }

    private static TestFiles Files(string dialect) => new TestFiles().With(FileKind.Dialect, "mine", dialect);
}
