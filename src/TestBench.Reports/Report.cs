using TestBench.Core.Diagnostics;
using TestBench.Records.Runs;
using TestBench.Reports.Content;
using TestBench.Reports.Pages;
using TestBench.Verdicts.Results;

namespace TestBench.Reports;

/// <summary>A record with its judgement.</summary>
public sealed record JudgedRecord(RunResult Result, RecordReader Record);

/// <param name="Plots">The PNG files beside the PDF, in the order of its figures.</param>
public sealed record ReportFiles(string Pdf, IReadOnlyList<string> Plots);

public static class Report
{
    /// <summary>
    /// Writes a test report for one run of one test, and otherwise a dossier. Safe to call from several threads.
    /// </summary>
    /// <exception cref="InputException">The records do not belong together, or a file cannot be written.</exception>
    public static ReportFiles Write(IReadOnlyList<JudgedRecord> runs, ReportOptions options)
    {
        var context = new ReportContext(Evidence.Gather(runs), options);
        var figures = new FigureList(context);
        var pdf = PdfComposer.Compose(ReportOutline.Frame(context), ReportOutline.Blocks(context, figures));
        var plots = figures.WriteBeside(options.PdfPath);
        AtomicFile.Write(options.PdfPath, pdf);
        return new ReportFiles(options.PdfPath, plots);
    }
}
