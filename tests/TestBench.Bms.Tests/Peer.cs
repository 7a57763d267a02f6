using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests;

/// <summary>Another program that a test talks to by lines.</summary>
internal sealed class Peer(string? program, params string[] arguments) : IDisposable
{
    /// <summary>So long that only a fault, never a loaded machine, uses it up.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Process process = Process.Start(
        new ProcessStartInfo(program ?? "", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })
        ?? throw new InvalidOperationException($"{program} did not start.");

    public static Peer Python(string script, params string[] arguments) =>
        new(Peers.Python, ["-u", Repository.Path($"tests/TestBench.Bms.Tests/{script}"), .. arguments]);

    public static void WaitFor(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, Patience));

    public static BmsPort Port(string yaml)
    {
        var diagnostics = new DiagnosticList();
        return DocumentReader.Read<BmsPort>(SourceFile.FromText("rig.yaml", yaml), diagnostics)
            ?? throw new InputException(diagnostics);
    }

    public static List<string> Collect(ICanAdapter adapter, int count)
    {
        var frames = new List<string>();
        WaitFor(() =>
        {
            frames.AddRange(adapter.Receive().Texts());
            return frames.Count >= count;
        });
        return frames;
    }

    public string? ReadLine() => process.StandardOutput.ReadLine();

    public void Tell(string line) => process.StandardInput.WriteLine(line);

    public string Finish()
    {
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }
}

/// <summary>A server on the loopback interface, which serves one client at a time as a test directs.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private Socket? client;

    public LoopbackServer() => listener.Start();

    public string Address => listener.LocalEndpoint.ToString() ?? "";

    /// <summary>
    /// Accepts a client on another thread, sends the first text, and each further one after a request.
    /// </summary>
    /// <returns>The requests.</returns>
    public Task<string> Serve(params string[] texts) => Task.Factory.StartNew(
        () =>
        {
            client = listener.AcceptSocket();
            client.ReceiveTimeout = (int)Peer.Patience.TotalMilliseconds;
            var requests = "";
            for (var i = 0; i < texts.Length; i++)
            {
                requests += i > 0 ? ReadRequest() : "";
                Send(texts[i]);
            }

            return requests;
        },
        TaskCreationOptions.LongRunning);

    public Task<string> ServeSocketcand(string then = "") => Serve("< hi >", "< ok >", "< ok >" + then);

    public void Send(string text) => client?.Send(Encoding.UTF8.GetBytes(text));

    public string ReadRequest()
    {
        var (text, one) = ("", new byte[1]);
        while (!text.EndsWith('>') && client?.Receive(one) > 0)
        {
            text += (char)one[0];
        }

        return text;
    }

    public void HangUp() => client?.Dispose();

    public void Dispose()
    {
        HangUp();
        listener.Dispose();
    }
}
