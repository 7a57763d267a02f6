using TestBench.Bms.Adapters.Pcan;

namespace TestBench.Bms.Tests.Adapters.Pcan;

public sealed class DeviceClockTests
{
    [Theory]
    [InlineData(1.0001)]
    [InlineData(0.9999)]
    public void A_month_of_drift_and_a_restarted_counter_leave_frames_within_30_ms(double rate)
    {
        var clock = new DeviceClock(default);
        for (var second = 10; second < 30 * 86_400; second += 10)
        {
            var sentAt = TimeSpan.FromSeconds(second);
            clock.QueueWasEmptyAt(sentAt - TimeSpan.FromMilliseconds(1));

            var time = clock.TimeOf((ulong)(second % 1_000_000 * rate * 1e6), sentAt + TimeSpan.FromMilliseconds(2));

            Assert.InRange((time - sentAt).TotalMilliseconds, -30, 2);
        }
    }
}
