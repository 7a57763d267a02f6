using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Management;

public sealed class BalancerTests
{
    private const string At80Percent = "cells: { start_soc: 80 % }";

    [Fact]
    public void Bleeding_lowers_a_high_cell_and_marks_it()
    {
        var bench = Behaving(Molina, "cells: { soc_spread: 0 %, odd: [{ cell: 5, offset: 80 mV }] }").Wait(30);

        Assert.Equal(4, Array.IndexOf(bench.Bms.Balancing, true));
        Assert.Single(bench.Bms.Balancing, isOn => isOn);
        Assert.Equal(0.045, SpreadOf(bench.Wait(24 * Hour)), 0.001);
    }

    [Fact]
    public void The_active_balancer_raises_the_low_cell_and_loses_no_charge()
    {
        var bench = Behaving("active-20s", At80Percent);
        bench.Simulated.Perform(OperatorTask.UnbalanceCell);
        var (spread, lowest, soc) = (SpreadOf(bench), bench.Truth.CellVoltages.Min(), bench.Truth.Soc);

        bench.Wait(24 * Hour);

        Assert.Equal(0.1, spread, 0.001);
        Assert.InRange(bench.Truth.CellVoltages.Min() - lowest, 0.05, 0.1);
        Assert.Equal(soc, bench.Truth.Soc, 0.0005);
    }

    [Fact]
    public void A_leaking_cell_with_no_balancing_falls_more_than_3_percent_behind_in_a_week()
    {
        Assert.InRange(SpreadOf(Behaving(Motorcycle, At80Percent, "no-balancing").Wait(168 * Hour)), 0.03 * 4, 0.3);
        Assert.InRange(SpreadOf(Behaving(Motorcycle, At80Percent).Wait(168 * Hour)), 0, 0.01);
    }

    [Fact]
    public void Molina_keeps_the_spread_that_was_measured_at_80_percent()
    {
        Assert.Equal(0.03, SpreadOf(Behaving(Molina, At80Percent).Wait(168 * Hour)), 0.002);
    }

    private static double SpreadOf(Rehearsal bench) => bench.Truth.CellVoltages.Max() - bench.Truth.CellVoltages.Min();
}
