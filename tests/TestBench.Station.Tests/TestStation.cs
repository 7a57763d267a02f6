using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using TestBench.Simulation;

namespace TestBench.Station.Tests;

internal sealed record Response(HttpStatusCode Status, JsonNode Body);

/// <summary>A station on a free loopback port, in a folder of its own with a few short procedures.</summary>
internal sealed class TestStation : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Func<StationOptions, StationOptions> adapt;

    private TestStation(Func<StationOptions, StationOptions> adapt)
    {
        this.adapt = adapt;
        const string Criterion = "criteria:\n  - { id: cool, title: Stays cool, throughout: temperature < 50 °C }\n";
        Folder.Write(
            "procedures/brief.yaml", $"title: {{ en: Brief, id: Singkat }}\nsteps:\n  - rest: 2 min\n{Criterion}");
        Folder.Write("procedures/drain.yaml",
            $"title: Drain\nsteps:\n  - {{ discharge: {{ current: 2 A }}, for: 2 h }}\n{Criterion}");
        Folder.Write("procedures/look.yaml", """
            title: Look
            steps:
              - ask:
                  text: Look at the <b>pack</b>.
                  questions:
                    resistance: { text: Isolation, unit: Ω }
                    sound: { text: 'Is it sound?' }
                    note: { text: Notes, kind: note, optional: yes }
                    photo: { text: Photo, kind: photo, optional: yes }
                criteria:
                  - { id: isolated, title: Isolated, require: sound and resistance >= 1 MΩ }
              - rest: 2 min
            """);
    }

    public TempFolder Folder { get; } = new();

    public StationServer Server { get; private set; } = null!;

    public HttpClient Client { get; private set; } = null!;

    /// <summary>Faults in the program. A test that expects one takes it out.</summary>
    public ConcurrentQueue<Exception> Faults { get; } = [];

    public static async Task<TestStation> Open(Func<StationOptions, StationOptions>? adapt = null)
    {
        var station = new TestStation(adapt ?? (options => options));
        await station.Listen();
        return station;
    }

    public static JsonObject Order(
        string procedure, double? speed = 100_000, string serial = "SN-1", string rig = "sim") => new()
        {
            ["rig"] = rig,
            ["pack"] = "molina-24s",
            ["procedure"] = procedure,
            ["serial"] = serial,
            ["operator"] = "Sari",
            ["speed"] = speed,
        };

    public async Task Restart(Action? meanwhile = null)
    {
        await Server.DisposeAsync();
        Client.Dispose();
        meanwhile?.Invoke();
        await Listen();
    }

    public async Task<JsonNode> Get(string path) =>
        JsonNode.Parse(await Client.GetStringAsync(path)) ?? new JsonObject();

    public async Task<Response> Post(string path, object? body = null)
    {
        using var response = await Client.PostAsJsonAsync(path, body ?? new JsonObject());
        return new Response(
            response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync()) ?? new JsonObject());
    }

    /// <returns>The run's id.</returns>
    public async Task<string> Start(JsonObject order)
    {
        var (status, body) = await Post("runs", order);
        Assert.True(status == HttpStatusCode.Created, body.ToJsonString());
        return body.Text("id");
    }

    public async Task<JsonNode> Until(string path, Func<JsonNode, bool> holds)
    {
        var deadline = DateTime.UtcNow + Patience;
        JsonNode json;
        while (!holds(json = await Get(path)))
        {
            Assert.True(DateTime.UtcNow < deadline, json.ToJsonString());
            await Task.Delay(25);
        }

        return json;
    }

    public Task<JsonNode> UntilState(string id, string state) => Until($"runs/{id}", run => run.Text("state") == state);

    public Task<JsonNode> UntilJudged(string id) => Until($"runs/{id}", run => run["verdict"] is not null);

    public Task<JsonNode> UntilDraining(string id) =>
        Until($"runs/{id}", run => (double?)run["progress"]?["current"] < -1);

    public GroundTruth Truth(string id) =>
        Server.Floor.Find(id)?.Session?.Simulated?.Truth ?? throw new InvalidOperationException("It is not simulated.");

    public string RecordPath() =>
        Directory.GetFiles(Folder["reports"], "*.tbrun", SearchOption.AllDirectories).Single();

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        Client.Dispose();
        Folder.Dispose();
        Assert.Empty(Faults);
    }

    private async Task Listen()
    {
        Server =
            await StationServer.Start(adapt(new StationOptions(Folder.Path) { Port = 0, OnFault = Faults.Enqueue }));
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(Server.Address, "api/v1/"),
            Timeout = Patience,
        };
    }
}

internal static class JsonReading
{
    public static string Text(this JsonNode? json, string name) => json?[name]?.ToString() ?? "";

    public static List<JsonNode> Items(this JsonNode? json, string name) =>
        [.. json?[name]?.AsArray().OfType<JsonNode>() ?? []];
}
