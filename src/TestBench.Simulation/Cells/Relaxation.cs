namespace TestBench.Simulation.Cells;

/// <summary>
/// A first-order lag, exact for any step. It arrives in the end, so that a world at rest costs nothing.
/// </summary>
internal struct Relaxation(double timeConstant, double closeEnough)
{
    private double lastSeconds;
    private double remaining = 1;

    public double Toward(double value, double target, double seconds)
    {
        if (Math.Abs(value - target) < closeEnough)
        {
            return target;
        }

        if (seconds != lastSeconds)
        {
            (lastSeconds, remaining) = (seconds, Math.Exp(-seconds / timeConstant));
        }

        return target + (value - target) * remaining;
    }
}
