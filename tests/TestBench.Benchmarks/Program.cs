using TestBench.Benchmarks;

// Runs the benchmarks named on the command line, or all of them, and prints one Markdown table.
var all = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(Activator.CreateInstance)
    .OfType<IBenchmark>()
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();
if (args.Except(all.Select(benchmark => benchmark.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no benchmark '{unknown}'; write one of: {string.Join(", ", all.Select(b => b.Name))}");
    return 2;
}

Console.WriteLine("| Benchmark | Work | Measured | Goal |");
Console.WriteLine("|---|---|---|---|");
foreach (var benchmark in all.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    foreach (var figure in benchmark.Run())
    {
        Console.WriteLine($"| `{benchmark.Name}` | {figure.Work} | {figure.Measured} | {figure.Goal} |");
    }
}

return 0;
