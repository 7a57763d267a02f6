using TestBench.Bms.Can;
using TestBench.Bms.Tests.Adapters;

namespace TestBench.Bms.Tests.Can;

public sealed class SendingThreadTests
{
    [Fact]
    public void Frames_go_out_between_scans_but_not_before_the_first_nor_long_after_the_last()
    {
        var (adapter, clock, second) =
            (new FakeAdapter(), new SteppedRealClock(new ManualClock()), TimeSpan.FromSeconds(1));
        var sender = new PeriodicSender([new(SampleBms.Frame("305#"), second)], adapter);
        using (var thread = new SendingThread(sender, clock))
        {
            clock.Wake(second);
            thread.Feed();
            for (var i = 0; i < 9; i++)
            {
                clock.Wake(second);
            }
        }

        Assert.Equal([2, 3, 4, 5, 6], adapter.Sent.Select(frame => frame.Time.TotalSeconds));
    }
}
