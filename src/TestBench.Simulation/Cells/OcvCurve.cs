using System.Runtime.CompilerServices;

namespace TestBench.Simulation.Cells;

/// <summary>
/// Open-circuit voltage against state of charge, as an even table. It carries the end slopes on, to 0 V.
/// </summary>
internal sealed class OcvCurve
{
    public const double LowestSoc = -0.5;
    public const double HighestSoc = 3;
    private const int StepsPerUnit = 400;
    private const int Steps = (int)((HighestSoc - LowestSoc) * StepsPerUnit);

    private readonly double[] table = new double[Steps + 2];

    public OcvCurve(IReadOnlyList<OcvPoint> points)
    {
        var upper = 1;
        for (var i = 0; i < table.Length; i++)
        {
            var soc = LowestSoc + (double)i / StepsPerUnit;
            while (upper < points.Count - 1 && soc > points[upper].Soc)
            {
                upper++;
            }

            var (low, high) = (points[upper - 1], points[upper]);
            table[i] = Math.Max(0, double.Lerp(low.Voltage, high.Voltage, (soc - low.Soc) / (high.Soc - low.Soc)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double VoltageAt(double soc)
    {
        var position = double.ClampNative((soc - LowestSoc) * StepsPerUnit, 0, Steps);
        var index = double.ConvertToIntegerNative<int>(position);
        var low = table[index];
        return low + (table[index + 1] - low) * (position - index);
    }

    public double SocAt(double voltage)
    {
        var (low, high) = (LowestSoc, HighestSoc);
        while (high - low > 1e-10)
        {
            var middle = (low + high) / 2;
            (low, high) = VoltageAt(middle) < voltage ? (middle, high) : (low, middle);
        }

        return low;
    }
}
