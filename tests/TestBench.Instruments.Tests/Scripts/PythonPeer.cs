using System.Diagnostics;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>A script in Peers/, which prints the address that it serves and ends when its input is closed.</summary>
internal sealed class PythonPeer : IDisposable
{
    private readonly Process process;

    public PythonPeer(string script, params string[] arguments)
    {
        var path = Repository.Path($"tests/TestBench.Instruments.Tests/Peers/{script}");
        var start = new ProcessStartInfo(Peers.Python ?? "python3", ["-u", path, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        process = Process.Start(start) ?? throw new InvalidOperationException("Python did not start.");
        Address = Hear();
    }

    public string Address { get; }

    public string Ask(string request)
    {
        process.StandardInput.WriteLine(request);
        return Hear();
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private string Hear() =>
        process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The peer ended.");
}
