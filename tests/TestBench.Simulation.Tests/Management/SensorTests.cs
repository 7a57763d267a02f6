using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Management;

public sealed class SensorTests
{
    [Theory]
    [InlineData(Motorcycle)]
    [InlineData(Car)]
    [InlineData(Molina)]
    [InlineData("active-20s")]
    [InlineData("adaptive-10s")]
    [InlineData("lead-acid-12v")]
    [InlineData("golf-48v")]
    public void Through_its_own_messages_a_sound_BMS_keeps_well_inside_the_standards_tolerances(string pack)
    {
        var bench = Of(pack);

        var (bms, meter) = (bench.Discharge(0.1013 * bench.OneC).Wait(60).Bms, bench.Meter);

        Assert.Equal(1, bms.Voltage / meter.Voltage, 0.002);
        Assert.Equal(1, bms.Current / meter.Current, 0.003);
        Assert.All(bms.Temperatures, temperature => Assert.Equal(meter.PackTemperature, temperature, 0.2));
        Assert.All(bms.Cells.Zip(bench.Truth.CellVoltages), pair => Assert.Equal(pair.Second, pair.First, 0.002));
    }

    [Fact]
    public void Sensor_faults_combine_and_leave_the_meter_alone()
    {
        var bench = Of(Motorcycle, "voltage-gain-error", "current-gain-error", "temperature-offset").Charge(10).Wait(9);

        Assert.Equal(1.02, bench.Bms.Voltage / bench.Meter.Voltage, 0.001);
        Assert.Equal((10.2, 10), (Math.Round(bench.Bms.Current, 2), bench.Meter.Current));
        Assert.Equal(-3, bench.Bms.Temperatures[0] - bench.Meter.PackTemperature, 0.1);
    }

    [Fact]
    public void Noise_fills_a_quarter_of_the_tolerance_and_no_more()
    {
        var bench = Of(Motorcycle, "noisy-readings").Discharge(20);

        var errors = Enumerable.Range(0, 500).Select(_ => Math.Abs(bench.Wait(1).Meter.Current / -20 - 1)).ToList();

        Assert.InRange(errors.Max(), 0.0024, 0.00251);
    }

    [Fact]
    public void A_coarse_sensor_reads_in_steps_and_stops_at_its_range()
    {
        var bms = Of("neo-blits-4s").Discharge(5).Wait(5).Bms;

        Assert.Equal(-3.2, bms.Current, 1e-6);
        Assert.All(bms.Cells, cell => Assert.Equal(Math.Round(cell / 0.0244), cell / 0.0244, 0.03));
    }

    [Fact]
    public void The_fan_starts_at_its_temperature_and_stops_a_kelvin_lower()
    {
        var bench = Of("neo-blits-4s").Wait(2);

        bench.SetChamber(40).Until(() => bench.Extra("fan") == 1);
        Assert.Equal(35, bench.Truth.Temperature, 0.1);
        bench.SetChamber(25).Until(() => bench.Extra("fan") == 0);
        Assert.Equal(34, bench.Truth.Temperature, 0.1);
    }
}
