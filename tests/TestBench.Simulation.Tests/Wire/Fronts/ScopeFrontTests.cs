using System.Globalization;
using System.Text;
using TestBench.Simulation.Wire;
using TestBench.Simulation.Wire.Fronts;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class ScopeFrontTests : IDisposable
{
    private readonly Wired wired = new();
    private readonly Line scope;

    public ScopeFrontTests()
    {
        wired.Close(Wiring.AuxiliarySupplyCoil);
        wired.Wait(2);
        scope = wired.Connect(InstrumentNames.Scope)
            .Tell(":CHAN1:PROB 1", ":CHAN1:SCAL 0.1", ":TIM:SCAL 0.002", ":TIM:REF LEFT", ":TRIG:EDGE:LEV -0.01");
    }

    public void Dispose() => wired.Dispose();

    [Fact]
    public void A_short_is_caught_and_read_as_a_block()
    {
        Short(slope: "NEG");
        Assert.Equal("+0", scope.Ask(":OPER:COND?"));

        var preamble = scope.Tell(":WAV:FORM WORD", ":WAV:BYT LSBF").Numbers(":WAV:PRE?");
        scope.Write(":WAV:DATA?\n");
        var header = Encoding.ASCII.GetString(scope.Read(10));
        var bytes = scope.Read(int.Parse(header[2..], CultureInfo.InvariantCulture));
        var amps = bytes.Chunk(2)
            .Select(word => ((word[1] << 8 | word[0]) - preamble[9]) * preamble[7] / Wiring.ScopeShuntOhms)
            .ToList();

        Assert.Equal("", scope.ReadUntil());
        Assert.Equal(preamble[2], amps.Count);
        Assert.Equal((0, 0), (amps[0], amps[^1]));
        Assert.InRange(amps.Min(), -4000, -300);
    }

    [Fact]
    public void With_the_wrong_slope_it_waits_for_ever_and_has_no_data()
    {
        Short(slope: "POS");

        Assert.Equal("+8", scope.Ask(":OPER:COND?"));
        Assert.StartsWith("+109,", scope.Tell(":WAV:DATA?").Ask(":SYST:ERR?"));
    }

    [Fact]
    public void The_arm_event_is_cleared_by_reading_it() =>
        Assert.Equal("+1;+0", scope.Tell(":SING").Ask(":AER?;:AER?"));

    private void Short(string slope)
    {
        scope.Tell($":TRIG:EDGE:SLOP {slope}", ":SING");
        wired.Close(Wiring.ShortSwitchCoil);
        wired.Wait(1);
    }
}
