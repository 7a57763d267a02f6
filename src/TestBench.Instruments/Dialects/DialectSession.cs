using System.Globalization;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Dialects;

/// <summary>What fills a placeholder.</summary>
/// <param name="Slack">How far the instrument's resolution may move it.</param>
internal readonly record struct Argument(string Text, double Slack = 0);

/// <summary>Speaks a dialect's steps to one instrument.</summary>
internal sealed class DialectSession
{
    private readonly string unit;

    public DialectSession(Dialect dialect, Connection connection, int? unit, string? identityHolds)
    {
        Dialect = dialect;
        this.unit = (unit ?? dialect.Unit).ToString(CultureInfo.InvariantCulture);
        Text = new TextSession(connection, TextProtocol.OfMaker(dialect.Identity.Contains) with
        {
            IdentityQuery = Fill(dialect.Identity.Query),
            IdentityHolds = identityHolds,
            Terminator = dialect.Terminator switch { Terminator.Cr => "\r", Terminator.CrLf => "\r\n", _ => "\n" },
            Select = dialect.Select is { } select ? Fill(select) : null,
            Acknowledge = dialect.Acknowledge?.Trim(),
            ErrorQuery = dialect.Errors is { } errors ? Fill(errors) : null,
        });
    }

    public Dialect Dialect { get; }

    public TextSession Text { get; }

    /// <summary>Whether remote control was taken on this connection.</summary>
    public bool IsInControl => ControlledOn == Text.Generation && ControlledOn != 0;

    private int ControlledOn { get; set; }

    public string Fill(string text, IReadOnlyDictionary<string, Argument>? arguments = null) =>
        Placeholders.Fill(text.Trim(), name => arguments?.GetValueOrDefault(name).Text ?? unit);

    /// <summary>Takes remote control, which the front panel or a watchdog may have ended since the last time.</summary>
    public void TakeControl()
    {
        Text.ForgetErrors();
        Perform(Dialect.Remote);
        if (!IsInControl)
        {
            Perform(Dialect.Setup);
            ControlledOn = Text.Generation;
        }
    }

    /// <summary>Gives the front panel back, unless the instrument was never taken over or is not answering.</summary>
    public void GiveBack()
    {
        lock (Text.Gate)
        {
            if (ControlledOn != 0 && Text.IsConnected && Dialect.Local.Count > 0)
            {
                Text.Run(() => Perform(Dialect.Local));
            }
        }
    }

    public void Perform(IReadOnlyList<DialectStep> steps, IReadOnlyDictionary<string, Argument>? arguments = null)
    {
        foreach (var step in steps)
        {
            var command = Fill(step.Command, arguments);
            if (step.ReadBack is { } query)
            {
                var slack = Placeholders.In(step.Expected).Sum(name => arguments?.GetValueOrDefault(name).Slack ?? 0);
                Text.Set(command, Fill(query, arguments), Fill(step.Expected, arguments), slack);
            }
            else
            {
                Text.Send(command);
            }
        }
    }
}
