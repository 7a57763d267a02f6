using System.Collections.Concurrent;
using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Lab.Files;
using TestBench.Reports;
using TestBench.Simulation;
using TestBench.Simulation.Wire;

namespace TestBench.Lab.Rigs;

/// <param name="RigFile">The path of the rig file to write.</param>
public sealed record ServeRequest(string Pack, string RigFile)
{
    public IReadOnlyList<string> Faults { get; init; } = [];

    public double Speed { get; init; } = 1;
}

/// <summary>A simulated bench that runs in real time, for other processes to drive.</summary>
public sealed class ServedBench : IDisposable
{
    private const int MostLinesWaiting = 100_000;

    private readonly BlockingCollection<string> lines = new(MostLinesWaiting);
    private readonly WireBench wire;

    private ServedBench(SimulatedBench simulated, double speed, IReadOnlyList<Diagnostic> warnings)
    {
        // Lines are printed on another thread, so that a blocked terminal cannot stop the watchdogs.
        wire = new WireBench(simulated, new WireOptions { Speed = speed, Log = line => lines.TryAdd(line) });
        Warnings = warnings;
    }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Listens, and only then writes the rig file, whole: a script may wait for it to appear.</summary>
    public static ServedBench Start(ServeRequest request, FileCatalog files)
    {
        var diagnostics = new DiagnosticList();
        var file = files.Require(FileKind.Pack, request.Pack, "--pack");
        var pack = DocumentReader.Read<Pack>(file, diagnostics) ?? throw new InputException(diagnostics);
        var options = new SimulationOptions { Pack = pack, PackFile = file, Files = files, Faults = request.Faults };
        var simulated = SimulatedBench.Create(options, diagnostics) ?? throw new InputException(diagnostics);

        var served = new ServedBench(simulated, request.Speed, [.. diagnostics]);
        try
        {
            Write(request.RigFile, files.WorkingFolder, served.wire.RigFile);
            return served;
        }
        catch
        {
            served.Dispose();
            throw;
        }
    }

    /// <summary>Prints what happens on the bench, a line at a time, until cancelled.</summary>
    public void Print(TextWriter output, CancellationToken cancellation)
    {
        try
        {
            foreach (var line in lines.GetConsumingEnumerable(cancellation))
            {
                output.WriteLine(line);
                output.Flush();
            }
        }
        catch (OperationCanceledException)
        {
            while (lines.TryTake(out var line))
            {
                output.WriteLine(line);
            }
        }
    }

    public void Dispose()
    {
        wire.Dispose();
        lines.Dispose();
    }

    private static void Write(string name, string folder, string text)
    {
        try
        {
            var path = Path.GetFullPath(name, folder);
            if (File.Exists(path) && File.ReadLines(path).FirstOrDefault() is { } first && !WireBench.Wrote(first))
            {
                throw new InputException(
                    new SourcePlace(name),
                    "this file exists, and 'sim serve' did not write it",
                    "give --write-rig another name, or remove the file");
            }

            AtomicFile.Write(path, Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new SourcePlace(name),
                $"the rig file cannot be written ({error.Message})",
                "give --write-rig a file in a folder that you may write to");
        }
    }
}
