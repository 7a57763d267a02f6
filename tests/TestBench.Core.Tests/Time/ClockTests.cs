using TestBench.Core.Time;

namespace TestBench.Core.Tests.Time;

public class ClockTests
{
    [Fact]
    public void AManualClockJumpsForwardAndNeverBack()
    {
        var clock = new ManualClock(DateTimeOffset.UnixEpoch);

        clock.WaitUntil(TimeSpan.FromHours(2), CancellationToken.None);
        clock.WaitUntil(TimeSpan.FromHours(1), CancellationToken.None);

        Assert.Equal(DateTimeOffset.UnixEpoch.AddHours(2), clock.UtcNow);
    }

    [Fact]
    public void TheSystemClockNeverWakesEarly()
    {
        var clock = new SystemClock();
        var due = clock.Now + TimeSpan.FromMilliseconds(15.5);

        clock.WaitUntil(due, CancellationToken.None);

        Assert.True(clock.Now >= due);
    }

    [Fact]
    public void ACancelledWaitReturnsWithoutThrowing()
    {
        var clock = new SystemClock();

        clock.WaitUntil(TimeSpan.FromDays(40), new CancellationToken(canceled: true));

        Assert.True(clock.Now < TimeSpan.FromDays(40));
    }
}
