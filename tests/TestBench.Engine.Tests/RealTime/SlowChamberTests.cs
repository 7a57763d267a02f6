using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Engine.Tests.RealTime;

public sealed class SlowChamberTests
{
    [Fact]
    public void The_bms_supply_goes_off_without_waiting_for_the_chamber_which_is_still_confirmed()
    {
        using var control = new RunControl();
        var clock = new ManualClock();
        var supply = new Supply(clock);
        var bench = new Bench { AuxiliarySupply = supply, Chamber = new SlowChamber(clock) };
        using var engine = new BenchEngine(BareEngine.Options(bench, clock, control));

        Assert.Empty(engine.MakeSafe());

        Assert.Equal(TimeSpan.Zero, supply.OpenedAt);
        Assert.InRange(clock.Now.TotalSeconds, 3, 4);
    }

    private sealed class Supply(IClock clock) : ISwitch
    {
        public string Name => "supply";

        public TimeSpan? OpenedAt { get; private set; }

        public void Set(bool closed) => OpenedAt ??= closed ? null : clock.Now;

        public bool Read() => OpenedAt is null;
    }

    private sealed class SlowChamber(IClock clock) : IChamber
    {
        public string Name => "chamber";

        public void Set(ChamberSetting setting) => Assert.Fail("A chamber at room temperature is stopped, not set.");

        public void Stop()
        {
            // It takes its time.
        }

        public ChamberReading Read() => new(clock.Now.TotalSeconds < 3 ? OutputState.On : OutputState.Off, 25, 0.5, 25);
    }
}
