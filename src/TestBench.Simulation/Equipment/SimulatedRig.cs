using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;

namespace TestBench.Simulation.Equipment;

/// <summary>The nameplates of the simulated bench, sized to the pack. A fault does not change them.</summary>
internal static class SimulatedRig
{
    public static RigFacts FactsFor(Specimen specimen)
    {
        var limits = specimen.Pack.Limits;
        var voltage = Math.Ceiling(specimen.Pack.TopVoltage * 1.5);
        var current = Math.Ceiling(
            Math.Max(10 * specimen.Pack.OneC, 3 * Math.Max(limits.MaxChargeCurrent, limits.MaxDischargeCurrent)));
        var rating = new PowerRating(voltage, current, voltage * current);
        return new RigFacts("sim")
        {
            IsSimulated = true,
            SensesAtPack = true,
            ProbeAtSensor = true,
            ControlsHumidity = true,
            WatchdogTimeout = DeadManContactor.TimeoutSeconds,
            Limits = new() { MaxVoltage = voltage, MaxCurrent = current, MaxTemperature = 130, MinTemperature = -60 },
            Ratings = new RigRatings
            {
                Charger = rating,
                Load = rating,
                ChamberMinTemperature = SimulatedChamber.RatedColdest,
                ChamberMaxTemperature = SimulatedChamber.RatedHottest,
                ShakerMaxAcceleration = 5000,
                MeterMaxVoltage = voltage,
            },
            Uncertainty = new RigUncertainty
            {
                Voltage = 0.002,
                Current = 0.002,
                Temperature = 0.05,
                Capacity = specimen.Pack.Capacity / 1000,
                CaptureTime = 0.0001,
            },
            Instruments =
            [
                new("charger", "charger", "Simulated CC-CV supply"),
                new("load", "load", "Simulated electronic load"),
                new("meter", "meter", "Simulated reference meter"),
                new("chamber", "chamber", "Simulated climate chamber"),
                new("shaker", "shaker", "Simulated shaker"),
                new("oscilloscope", "capture", "Simulated oscilloscope"),
                new("switches", "contactors, shorting switch, auxiliary supply", "Simulated switches"),
            ],
        };
    }
}
