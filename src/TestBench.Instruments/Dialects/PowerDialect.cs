using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Dialects;

public sealed record PowerDialect : Section
{
    [Description("Steps that need the output off, such as choosing a mode or a range.")]
    public IReadOnlyList<DialectStep> Prepare { get; init; } = [];

    [Shorthand]
    [Description("Sets {voltage}, {current}, {power}, {trip_voltage} and {cutoff_voltage}, without switching on.")]
    public required IReadOnlyList<DialectStep> Levels { get; init; }

    [Description("The load holds {power} when that is reached before {current}.")]
    public bool HoldsPower { get; init; }

    [Unit(QuantityKind.Percent), Description("How far above the voltage a charger's trip must at least be set.")]
    public double TripMargin { get; init; }

    [Unit(QuantityKind.Percent), Positive]
    [Description("The highest trip that a charger takes, against its rated voltage; 100 % by default.")]
    public double HighestTrip { get; init; } = 1;
}

public sealed record OutputDialect : Section
{
    [Description("The command that switches on.")]
    public required string SwitchOn { get; init; }

    [Description("The command that switches off.")]
    public required string SwitchOff { get; init; }

    [Description("Clears a latched trip. Sent before a start, and only once the output reads off.")]
    public string? ClearTrip { get; init; }

    [Description("Whether it is on: ON or OFF, YES or NO, 1 or 0, or bits of a register.")]
    public required ReplyValue State { get; init; }

    [Description("The measured voltage.")]
    public required ReplyValue Voltage { get; init; }

    [Description("The measured current.")]
    public required ReplyValue Current { get; init; }

    [Description("The current reads positive while the pack discharges, as on most loads.")]
    public bool SinkIsPositive { get; init; }

    [Description("Each trip that the instrument reports, under the words that the record is to give for it.")]
    public IReadOnlyDictionary<string, ReplyValue> Trips { get; init; } = new Dictionary<string, ReplyValue>();
}

/// <summary>Where in which reply a value is found.</summary>
public sealed record ReplyValue : Section
{
    [Shorthand, Description("The query.")]
    public required string Query { get; init; }

    [Positive, Description("Which of the reply's comma-separated fields, counted from 1; by default the whole reply.")]
    public int? Field { get; init; }

    [Description("The reply is a register, and the value is yes when one of these bits is set, counted from 0.")]
    public IReadOnlyList<int> Bits { get; init; } = [];

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Bits.Any(bit => bit is < 0 or > 31))
        {
            diagnostics.Error(PlaceOf(nameof(Bits)), "a register has no such bit", "write from 0 to 31");
        }
    }
}
