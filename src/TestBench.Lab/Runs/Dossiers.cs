using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Lab.Files;
using TestBench.Records.Runs;
using TestBench.Reports;
using TestBench.Verdicts;

namespace TestBench.Lab.Runs;

/// <summary>Reports that are made later, from records.</summary>
public static class Dossiers
{
    /// <summary>Reads the lab's and the customer's details.</summary>
    public static ReportDetails? ReadDetails(string? name, IFileSource files)
    {
        var diagnostics = new DiagnosticList();
        return name is null
            ? null
            : DocumentReader.Read<ReportDetails>(files.Require(FileKind.ReportDetails, name, "--details"), diagnostics)
                ?? throw new InputException(diagnostics);
    }

    /// <summary>Verifies and judges each record, and writes one PDF of them all.</summary>
    /// <param name="target">A PDF or a folder; null for beside the first record.</param>
    public static ReportFiles Write(
        IReadOnlyList<string> paths, string? target, DateTimeOffset issued, Language language, ReportDetails? details)
    {
        var records = new List<RecordReader>();
        try
        {
            foreach (var path in paths.Select(Path.GetFullPath).Distinct())
            {
                records.Add(RecordReader.OpenVerified(path));
            }

            var options = new ReportOptions(PdfPath(records, target, issued, language), issued)
            {
                Language = language,
                Details = details,
            };
            return Report.Write([.. records.Select(record => new JudgedRecord(Judge.Record(record), record))], options);
        }
        finally
        {
            records.ForEach(record => record.Dispose());
        }
    }

    // A report that was issued is never overwritten unless it is named.
    private static string PdfPath(List<RecordReader> records, string? target, DateTimeOffset issued, Language language)
    {
        if (target?.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase) == true)
        {
            return target;
        }

        var first = records[0];
        var name = records.Count > 1
            ? $"dossier-{issued.UtcDateTime:yyyyMMdd-HHmmss}"
            : Path.GetFileNameWithoutExtension(first.Path);
        var folder = target is null
            ? Path.GetDirectoryName(first.Path)
            : Path.Combine(target, ReportFolder.SafeName(first.Header.Serial));
        var stem = Path.Combine(folder ?? "", language == Language.Indonesian ? $"{name}-id" : name);
        return Enumerable.Range(1, int.MaxValue)
            .Select(number => number == 1 ? $"{stem}.pdf" : $"{stem}-v{number}.pdf")
            .First(path => !File.Exists(path));
    }
}
