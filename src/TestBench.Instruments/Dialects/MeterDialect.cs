using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Dialects;

public sealed record MeterDialect : Section
{
    [Unit(QuantityKind.Voltage), Positive, Description("The top of its highest range.")]
    public required double MaxVoltage { get; init; }

    [Description("Makes {channel} measure DC volts.")]
    public required IReadOnlyList<DialectStep> Voltage { get; init; }

    [Description("Makes {channel} measure a thermocouple of {type}, in °C.")]
    public IReadOnlyList<DialectStep> Thermocouple { get; init; } = [];

    [Description("Selects {channels}, a list in ascending order. A meter with one input has no such steps.")]
    public IReadOnlyList<DialectStep> Scan { get; init; } = [];

    [Description("The query that gives one number for each channel, separated by commas.")]
    public required string Read { get; init; }
}
