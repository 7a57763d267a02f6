using TestBench.Core.Diagnostics;
using TestBench.Engine;
using TestBench.Lab.Files;
using TestBench.Records.Runs;
using TestBench.Reports;
using TestBench.Verdicts;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Runs;

/// <param name="Result">Null if the record could not be read back.</param>
public sealed record FinishedRun(string RecordPath, RunOutcome Outcome, RunResult? Result, ReportFiles? Report)
{
    /// <summary>Why there is no result or no report.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; private init; } = [];

    // Whatever goes wrong here, the caller must still learn of an output that may be live.
    internal static FinishedRun Of(string path, RunOutcome outcome, RunHost host)
    {
        RunResult? result = null;
        try
        {
            using var record = RecordReader.Open(path);
            result = Judge.Record(record);
            var options = new ReportOptions(ReportFolder.PdfOf(path), host.Calendar.GetUtcNow())
            {
                Language = host.Language,
                Details = host.Details,
            };
            return new(
                path, outcome, result, host.WritesReport ? Reports.Report.Write([new(result, record)], options) : null);
        }
        catch (InputException error)
        {
            return new(path, outcome, result, null) { Problems = error.Diagnostics };
        }
        catch (Exception error)
        {
            return new(path, outcome with { Fault = outcome.Fault ?? error }, result, null);
        }
    }
}
