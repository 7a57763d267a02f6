using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using TestBench.Core.Roles;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;
using TestBench.Station;
using TestBench.Testing;
using static System.FormattableString;

namespace TestBench.Benchmarks;

/// <summary>The station with its page open in Chromium: many rigs in real time, and one very long run.</summary>
internal sealed class StationBenchmark : IBenchmark
{
    private const int Rigs = 16;
    private const string Month = """
        title: A month
        steps:
          - repeat: 720
            steps:
              - { discharge: { current: 2 A }, for: 20 min }
              - { charge: { current: 2 A }, for: 20 min }
              - rest: 20 min
          - ask: { text: The month is over. }
        criteria:
          - { id: cool, title: Stays cool, throughout: temperature < 50 °C }
        """;

    private static readonly TimeSpan Watched = TimeSpan.FromSeconds(20);

    public string Name => "station";

    public IEnumerable<Figure> Run() => Peers.Find("chromium") is { } chromium
        ? Measure(chromium).GetAwaiter().GetResult()
        : [new Figure("The station", "not measured: Chromium is not installed", "")];

    private static async Task<Figure[]> Measure(string chromium)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        return [await ManyRigs(browser), await LongRun(browser)];
    }

    private static async Task<Figure> ManyRigs(IBrowser browser)
    {
        using var folder = new TempFolder();
        var sinks = new ConcurrentQueue<TimedSink>();
        RunHost Timed(RunHost host) => host with
        {
            AdaptRecord = record =>
            {
                var sink = new TimedSink(record);
                sinks.Enqueue(sink);
                return sink;
            },
        };

        await using var station = await StationServer.Start(new(folder.Path) { Port = 0, AdaptHost = Timed });
        using var client = ClientOf(station);
        var id = "";
        for (var rig = 1; rig <= Rigs; rig++)
        {
            id = await Start(client, "standard-cycle", Invariant($"SN-{rig}"), speed: 1);
        }

        var (overview, live) = (await browser.NewPageAsync(), await browser.NewPageAsync());
        await overview.GotoAsync(station.Address.ToString());
        await Open(live, station, id);
        var from = Stopwatch.GetTimestamp();
        await Task.Delay(Watched);
        var late = sinks.SelectMany(sink => sink.MillisecondsLate(from)).Order().ToList();
        await Task.WhenAll(overview.CloseAsync(), live.CloseAsync());
        return new Figure(
            Invariant($"{Rigs} simulated rigs in real time for {Watched.TotalSeconds} s, with two pages open"),
            Invariant($"{late.Count} scans; late by {late[late.Count / 2]:0} ms (median), {late[^1]:0} ms at most"),
            "every scan on time");
    }

    private static async Task<Figure> LongRun(IBrowser browser)
    {
        using var folder = new TempFolder();
        folder.Write("procedures/month.yaml", Month);
        await using var station = await StationServer.Start(new(folder.Path)
        {
            Port = 0,
            AdaptHost = host => host with { WritesReport = false },
        });
        using var client = ClientOf(station);
        var id = await Start(client, "month", "SN-1", speed: 1_000_000);
        JsonNode? run;
        while ((string?)(run = await client.GetFromJsonAsync<JsonNode>($"runs/{id}"))?["state"] != "waiting")
        {
            await Task.Delay(
                (string?)run?["state"] != "ended" ? 1000 : throw new InvalidOperationException($"{run["ending"]}"));
        }

        var page = await browser.NewPageAsync();
        var watch = Stopwatch.StartNew();
        await Open(page, station, id);
        var seconds = watch.Elapsed.TotalSeconds;
        await page.CloseAsync();
        return new Figure(
            "Open the live view of a 720 h run in a new tab, until its plots, cells and log are drawn",
            Invariant($"{seconds:0.00} s"),
            "under 1 s");
    }

    private static HttpClient ClientOf(StationServer station) =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(station.Address, "api/v1/") };

    private static async Task<string> Start(HttpClient client, string procedure, string serial, double speed)
    {
        var order = new { rig = "sim", pack = "molina-24s", procedure, serial, @operator = "benchmark", speed };
        using var response = await client.PostAsJsonAsync("runs", order);
        var reply = await response.Content.ReadFromJsonAsync<JsonNode>();
        return (string?)reply?["id"] ?? throw new InvalidOperationException($"{reply}");
    }

    private static async Task Open(IPage page, StationServer station, string id)
    {
        await page.GotoAsync($"{station.Address}#/runs/{id}");
        await page.WaitForFunctionAsync(
            "() => ['.plot .band', '.cell-grid', '.log tr'].every(one => document.querySelector(one))");
    }

    /// <summary>Notes the real time at which each scan reaches the record.</summary>
    private sealed class TimedSink(IRecordSink record) : IRecordSink
    {
        private readonly ConcurrentQueue<(long Stamp, TimeSpan Time)> scans = [];

        /// <summary>Against the most punctual of those scans.</summary>
        public IEnumerable<double> MillisecondsLate(long from)
        {
            var offsets = scans.Where(scan => scan.Stamp >= from)
                .Select(scan => (Stopwatch.GetElapsedTime(from, scan.Stamp) - scan.Time).TotalMilliseconds)
                .ToList();
            var best = offsets.Min();
            return offsets.Select(offset => offset - best);
        }

        public void Append(TimeSpan time, ReadOnlySpan<float> row)
        {
            scans.Enqueue((Stopwatch.GetTimestamp(), time));
            record.Append(time, row);
        }

        public void Add(RecordEvent happened) => record.Add(happened);

        public void Attach(string name, byte[] content) => record.Attach(name, content);

        public void Attach(string name, Waveform waveform) => record.Attach(name, waveform);

        public void AddFrames(IReadOnlyList<CanFrame> frames) => record.AddFrames(frames);

        public void Flush() => record.Flush();
    }
}
