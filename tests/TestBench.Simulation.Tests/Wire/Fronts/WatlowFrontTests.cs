using TestBench.Simulation.Wire;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class WatlowFrontTests : IDisposable
{
    private readonly Wired wired = new();
    private readonly Line chamber;

    public WatlowFrontTests() => chamber = wired.Connect(InstrumentNames.Chamber);

    public void Dispose() => wired.Dispose();

    [Fact]
    public void It_talks_in_Fahrenheit_until_told_otherwise()
    {
        chamber.Tell(":SOURCE:CLOOP1:SPOINT 50", ":UNIT:TEMPERATURE C");

        Assert.Equal("10.00", chamber.Ask(":SOURCE:CLOOP1:SPOINT?"));
    }

    [Fact]
    public void A_setpoint_does_nothing_until_the_run_output_is_on()
    {
        chamber.Tell(":UNIT:TEMPERATURE C", ":SOURCE:CLOOP1:SPOINT 45");
        wired.Wait(3600);
        Assert.InRange(wired.Truth.Ambient, 15, 30);

        chamber.Tell(":OUTPUT1:STATE ON");
        wired.Wait(3600);

        Assert.Equal(45, chamber.Numbers(":SOURCE:CLOOP1:PVALUE?")[0], 0.5);
    }

    [Fact]
    public void Its_own_ramp_holds_a_setpoint_back()
    {
        chamber.Tell(":UNIT:TEMPERATURE C", ":SOURCE:CLOOP1:RACTION SETPOINT", ":SOURCE:CLOOP1:RRATE 0.5");
        chamber.Tell(":OUTPUT1:STATE ON", ":SOURCE:CLOOP1:SPOINT 60");

        for (var second = 0; second < 1200; second++)
        {
            wired.Wait(1);
        }

        Assert.Equal(33, wired.Truth.Ambient, 1.5);
    }

    [Fact]
    public void An_unknown_query_is_met_with_silence()
    {
        chamber.Tell("SYST:ERR?");

        Assert.Equal(["chamber refused 'SYST:ERR?': Undefined header"], wired.Log);
    }
}
