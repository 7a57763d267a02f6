namespace TestBench.Benchmarks;

/// <summary>Every class that implements this is found and run by the program.</summary>
internal interface IBenchmark
{
    string Name { get; }

    IEnumerable<Figure> Run();
}

/// <summary>One row of the table.</summary>
internal sealed record Figure(string Work, string Measured, string Goal);
