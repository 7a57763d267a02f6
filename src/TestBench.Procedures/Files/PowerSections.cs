using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

public sealed record ChargeSection : Section
{
    [Shorthand, Description("The constant current, such as 10 A or C/3.")]
    public required Scalar Current { get; init; }

    [Description("The voltage at which the charger limits; by default the pack's charge voltage.")]
    public Scalar? Voltage { get; init; }

    [Description("Ends the step as 'full' once the current at that voltage has fallen to this.")]
    public Scalar? EndCurrent { get; init; }
}

public sealed record DischargeSection : Section
{
    [Shorthand, Description("The constant current; with 'power', the most that may flow.")]
    public Scalar? Current { get; init; }

    [Description("The constant power.")]
    public Scalar? Power { get; init; }

    [Description("A floor below which the load itself draws nothing; by default none. It does not end the step.")]
    public Scalar? Floor { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Current is null && Power is null)
        {
            diagnostics.Error(Place, "a discharge needs a current or a power", "add 'current: 1C' or 'power: 500 W'");
        }
    }
}

public sealed record ShortSection : Section
{
    [Description("The longest time between two samples of the capture, such as 0.1 ms.")]
    public required Scalar SampleInterval { get; init; }

    [Description("The time that the capture covers.")]
    public required Scalar Capture { get; init; }
}
