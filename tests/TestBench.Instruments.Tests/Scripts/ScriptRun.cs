using System.Net.Sockets;
using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>Plays a script against the real rig loader, dialect files and drivers.</summary>
internal sealed class ScriptRun : IOperator, IDisposable
{
    private readonly Script script;
    private readonly ScriptedInstrument instrument;
    private readonly LoopbackServer? web;
    private readonly RigDefinition definition;
    private readonly ManualClock clock = new();
    private readonly List<Prompt> prompts = [];
    private OpenRig? rig;

    public ScriptRun(Script script, Func<ScriptLine, byte[], byte[]>? damage = null)
    {
        this.script = script;
        instrument = new ScriptedInstrument(script, damage ?? ((_, reply) => reply));
        web = script.Framing == "http" ? new LoopbackServer(ServeHttp) : null;
        var place = web is null
            ? "address: in-memory.invalid:1, timeout: 4 ms"
            : $"address: {web.Address}, timeout: 1 min";
        definition = RigText.Load(script.Rig.Replace("HERE", place, StringComparison.Ordinal));
    }

    /// <returns>What went otherwise than the script says, up to the first call where anything did.</returns>
    public List<string> Play()
    {
        var starts = Enumerable.Range(0, script.Lines.Count).Where(at => script.Lines[at].Mark == '$').ToList();
        return starts.Zip(starts.Skip(1).Append(script.Lines.Count))
            .Select(call => Play(script.Lines[call.First], [.. script.Lines.Take((call.First + 1)..call.Second)]))
            .FirstOrDefault(problems => problems.Count > 0) ?? [];
    }

    public void Ask(Prompt prompt) => prompts.Add(prompt);

    public void Dispose()
    {
        rig?.Dispose();
        web?.Dispose();
    }

    private List<string> Play(ScriptLine call, ScriptLine[] lines)
    {
        instrument.Begin(lines.Where(line => line.Mark is '>' or '<' or '~'));
        var (asked, result, error) = (prompts.Count, "", "");
        try
        {
            result = Make(call.Text);
        }
        catch (Exception failure) when (failure is InstrumentException or InputException)
        {
            error = failure.Message;
        }

        var told = string.Join('\n', prompts.Skip(asked).Select(prompt => prompt.Text.En));
        var isErrorAsWanted = Wanted('!') == "" ? error == "" : error.Contains(Wanted('!'), StringComparison.Ordinal);
        string?[] problems =
        [
            .. instrument.Surprises,
            .. instrument.Left.Take(1).Select(line => $"never sent '{line.Text}'"),
            result == Wanted('=') ? null : $"gave '{result}'",
            isErrorAsWanted ? null : $"error '{error}'",
            told == Wanted('?') ? null : $"told the operator '{told}'",
        ];
        return [.. problems.OfType<string>().Select(problem => $"line {call.Number}, {call.Text}: {problem}")];

        string Wanted(char mark) => string.Join('\n', lines.Where(line => line.Mark == mark).Select(line => line.Text));
    }

    private string Make(string call)
    {
        switch (call.Split(' '))
        {
            case ["open"]:
                rig = definition.Open(new RigOptions { Clock = clock, Operator = this, Connect = instrument.Connect });
                return rig.Facts.Instruments[0].Identity;
            case ["close"]:
                rig?.Dispose();
                return "";
            case ["wait", var seconds]:
                clock.Advance(TimeSpan.FromSeconds(Calls.Number(seconds)));
                return "";
            case ["confirm", .. var numbers]:
                var answers = prompts[^1].Questions.Zip(
                    numbers, (asked, number) => new Answer(asked.Id, Calls.Number(number)));
                return prompts[^1].TryAnswer(new Reply("operator", [.. answers])) ? "" : "withdrawn";
            default:
                return Calls.Make(rig?.Bench ?? new Bench(), call);
        }
    }

    /// <summary>A request is its method and target; its reply is the body.</summary>
    private void ServeHttp(NetworkStream stream)
    {
        using var reader = new StreamReader(stream, Encoding.Latin1);
        while (reader.ReadLine() is { } request)
        {
            while (reader.ReadLine() is { Length: > 0 })
            {
                // The headers say nothing that a script checks.
            }

            instrument.Write(Encoding.Latin1.GetBytes(request[..request.LastIndexOf(' ')]));
            var body = new byte[4096];
            var length = instrument.Read(body, TimeSpan.Zero);
            var head = Encoding.Latin1.GetBytes($"HTTP/1.1 200 OK\r\nContent-Length: {length}\r\n\r\n");
            stream.Write([.. head, .. body[..length]]);
        }
    }
}
