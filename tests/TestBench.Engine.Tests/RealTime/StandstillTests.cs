using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Engine.Tests.RealTime;

public sealed class StandstillTests
{
    [Theory]
    [InlineData(5, 0, false)]
    [InlineData(5, 3.5, false)]
    [InlineData(5, 5.1, true)]
    [InlineData(1, 0, false)]
    [InlineData(1, 1.1, true)]
    [InlineData(60, 4.1, true)]
    public void A_freeze_is_a_gap_once_a_watchdog_may_have_acted_or_the_bms_may_seem_silent(
        double watchdog, double freeze, bool isGap)
    {
        using var control = new RunControl();
        var clock = new FreezingClock(TimeSpan.FromSeconds(freeze));
        var options = BareEngine.Options(new Bench(), clock, control);
        using var scanner = new Scanner(options with { Rig = options.Rig with { WatchdogTimeout = watchdog } });
        scanner.Read();

        scanner.Wait(10);

        Assert.Equal(isGap, scanner.HasStoodStill);
    }

    /// <summary>Passes for real time, and oversleeps its first wait.</summary>
    private sealed class FreezingClock(TimeSpan freeze) : IClock
    {
        public TimeSpan Now { get; private set; }

        public DateTimeOffset UtcNow => DateTimeOffset.UnixEpoch + Now;

        public bool IsRealTime => true;

        public void WaitUntil(TimeSpan time, CancellationToken cancellation) =>
            Now = Now == default ? time + freeze : time;
    }
}
