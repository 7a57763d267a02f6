using System.Text;
using TestBench.Core.Roles;
using TestBench.Instruments.Shakers;
using TestBench.Instruments.Tests.Scripts;
using TestBench.Instruments.Transports;
using TestBench.Ports;

namespace TestBench.Instruments.Tests.Shakers;

public sealed class VibrationViewClientTests
{
    [Fact]
    public void The_key_goes_to_the_server_and_into_no_message_or_log()
    {
        const string Key = "made-up-key";
        const string Body = """{"success":false,"error":{"message":"Unauthorized"}}""";
        var (headers, log) = (new List<string>(), new List<DialogueLine>());
        using var server = new LoopbackServer(stream =>
        {
            using var reader = new StreamReader(stream);
            while (reader.ReadLine() is { Length: > 0 } header)
            {
                headers.Add(header);
            }

            stream.Write(Encoding.ASCII.GetBytes($"HTTP/1.1 401 No\r\nContent-Length: {Body.Length}\r\n\r\n{Body}"));
        });
        var peer = new Peer(
            "table", Address.Parse(server.Address, null)!, TimeSpan.FromMinutes(1), new ManualClock(), log.Add);
        using var client = new VibrationViewClient(peer, Key);

        var refusal = Assert.Throws<InstrumentException>(() => client.Call(HttpMethod.Get, "isready"));

        Assert.Contains($"Authorization: Bearer {Key}", headers);
        Assert.Equal($"'table' at {server.Address}: it refused 'GET isready': Unauthorized", refusal.Message);
        Assert.Equal(3, log.Count);
        Assert.DoesNotContain(log, line => line.Text.Contains(Key, StringComparison.Ordinal));
    }
}
