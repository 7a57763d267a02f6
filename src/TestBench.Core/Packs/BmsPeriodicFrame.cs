using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

/// <summary>A CAN frame that the bench sends to the BMS for as long as it is scanning.</summary>
public sealed record BmsPeriodicFrame : Section
{
    [Unit(QuantityKind.Time), Positive, Description("The time between two frames.")]
    public required double Every { get; init; }

    [Description("A message of the DBC.")]
    public Scalar? Message { get; init; }

    [Description("The message's signals, each as a number in the DBC's unit or a value's name. Other bits are 0.")]
    public IReadOnlyDictionary<string, Scalar> Signals { get; init; } = new Dictionary<string, Scalar>();

    [Description("A signal of the message that goes up by one in each frame.")]
    public Scalar? Counter { get; init; }

    [Description("A frame that is not in the DBC, as candump writes it: 305#0A00, with 8 digits for an extended ID.")]
    public Scalar? Frame { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if ((Message is null) == (Frame is null) || (Frame is not null && (Signals.Count > 0 || Counter is not null)))
        {
            diagnostics.Error(
                Place,
                "a frame to send is either a message with its signals or a raw frame",
                "write 'message: NAME' with 'signals', or 'frame: 305#0A00' alone");
        }

        if (Every is < 0.005 or > 3600)
        {
            diagnostics.Error(PlaceOf(nameof(Every)), "the bench cannot keep this period", "write 5 ms to 1 h");
        }
    }
}
