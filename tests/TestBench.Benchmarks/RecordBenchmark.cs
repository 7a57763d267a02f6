using System.Diagnostics;
using System.Globalization;
using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Benchmarks;

/// <summary>
/// Records samples one at a time, from making the file to having closed it on disk, then reads them back.
/// </summary>
internal sealed class RecordBenchmark : IBenchmark
{
    private const int Samples = 1_000_000;
    private const int Repeats = 5;

    private static readonly int[] Measured = [(int)Channel.Voltage, (int)Channel.Current, (int)Channel.Temperature];

    public string Name => "record";

    public IEnumerable<Figure> Run()
    {
        var folder = Directory.CreateTempSubdirectory("testbench-");
        try
        {
            var paths = Enumerable.Range(0, Repeats).Select(n => Path.Combine(folder.FullName, $"{n}.tbrun")).ToList();
            var (write, read) = (Median(paths, Write), Median(paths, Read));
            var bytes = new FileInfo(paths[0]).Length / (double)Samples;
            return
            [
                new("Record 1,000,000 samples one at a time", Show($"{write:0.00} s, {bytes:0.0} bytes each"), "0.3 s"),
                new("Verify them and read them back", Show($"{read:0.00} s"), "–"),
            ];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Show(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static double Median(List<string> paths, Action<string> work) => paths
        .Select(path =>
        {
            var watch = Stopwatch.StartNew();
            work(path);
            return watch.Elapsed.TotalSeconds;
        })
        .Order()
        .ElementAt(Repeats / 2);

    // Each sample is a whole row of the bench's channels, in which voltage, current and temperature carry noise.
    private static void Write(string path)
    {
        var header = new RunHeader
        {
            RunId = "benchmark",
            Subject = "benchmark",
            Pack = "none",
            Rig = "none",
            Standard = "none",
            Serial = "none",
            StartedUtc = DateTimeOffset.UnixEpoch,
            ToolVersion = "0",
            RigFacts = new RigFacts("none"),
            Bms = BmsLayout.Nothing,
        };
        var row = new float[new ChannelLayout(header.Bms).All.Count];
        var noise = new Random(1);
        using var writer = RecordWriter.Create(path, header, []);
        for (var sample = 0; sample < Samples; sample++)
        {
            var bits = noise.Next();
            row[(int)Channel.Voltage] = (90_000 - sample / 50 + (bits & 15)) * 0.001f;
            row[(int)Channel.Current] = (-10_000 + (bits >> 4 & 15)) * 0.001f;
            row[(int)Channel.Temperature] = (2500 + (bits >> 8 & 7)) * 0.01f;
            writer.Append(TimeSpan.FromSeconds(sample), row);
        }

        writer.Flush();
    }

    private static void Read(string path)
    {
        using var record = RecordReader.OpenVerified(path);
        if (record.ReadBlocks(0, record.RowCount, Measured).Sum(block => block.Count) != Samples)
        {
            throw new InvalidOperationException("Samples were lost.");
        }
    }
}
