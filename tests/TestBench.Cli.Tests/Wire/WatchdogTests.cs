namespace TestBench.Cli.Tests.Wire;

public sealed class WatchdogTests
{
    [TheoryNeeding(Need.Linux)]
    [InlineData("KILL")]
    [InlineData("STOP")]
    public void The_watchdogs_switch_off_behind_a_dead_or_frozen_process_and_the_run_resumes(string signal)
    {
        using var charge = new ChargeUnderWay();

        charge.Run.Signal(signal);
        charge.Bench.Server.Await(() => !charge.IsPowered);

        Assert.Contains("charger watchdog expired", charge.Bench.Server.Lines);
        Assert.Contains("dead-man relay dropped out", charge.Bench.Server.Lines);
        charge.Resume();
        charge.AssertItPasses();
    }

    [FactNeeding(Need.Linux)]
    public void A_frozen_process_keeps_its_rig_and_on_waking_records_the_gap_and_goes_on()
    {
        using var charge = new ChargeUnderWay();

        charge.Run.Signal("STOP");
        charge.Bench.Server.Await(() => !charge.IsPowered);
        Assert.Contains("the rig is in use", charge.Bench.Tool.Run("rig", "probe", Served.Rig).Error);
        charge.Run.Signal("CONT");

        charge.AssertItPasses();
        Assert.Contains(charge.Run.Lines, line => line.Contains("stood still", StringComparison.Ordinal));
    }
}
