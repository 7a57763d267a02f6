using System.Diagnostics;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Simulation;
using TestBench.Testing;

namespace TestBench.Benchmarks;

/// <summary>The simulated 24-cell pack for 2,000 h at the 1 s scan, with no engine and no record.</summary>
internal sealed class SimulatorBenchmark : IBenchmark
{
    private const int Scans = 2000 * 3600;

    public string Name => "simulator";

    public IEnumerable<Figure> Run()
    {
        yield return Measure("24 cells cycling for 2,000 h, model alone", hasBms: false, current: 9, goal: "3 s");
        yield return Measure("The same, with CAN frames encoded and decoded", hasBms: true, current: 9, goal: "");
        yield return Measure("2,000 h of storage, with CAN frames", hasBms: true, current: 0, goal: "");
    }

    public static TimeSpan BareLoop() => Loop(hasBms: false, current: 9).Time;

    private static Figure Measure(string work, bool hasBms, double current, string goal)
    {
        var (time, bytes) = Loop(hasBms, current);
        return new Figure(
            work,
            FormattableString.Invariant(
                $"{time.TotalSeconds:0.0} s; {time.TotalMicroseconds / Scans:0.00} µs and {bytes} B a scan"),
            goal);
    }

    private static (TimeSpan Time, long BytesInScan) Loop(bool hasBms, double current)
    {
        var simulated = Create(hasBms);
        var (bench, clock) = (simulated.Bench, simulated.Clock);
        var (charge, discharge) = (new PowerCommand(current, 100), new PowerCommand(current, 0));
        bench.AuxiliarySupply!.Set(true);
        bench.ChargerContactor!.Set(true);
        bench.LoadContactor!.Set(true);
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        var watch = Stopwatch.StartNew();
        for (var second = 0; second < Scans; second++)
        {
            // An hour in and an hour out, so the cells never come to rest.
            if (second % 3600 == 0)
            {
                var charges = second % 7200 == 0;
                (charges ? bench.Load : bench.Charger)!.Stop();
                (charges ? bench.Charger : bench.Load)!.Start(charges ? charge : discharge);
            }

            clock.WaitUntil(TimeSpan.FromSeconds(second + 1), CancellationToken.None);
            bench.Meters[0].Read();
            bench.Bms?.Read(clock.Now);
        }

        return simulated.Truth.Trips.Count == 0
            ? (watch.Elapsed, (GC.GetAllocatedBytesForCurrentThread() - allocated) / Scans)
            : throw new InvalidOperationException("The pack tripped, so the time is not that of cycling.");
    }

    private static SimulatedBench Create(bool hasBms)
    {
        var (files, diagnostics) = (new TestFiles(), new DiagnosticList());
        var file = files.Find(FileKind.Pack, "molina-24s")!;
        var pack = DocumentReader.Read<Pack>(file, diagnostics)!;
        var options =
            new SimulationOptions { Pack = hasBms ? pack : pack with { Bms = null }, PackFile = file, Files = files };
        return SimulatedBench.Create(options, diagnostics) ?? throw new InputException(diagnostics);
    }
}
