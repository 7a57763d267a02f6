using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Dialects;

public enum Terminator
{
    Lf,
    Cr,
    CrLf,
}

/// <summary>A dialect file: how to talk to one family of supplies, loads or meters that take lines of text.</summary>
public sealed record Dialect : Section
{
    [Description("The instruments that speak it.")]
    public required string Title { get; init; }

    [Description("How the instrument is recognised.")]
    public required IdentityQuery Identity { get; init; }

    [Positive, Description("The TCP port, where a rig's address names none.")]
    public int? Port { get; init; }

    [Positive, Description("The serial port's speed, where a rig names none; 9600 by default.")]
    public int Baud { get; init; } = 9600;

    [Description("What ends a line; lf by default.")]
    public Terminator Terminator { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("How long to wait for a reply; 2 s by default.")]
    public double Timeout { get; init; } = 2;

    [Unit(QuantityKind.Time), Description("The least time between two messages.")]
    public double Pause { get; init; }

    [Description("The most decimals in a number that is sent; 4 by default.")]
    public int Decimals { get; init; } = 4;

    [Description("What joins the queries of one reading into one message, such as ';'. Without it each goes alone.")]
    public string? Join { get; init; }

    [Description("The reply with which the instrument accepts every command, if it does.")]
    public string? Acknowledge { get; init; }

    [Description("The query that takes the oldest entry from the error queue; 0 means none.")]
    public string? Errors { get; init; }

    [Description("The value of {unit}, where a rig names none; 1 by default.")]
    public int Unit { get; init; } = 1;

    [Description("The command that addresses the instrument, sent first on every connection.")]
    public string? Select { get; init; }

    [Description("Takes remote control. Sent before anything is set.")]
    public IReadOnlyList<DialectStep> Remote { get; init; } = [];

    [Description("Settings made once on each connection, before the first start.")]
    public IReadOnlyList<DialectStep> Setup { get; init; } = [];

    [Description("Gives the front panel back when the run ends.")]
    public IReadOnlyList<DialectStep> Local { get; init; } = [];

    [Description("How it charges.")]
    public PowerDialect? Charger { get; init; }

    [Description("How it discharges.")]
    public PowerDialect? Load { get; init; }

    [Description("How a charger or load is switched and read.")]
    public OutputDialect? Output { get; init; }

    [Description("Its communication watchdog, if it has one.")]
    public WatchdogDialect? Watchdog { get; init; }

    [Description("How it measures, if it is a meter.")]
    public MeterDialect? Meter { get; init; }

    public override void Validate(DiagnosticList diagnostics) => new DialectCheck(this, diagnostics).Run();
}

public sealed record IdentityQuery : Section
{
    [Description("The query; *IDN? by default.")]
    public string Query { get; init; } = "*IDN?";

    [Shorthand, Description("The reply contains one of these, in any letter case.")]
    public required IReadOnlyList<string> Contains { get; init; }
}

public sealed record WatchdogDialect : Section
{
    [Description("Arms it for {timeout}, in whole seconds.")]
    public required IReadOnlyList<DialectStep> Arm { get; init; }

    [Description("Switches it off.")]
    public required IReadOnlyList<DialectStep> Disarm { get; init; }
}
