using TestBench.Core;

namespace TestBench.Reports;

/// <param name="PdfPath">The plots go beside it, named after it.</param>
/// <param name="Issued">The time of issue that the report prints.</param>
public sealed record ReportOptions(string PdfPath, DateTimeOffset Issued)
{
    public Language Language { get; init; }

    public ReportDetails? Details { get; init; }
}
