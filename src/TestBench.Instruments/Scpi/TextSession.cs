using TestBench.Core.Roles;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Scpi;

/// <summary>
/// The dialogue with one instrument that takes lines of text. After any fault the identity is asked for and every
/// line before it is thrown away, so a late reply cannot pass for the next one, even through a serial bridge.
/// </summary>
internal sealed class TextSession(Connection connection, TextProtocol protocol)
{
    private const int MostStaleLines = 32;

    private readonly TextLines lines = new(connection, protocol.Terminator);
    private int selectedOn;
    private int greetedOn;
    private string? identity;

    public Peer Peer => connection.Peer;

    /// <inheritdoc cref="Connection.Generation"/>
    public int Generation => connection.Generation;

    public Lock Gate => connection.Gate;

    public bool IsConnected => connection.IsConnected;

    public string Identify() => Run(() => identity ?? "");

    /// <summary>Runs exchanges that belong together, on a connection that is known to be in step.</summary>
    public T Run<T>(Func<T> exchanges)
    {
        lock (connection.Gate)
        {
            if (connection.Prepare() || greetedOn != connection.Generation)
            {
                Greet();
            }

            return exchanges();
        }
    }

    public void Run(Action exchanges) => Run(() =>
    {
        exchanges();
        return true;
    });

    /// <summary>
    /// Sends a command whatever state the dialogue is in. Only a later reading tells whether it acted.
    /// </summary>
    public void Insist(string command)
    {
        greetedOn = connection.Prepare() ? 0 : greetedOn;
        var isAddressed = TrySelect();
        lines.Send(command, protocol.PausesAfterSetting);
        if (!isAddressed || (protocol.Acknowledge is not null && lines.TryRead() != protocol.Acknowledge))
        {
            greetedOn = 0;
        }
    }

    public string Query(string query, bool isSetting = false)
    {
        lines.Send(query, isSetting ? protocol.PausesAfterSetting : 1);
        return lines.TryRead() ?? throw connection.Silence($"'{query}'");
    }

    public byte[] QueryBlock(string query)
    {
        lines.Send(query);
        return lines.ReadBlock(query);
    }

    /// <returns>NaN for an overload.</returns>
    public double QueryNumber(string query)
    {
        var reply = Query(query);
        return Replies.Number(reply) ?? throw Garbled(query, reply);
    }

    public void Send(string command)
    {
        if (protocol.Acknowledge is null)
        {
            lines.Send(command, protocol.PausesAfterSetting);
        }
        else if (Query(command, isSetting: true) is var reply && reply != protocol.Acknowledge)
        {
            throw Fail($"it refused '{command}' with '{Peer.Printable(reply)}'");
        }
    }

    /// <summary>Sends <c>HEADER value</c> and reads it back with <c>HEADER?</c>.</summary>
    public void Set(string header, string value, double slack = 0) =>
        Set($"{header} {value}", $"{header}?", value, slack);

    /// <param name="slack">How far the instrument's own resolution may move a number.</param>
    public void Set(string command, string query, string expected, double slack)
    {
        Send(command);
        var reply = Query(query);
        if (!Replies.Agrees(reply, expected, slack))
        {
            var why = NextError() is { } error ? $" ({error})" : "";
            throw Fail($"it did not take '{command}': '{query}' gives '{Peer.Printable(reply)}'{why}");
        }
    }

    /// <summary>Empties the error queue of what others, or an earlier fault, left there.</summary>
    public void ForgetErrors()
    {
        for (var count = 0; NextError() is { } error; count++)
        {
            if (count == MostStaleLines)
            {
                throw Fail($"its error queue does not empty: {error}");
            }
        }
    }

    public void CheckErrors()
    {
        if (NextError() is { } error)
        {
            throw Fail($"it reports the error {error}");
        }
    }

    public InstrumentException Garbled(string query, string reply, string hint = "") =>
        Fail($"'{Peer.Printable(reply)}' is no answer to '{query}'{hint}");

    public InstrumentException Fail(string problem) => connection.Fail(problem);

    private string? NextError()
    {
        if (protocol.ErrorQuery is not { } query)
        {
            return null;
        }

        var reply = Query(query);
        var code = Replies.Number(reply.Split(',')[0]) ?? throw Garbled(query, reply);
        return code == 0 ? null : Peer.Printable(reply);
    }

    private bool TrySelect()
    {
        if (protocol.Select is { } select && selectedOn != connection.Generation)
        {
            lines.Send(select);
            if (protocol.Acknowledge is { } acknowledge && ReadUntil(line => line == acknowledge) != acknowledge)
            {
                return false;
            }
        }

        selectedOn = connection.Generation;
        return true;
    }

    private void Greet()
    {
        greetedOn = 0;
        if (!TrySelect())
        {
            throw connection.Silence($"'{protocol.Select}'");
        }

        lines.Send(protocol.IdentityQuery);
        var reply = ReadUntil(protocol.IsIdentity) ?? throw connection.Silence($"'{protocol.IdentityQuery}'");
        var (found, part) = (Peer.Printable(reply), protocol.IdentityHolds?.Trim() ?? "");
        var wanted = !protocol.IsIdentity(reply) ? protocol.Expected
            : !reply.Contains(part, StringComparison.OrdinalIgnoreCase) ? $"'{part}'"
            : identity is not null && identity != found ? $"the earlier '{identity}'"
            : null;
        identity = wanted is null ? found : throw Fail($"it says that it is '{found}', where {wanted} was expected");
        greetedOn = connection.Generation;
    }

    /// <returns>The line that was wanted, else the last one that came, if any did.</returns>
    private string? ReadUntil(Func<string, bool> isWanted)
    {
        string? last = null;
        for (var count = 0; count < MostStaleLines && lines.TryRead() is { } line; count++)
        {
            last = line;
            if (isWanted(line))
            {
                break;
            }
        }

        return last;
    }
}
