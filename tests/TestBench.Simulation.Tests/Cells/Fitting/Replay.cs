using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;

namespace TestBench.Simulation.Tests.Cells.Fitting;

/// <summary>Drives the simulator's own model with a measured current. It sees no measured voltage.</summary>
internal sealed class Replay
{
    private readonly CellString cell;
    private readonly double ambient;

    private Replay(CellModel model, Measurement measured)
    {
        ambient = double.IsNaN(measured.Samples[0].Temperature) ? 25 : measured.Samples[0].Temperature;
        cell = new CellString(model, new CellSizing(1, 0, 1), 1, new CellsBehaviour { StartSoc = 1 }, ambient, seed: 1);
    }

    /// <summary>The model's value less the measured one, at each sample after the first.</summary>
    public static List<(double Voltage, double Temperature)> Errors(CellModel model, Measurement measured)
    {
        var replay = new Replay(model, measured);
        return
        [
            .. measured.Samples.Zip(measured.Samples.Skip(1), (before, sample) =>
            {
                replay.Step(sample.Current, sample.Time - before.Time);
                return (replay.cell.Voltage - sample.Voltage, replay.cell.Thermal.Temperature - sample.Temperature);
            }),
        ];
    }

    public static double RmsError(CellModel model, Measurement measured, int skip = 0) =>
        Math.Sqrt(Errors(model, measured).Skip(skip).Average(error => error.Voltage * error.Voltage));

    /// <summary>By what share the model's charge, at the mean current down to the same voltage, is too large.</summary>
    public static double CapacityError(CellModel model, Measurement measured)
    {
        var replay = new Replay(model, measured);
        var duration = measured.Samples[^1].Time - measured.Samples[0].Time;
        var seconds = 0;
        for (; replay.cell.Voltage > measured.Samples[^1].Voltage; seconds++)
        {
            replay.Step(-measured.Charge / duration, 1);
        }

        return seconds / duration - 1;
    }

    private void Step(double current, double seconds)
    {
        cell.Carry(current);
        cell.Step(ambient, seconds);
        cell.Age(seconds);
        cell.Carry(current);
    }
}
