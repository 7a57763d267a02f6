using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Instruments.Transports;

/// <summary>The far end of a dialogue: how it is named in messages, and how long it is waited for.</summary>
/// <param name="Timeout">Real time, whatever the clock.</param>
internal sealed record Peer(
    string Name, Address Address, TimeSpan Timeout, IClock Clock, Action<DialogueLine>? Dialogue)
{
    private const int LongestQuote = 120;

    public bool IsLogged => Dialogue is not null;

    /// <summary>
    /// A reply as a message may show it: short, and with no control character for a terminal to obey.
    /// </summary>
    public static string Printable(string text) =>
        string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? '·' : letter))
        + (text.Length > LongestQuote ? "…" : "");

    public void Log(DialogueKind kind, string text)
    {
        try
        {
            Dialogue?.Invoke(
                new DialogueLine(Clock.Now, Name, kind, kind == DialogueKind.Received ? Printable(text) : text));
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // A full disk under the log must not keep a switch-off from being sent.
        }
    }

    public InstrumentException Fault(string problem, Exception? cause = null)
    {
        Log(DialogueKind.Failed, problem);
        return new InstrumentException($"'{Name}' at {Address}: {problem}", cause);
    }
}
