using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

public sealed record ChamberSection : Section
{
    [Shorthand, Description("The temperature, or 'room'.")]
    public Scalar? Temperature { get; init; }

    [Description("The relative humidity.")]
    public Scalar? Humidity { get; init; }

    [Description("Get there in a straight line that takes this long.")]
    public Scalar? Ramp { get; init; }

    [Description("Get there in a straight line at this rate, such as 1 K/min.")]
    public Scalar? Rate { get; init; }

    [Description("With no ramp: the step ends as 'reached' once the air is this close; by default 2 K.")]
    public Scalar? Within { get; init; }

    [Description("Rows of [time, temperature] or [time, temperature, humidity], joined by straight lines.")]
    public DocumentNode? Table { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        string[] ways = [nameof(Ramp), nameof(Rate), nameof(Within), nameof(Table)];
        if (ways.Count(Has) > 1)
        {
            diagnostics.Error(Place, "only one of ramp, rate, within and table can be given", "keep one of them");
        }

        if ((Temperature is null) == (Table is null) || (Table is not null && Humidity is not null))
        {
            diagnostics.Error(Place, "the chamber needs either a temperature or a table", "write one of them");
        }
    }
}
