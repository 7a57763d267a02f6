using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Reports;

/// <summary>A details file: what ISO/IEC 17025 clause 7.8 asks of a report and no record can know.</summary>
public sealed record ReportDetails : Section
{
    [Description("The report's own number; by default it is made from the runs' identifiers.")]
    public string? ReportNumber { get; init; }

    [Description("The laboratory that issues the report.")]
    public Party? Lab { get; init; }

    [Description("The laboratory's accreditation, such as its body and number.")]
    public string? Accreditation { get; init; }

    [Description("Who ordered the tests.")]
    public Party? Customer { get; init; }

    [Description("Where the tests were done.")]
    public LocalText? PlaceOfTesting { get; init; }

    [Description("The date on which the pack was received.")]
    public DateOnly? ReceivedOn { get; init; }

    [Description("The condition in which the pack was received.")]
    public LocalText? Condition { get; init; }

    [Description("Who chose the pack, when, and by which plan.")]
    public LocalText? Sampling { get; init; }

    [Description("Each result that an external provider supplied.")]
    public IReadOnlyList<LocalText> ExternalResults { get; init; } = [];

    [Description("Opinions and interpretations; the report marks them as such.")]
    public IReadOnlyList<LocalText> Opinions { get; init; } = [];

    [Description("An earlier report that this one replaces.")]
    public ReplacedReport? Replaces { get; init; }

    [Description("Who signs the report.")]
    public IReadOnlyList<Signatory> Signatories { get; init; } = [];

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Replaces is { } old && old.ReportNumber.Trim() == (ReportNumber ?? old.ReportNumber).Trim())
        {
            diagnostics.Error(
                PlaceOf(nameof(Replaces)), "a replacement needs a number of its own", "give it a new report_number");
        }
    }
}

public sealed record Party : Section
{
    [Shorthand, Description("The name.")]
    public required string Name { get; init; }

    [Description("The postal address.")]
    public string? Address { get; init; }

    [Description("A person, a telephone number or an e-mail address.")]
    public string? Contact { get; init; }
}

public sealed record ReplacedReport : Section
{
    [Description("The number of the report that is replaced.")]
    public required string ReportNumber { get; init; }

    [Description("What was changed, and why.")]
    public required LocalText Reason { get; init; }
}

public sealed record Signatory : Section
{
    [Shorthand, Description("The name under the signature line.")]
    public required string Name { get; init; }

    [Description("The function, such as 'Authorised by'.")]
    public LocalText? Role { get; init; }
}
