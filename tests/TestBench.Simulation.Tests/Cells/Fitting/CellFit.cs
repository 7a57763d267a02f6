using TestBench.Simulation.Cells;

namespace TestBench.Simulation.Tests.Cells.Fitting;

/// <summary>
/// Fits a cell model to measurements. Parameters are logarithms, so each stays positive and the curve rises.
/// </summary>
internal static class CellFit
{
    private const double VoltsPerKelvin = 0.003;

    /// <summary>How firmly a parameter that the data do not settle is held to its first guess.</summary>
    private const double PriorWeight = 0.004;

    private static readonly double[] Knots =
        [1, 0.97, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.15, 0.1, 0.07, 0.05, 0.035, 0.02, 0.01, 0];

    /// <param name="measured">
    /// The slowest discharge first: it gives the capacity and the first guess at the curve.
    /// </param>
    public static CellModel To(params Measurement[] measured)
    {
        var (slow, capacity) = (measured[0].Samples, measured[0].Charge);
        var hours = capacity / 3600;
        var curve = Knots.Select(soc => slow[(int)Math.Round((1 - soc) * (slow.Count - 1))].Voltage).ToList();
        double[] values =
        [
            0.08 / hours, 0.04 / hours, 40, 0.1, 40, 3000, 17 * hours, 0.04 * hours, curve[0],
            .. curve.Zip(curve.Skip(1), (high, low) => Math.Max(high - low, 0.002)),
        ];
        var guess = values.Select(value => Math.Log(value)).ToArray();
        return Model(capacity, LeastSquares.Minimise(Residuals, guess));

        double[] Residuals(double[] parameters)
        {
            var model = Model(capacity, parameters);
            var errors = measured.SelectMany(one => Replay.Errors(model, one)).ToList();
            return
            [
                .. errors.Select(error => error.Voltage),
                .. errors.Select(error => error.Temperature * VoltsPerKelvin).Where(double.IsFinite),
                .. parameters.Zip(guess, (parameter, first) => PriorWeight * (parameter - first)),
            ];
        }
    }

    private static CellModel Model(double capacity, double[] parameters)
    {
        var values = Array.ConvertAll(parameters, Math.Exp);
        var points =
            Knots.Select((soc, i) => new OcvPoint { Soc = soc, Voltage = values[8] - values[9..(9 + i)].Sum() });
        return new CellModel
        {
            Capacity = capacity,
            Resistance = values[0],
            PolarisationResistance = values[1],
            PolarisationTime = values[2],
            Diffusion = values[3],
            ResistanceHalvesIn = values[4],
            DiffusionTime = values[5],
            HeatCapacity = values[6],
            Cooling = values[7],
            Ocv = [.. points.Reverse()],
        };
    }
}
