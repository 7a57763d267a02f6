using System.Diagnostics;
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
    public void TheSystemClockKeepsThePaceOfTheStopwatch()
    {
        var outer = Stopwatch.StartNew();
        var clock = new SystemClock();
        var inner = Stopwatch.StartNew();
        Thread.Sleep(30);

        var (least, elapsed, most) = (inner.Elapsed, clock.Now, outer.Elapsed);

        Assert.InRange(elapsed, least * 0.99, most * 1.01);
    }

    [Fact]
    public void ACancelledWaitReturnsWithoutThrowing()
    {
        var clock = new SystemClock();

        clock.WaitUntil(TimeSpan.FromDays(40), new CancellationToken(canceled: true));

        Assert.True(clock.Now < TimeSpan.FromDays(40));
    }
}
