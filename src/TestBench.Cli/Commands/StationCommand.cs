using System.CommandLine;
using System.Net;
using TestBench.Cli.Runs;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Runs;
using TestBench.Station;

namespace TestBench.Cli.Commands;

internal static class StationCommand
{
    public static Command Create(Terminal terminal)
    {
        var port = new Option<int>("--port")
        {
            Description = "The port to listen on; 0 takes a free one.",
            HelpName = "N",
            DefaultValueFactory = _ => StationOptions.UsualPort,
        };
        var listen =
            Text("--listen", "ADDRESS", "The IP address to listen on, in place of 127.0.0.1. It needs --token-file.");
        var token =
            Text("--token-file", "FILE", "A file that holds the token which every browser and script must give.");
        var host = new Option<string[]>("--host")
        {
            Description = "A further name by which browsers reach this computer. May be repeated.",
            HelpName = "NAME",
        };
        var folder = Text("--out", "DIR", "Where records and reports go; by default reports.");
        var details = Text("--details", "FILE", "The lab's details, for every report.");
        var command = new Command(
            "station",
            "Serve the web page from which a technician runs the bench.\nExample: testbench station --port 8470")
        {
            port, listen, token, host, folder, details,
        };
        command.SetAction(parsed =>
        {
            var errors = TextWriter.Synchronized(terminal.Error);
            var options = new StationOptions(terminal.WorkingFolder)
            {
                Port = Port(parsed.GetValue(port)),
                Address = Address(parsed.GetValue(listen)),
                Token = parsed.GetValue(token) is { } file ? Token(terminal, file) : null,
                HostNames = parsed.GetValue(host) ?? [],
                OutFolder = parsed.GetValue(folder) ?? "reports",
                Details = Dossiers.ReadDetails(parsed.GetValue(details), terminal.Files),
                OnFault = fault => Say(errors, $"testbench: internal error: {fault}"),
            };
            return Serve(options, terminal).GetAwaiter().GetResult();
        });
        return command;
    }

    private static async Task<int> Serve(StationOptions options, Terminal terminal)
    {
        var signalled = new TaskCompletionSource<LocalText>();
        using var signals = new StopSignals(why => signalled.TrySetResult(why));
        await using var station = await StationServer.Start(options);
        Say(terminal.Out, $"The station is at {station.Address}");
        Say(terminal.Out, "Ctrl-C makes every rig safe and stops it. Its runs can be resumed.");
        var live = await station.Close(await signalled.Task);
        foreach (var danger in live)
        {
            Say(terminal.Error, $"DANGER: outputs may be LIVE on {danger} Switch them off by hand now.");
        }

        return live.Count > 0 ? ExitCode.Unsafe : ExitCode.Pass;
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static int Port(int port) => port is >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort
        ? port
        : throw new InputException(
            new SourcePlace("--port"), $"there is no port {port}", "write a number from 0 to 65535");

    private static IPAddress Address(string? text) =>
        text is null or "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(text, out var address) ? address
        : throw new InputException(
            new SourcePlace("--listen"),
            $"'{text}' is not an IP address",
            "write one of this computer's, or 0.0.0.0 for all");

    private static string Token(Terminal terminal, string file)
    {
        try
        {
            return File.ReadAllText(terminal.PathOf(file)).Trim();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new SourcePlace(file), $"the token cannot be read ({error.Message})", "check the path");
        }
    }

    private static void Say(TextWriter writer, string line)
    {
        try
        {
            writer.WriteLine(line);
        }
        catch (IOException)
        {
            // The terminal was closed, and the runs must still be brought to their end.
        }
    }
}
