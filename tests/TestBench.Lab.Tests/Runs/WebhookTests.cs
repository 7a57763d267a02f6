using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;

namespace TestBench.Lab.Tests.Runs;

public class WebhookTests
{
    [Fact]
    public async Task A_prompt_and_the_end_of_a_run_are_posted_in_order()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var rig =
            File.ReadAllText(Repository.Path("rigs/molina-bench.yaml")) + $"\nwebhook: http://{server.LocalEndpoint}/";
        var request = new RunRequest("overcharge", Trial.Molina, "mine") { Serial = "SN \"1\"" };
        var run = Preparation.Load(request, new TestFiles().With(FileKind.Rig, "mine", rig), new DiagnosticList())!;
        using var failed = Trial.Of("steps: [{ rest: 1 s }]\ncriteria: [{ id: hot, require: temperature > 90 °C }]")
            .Run();
        using var log = new RunLog();
        using var webhook = new Webhook(run, "run.tbrun", log);
        var text = new LocalText("Set the load.");

        webhook.Follow(new RecordEvent(TimeSpan.Zero, EventKind.StepStarted, text), []);
        webhook.Follow(new RecordEvent(TimeSpan.Zero, EventKind.Asked, text), [new Prompt(text, [])]);
        webhook.Announce(failed.Finished);

        var (first, second) = (await Receive(server), await Receive(server));
        Assert.Equal(("needs_person", "SN \"1\""), ((string?)first["event"], (string?)first["serial"]));
        Assert.EndsWith("Set the load.", (string?)first["text"]);
        Assert.Equal(("ended", "FAIL"), ((string?)second["event"], (string?)second["verdict"]));
    }

    private static async Task<JsonNode> Receive(TcpListener server)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        using var client = await server.AcceptTcpClientAsync(patience.Token);
        using var reader = new StreamReader(client.GetStream());
        var length = 0;
        while (await reader.ReadLineAsync(patience.Token) is { Length: > 0 } header)
        {
            length = header.Split(':') is ["Content-Length", var value] ? Convert.ToInt32(value, null) : length;
        }

        var body = new char[length];
        await reader.ReadBlockAsync(body, patience.Token);
        await client.GetStream().WriteAsync("HTTP/1.1 204 OK\r\nConnection: close\r\n\r\n"u8.ToArray(), patience.Token);
        return JsonNode.Parse(new string(body))!;
    }
}
