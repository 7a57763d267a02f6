using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Management;

public sealed class FuelGaugeTests
{
    [Theory]
    [InlineData("lead-acid-12v", 6)]
    [InlineData("golf-48v", 5)]
    public void A_learning_cycle_teaches_it_the_capacity_and_then_the_resistance_if_it_can(string pack, int status)
    {
        var bench = Of(pack);

        bench.DischargeFully(bench.OneC / 20);
        Assert.Equal(4, bench.Wait(5 * Hour).Extra("learning_status"));
        Assert.Equal(5, bench.ChargeFully().Wait(2 * Hour).Extra("learning_status"));
        var capacity = bench.DischargeFully();

        Assert.Equal(status, bench.Wait(Hour).Extra("learning_status"));
        Assert.Equal(1, bench.Extra("full_capacity") / Hour / capacity, 0.005);
    }

    [Fact]
    public void Its_error_is_largest_where_the_unit_says()
    {
        var bench = Of("golf-48v").Discharge(10);

        bench.Until(() => bench.Bms.Soc <= 0.33);

        Assert.Equal(0.0472, bench.Bms.Soc - bench.Truth.Soc, 0.002);
    }
}
