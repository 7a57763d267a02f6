using CsCheck;

namespace TestBench.Core.Tests;

internal static class Seeded
{
    /// <summary>Checks the same cases on every run; CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(1, 8872);
        for (var i = 0; i < count; i++)
        {
            var seed = random.ToString();
            cases.Generate(random, null, out _);
            cases.Sample(assert, seed: seed, iter: 1, threads: 1);
        }
    }
}
