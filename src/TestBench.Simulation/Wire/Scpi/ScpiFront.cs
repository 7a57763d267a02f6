using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Scpi;

/// <summary>
/// An instrument that takes lines of SCPI. A refused command gets no reply, only an entry in a queue.
/// </summary>
internal abstract class ScpiFront(string name, Backplane backplane, Lateness lateness, int queueDepth)
{
    private readonly Queue<ScpiException> errors = [];

    protected ScpiCommands Commands { get; } = new();

    protected Backplane Backplane => backplane;

    protected Lateness Lateness => lateness;

    protected string Name => name;

    protected int ErrorCount => errors.Count;

    /// <summary>
    /// As SCPI has it: after <c>;</c> a header with no leading colon goes on from the last one's branch.
    /// </summary>
    protected virtual bool KeepsBranch => true;

    public virtual void Serve(Client client)
    {
        while (client.ReadUntil('\n') is { } line)
        {
            string? reply;
            TimeSpan delay;
            using (backplane.Enter())
            {
                reply = Answer(line.Trim(), client);
                delay = reply is null ? TimeSpan.Zero : lateness.Take();
            }

            if (reply is not null)
            {
                client.Send(reply + "\n", delay);
            }
        }
    }

    protected virtual ScpiException UnknownHeader() => new(-113, "Undefined header");

    protected virtual string? Answer(string line, Client client)
    {
        string? replies = null;
        var branch = "";
        foreach (var command in line.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var blank = command.IndexOf(' ');
            var (header, argument) = blank < 0 ? (command, "") : (command[..blank], command[blank..].Trim());
            if (header[0] != '*')
            {
                header = header[0] == ':' ? header[1..] : branch + header;
                branch = KeepsBranch ? header[..(header.LastIndexOf(':') + 1)] : "";
            }

            try
            {
                if ((Commands.Find(header) ?? throw UnknownHeader())(argument) is { } reply)
                {
                    replies = replies is null ? reply : $"{replies};{reply}";
                }
            }
            catch (ScpiException error)
            {
                Refuse(command, error);
            }
        }

        return replies;
    }

    protected void Refuse(string command, ScpiException error)
    {
        backplane.Notice($"{name} refused '{command}': {error.Message}");
        if (errors.Count < queueDepth)
        {
            errors.Enqueue(error);
        }
    }

    /// <param name="codeFormat">Makers differ on whether zero has a sign.</param>
    protected string NextError(string codeFormat)
    {
        var (code, text) = errors.TryDequeue(out var error) ? (error.Code, error.Message) : (0, "No error");
        return $"{code.ToString(codeFormat, System.Globalization.CultureInfo.InvariantCulture)},\"{text}\"";
    }

    protected void ClearErrors() => errors.Clear();
}
