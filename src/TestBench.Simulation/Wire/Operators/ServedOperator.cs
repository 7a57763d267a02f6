using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Operators;

/// <summary>The simulated operator of a bench that <c>sim serve</c> runs in another process.</summary>
public sealed class ServedOperator : IOperator
{
    private const int TimeoutMilliseconds = 10_000;
    private static readonly TimeSpan BetweenTries = TimeSpan.FromSeconds(1);

    private readonly IPEndPoint endPoint;
    private readonly SourcePlace place;

    /// <param name="place">Where the rig file gives the address.</param>
    public ServedOperator(string address, SourcePlace place)
    {
        this.place = place;
        endPoint = IPEndPoint.TryParse(address, out var parsed)
            && IPAddress.IsLoopback(parsed.Address) && parsed.Port > 0
            ? parsed
            : throw new InputException(
                place,
                $"'{address}' is not a loopback address with a port",
                "let 'testbench sim serve' write this file");
    }

    /// <summary>
    /// Has the run's shaker profiles put on the controller, and tells the faults how long the run takes.
    /// </summary>
    public void Prepare(IReadOnlyList<ShakerProgram> programmes, TimeSpan? expectedDuration)
    {
        var all = ShakerProfiles.ByFileName(programmes).Values;
        var briefing = new Briefing(
            expectedDuration,
            [.. all.OfType<RandomProgram>()],
            [.. all.OfType<SineProgram>()],
            [.. all.OfType<ShockProgram>()]);
        _ = Send(new Errand { Briefing = briefing }) ?? throw new InputException(
            place,
            $"no simulated bench answers at {endPoint}",
            "start 'testbench sim serve' again; it writes this file anew");
    }

    public void Ask(Prompt prompt) => new Thread(() => Pass(prompt)) { IsBackground = true, Name = "prompt" }.Start();

    private void Pass(Prompt prompt)
    {
        while (prompt.IsOpen)
        {
            if (Send(new Errand { Task = prompt.Task, Questions = prompt.Questions }) is { } reply)
            {
                prompt.TryAnswer(reply);
                return;
            }

            Thread.Sleep(BetweenTries);
        }
    }

    private Reply? Send(Errand errand)
    {
        var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp)
        {
            ReceiveTimeout = TimeoutMilliseconds,
            SendTimeout = TimeoutMilliseconds,
        };
        using var client = new Client(socket);
        try
        {
            socket.Connect(endPoint);
            client.Send(JsonSerializer.Serialize(errand, Errand.Json) + "\n");
            return client.ReadUntil('\n') is { } line ? JsonSerializer.Deserialize<Reply>(line, Errand.Json) : null;
        }
        catch (Exception error) when (error is SocketException or JsonException)
        {
            return null;
        }
    }
}
