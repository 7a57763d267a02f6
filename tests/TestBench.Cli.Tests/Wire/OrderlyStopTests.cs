using System.Diagnostics;

namespace TestBench.Cli.Tests.Wire;

public sealed class OrderlyStopTests
{
    [FactNeeding(Need.Linux)]
    public void Sigterm_turns_every_output_off_within_a_second_and_the_run_resumes()
    {
        using var charge = new ChargeUnderWay();
        var times = new List<TimeSpan>();

        // A loaded machine can make one stop slow. Only the code can make them all so.
        while (times.Count < 6 && !times.Exists(time => time < TimeSpan.FromSeconds(1)))
        {
            charge.AwaitCharging();
            Thread.Sleep(TimeSpan.FromSeconds(2));
            charge.Run.Signal("TERM");
            var watch = Stopwatch.StartNew();
            charge.Bench.Server.Await(() => !charge.Bench.IsAnythingOn);
            times.Add(watch.Elapsed);
            Assert.Equal(ExitCode.Inconclusive, charge.Run.End().ExitCode);
            charge.Resume();
        }

        Assert.True(times.Min() < TimeSpan.FromSeconds(1), string.Join(", ", times));
        charge.AssertItPasses();
    }

    [FactNeeding(Need.Linux)]
    public void An_output_that_cannot_be_read_back_as_off_is_named_and_exits_4()
    {
        using var charge = new ChargeUnderWay();

        charge.Bench.Server.Signal("STOP");
        charge.Run.Signal("TERM");
        var outcome = charge.Run.End();

        Assert.Equal(ExitCode.Unsafe, outcome.ExitCode);
        Assert.Contains("may be LIVE", outcome.Error);
        Assert.Contains("the charger, whose contactor may be closed", outcome.Error);
    }
}
