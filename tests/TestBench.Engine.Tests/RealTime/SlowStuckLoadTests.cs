using TestBench.Core;
using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Engine.Tests.RealTime;

public sealed class SlowStuckLoadTests
{
    [Fact]
    public void A_load_that_stays_on_is_found_although_each_reply_comes_after_its_scan()
    {
        using var control = new RunControl();
        var replies = new SemaphoreSlim(0);
        var bench = new Bench { Load = new StuckLoad(replies) };
        using var scanner = new Scanner(BareEngine.Options(bench, new JumpingClock(), control));
        scanner.Bench.Power.ForceOff(scanner.Now);

        LocalText? danger = null;
        for (var second = 0; second < 12 && danger is null; second++)
        {
            replies.Release();
            scanner.Bench.Power.Load!.Line.Await(TimeSpan.FromMinutes(1));
            scanner.Wait(1);
            scanner.Read();
            danger = scanner.Supervisor.Check(scanner.Now);
        }

        replies.Release();
        Assert.Equal("The load did not switch off.", danger?.En);
    }

    private sealed class StuckLoad(SemaphoreSlim replies) : IPowerInstrument
    {
        public string Name => "load";

        public void Start(PowerCommand command) => Assert.Fail("Nothing starts it.");

        public void Stop()
        {
            // It takes the command, and stays on.
        }

        public PowerReading Read()
        {
            replies.Wait();
            return new(OutputState.On, double.NaN, double.NaN);
        }
    }

    /// <summary>Passes for real time, so that each line has its thread.</summary>
    private sealed class JumpingClock : IClock
    {
        public TimeSpan Now { get; private set; }

        public DateTimeOffset UtcNow => DateTimeOffset.UnixEpoch + Now;

        public bool IsRealTime => true;

        public void WaitUntil(TimeSpan time, CancellationToken cancellation) => Now = time;
    }
}
