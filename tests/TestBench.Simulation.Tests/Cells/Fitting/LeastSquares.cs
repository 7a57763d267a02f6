namespace TestBench.Simulation.Tests.Cells.Fitting;

/// <summary>Levenberg-Marquardt with a numerical Jacobian.</summary>
internal static class LeastSquares
{
    private const int Rounds = 30;
    private const double Nudge = 1e-5;

    public static double[] Minimise(Func<double[], double[]> residualsAt, double[] start)
    {
        var (best, residuals, damping) = (start, residualsAt(start), 1.0);
        for (var round = 0; round < Rounds; round++)
        {
            var slopes = best.Select((_, index) => SlopeOf(index)).ToArray();
            var normal =
                slopes.Select(a => slopes.Select(b => Dot(a, b)).Append(-Dot(a, residuals)).ToArray()).ToArray();
            for (; damping < 1e6; damping *= 4)
            {
                double[] tried = [.. best.Zip(Solve(normal, damping), (value, step) => value + step)];
                var after = residualsAt(tried);
                if (Dot(after, after) < Dot(residuals, residuals))
                {
                    (best, residuals, damping) = (tried, after, damping / 4);
                    break;
                }
            }
        }

        return best;

        double[] SlopeOf(int index)
        {
            double[] nudged = [.. best];
            nudged[index] += Nudge;
            return [.. residualsAt(nudged).Zip(residuals, (after, before) => (after - before) / Nudge)];
        }
    }

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    // Gauss-Jordan. The damped matrix is positive definite, so it needs no pivoting.
    private static IEnumerable<double> Solve(double[][] augmented, double damping)
    {
        var rows = augmented.Select(
            (row, i) => row.Select((value, j) => i == j ? value + damping : value).ToArray()).ToArray();
        for (var pivot = 0; pivot < rows.Length; pivot++)
        {
            foreach (var row in rows.Where(row => row != rows[pivot]))
            {
                var factor = row[pivot] / rows[pivot][pivot];
                for (var j = pivot; j < row.Length; j++)
                {
                    row[j] -= factor * rows[pivot][j];
                }
            }
        }

        return rows.Select((row, i) => row[^1] / row[i]);
    }
}
