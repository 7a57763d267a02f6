using TestBench.Bms;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Lab.Files;
using TestBench.Records.Logs;
using TestBench.Reports;
using TestBench.Reports.Analysis;

namespace TestBench.Lab.Analysis;

/// <summary>A log that was recorded elsewhere, cut into segments and, for a pack, held against its limits.</summary>
public sealed record LogAnalysis(CyclerLog Log, LogFindings? Findings)
{
    private const int LongestStem = 100;

    /// <param name="pack">The name or path of a pack file.</param>
    /// <exception cref="InputException">The log or the pack cannot be read.</exception>
    public static LogAnalysis Of(FileCatalog files, string log, string? pack, LogOptions options)
    {
        if (string.IsNullOrWhiteSpace(log) || log.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(new SourcePlace("LOG"), "no log is named", "give the path of one");
        }

        var path = Path.GetFullPath(log, files.WorkingFolder);
        var can = File.Exists(path) ? CanLog.Recognise(path, log) : null;
        if (pack is null)
        {
            return can is null
                ? new LogAnalysis(CyclerLog.Read(path, log, options), null)
                : throw new InputException(
                    new SourcePlace(log),
                    "this is a CAN log",
                    "give --pack, with a pack file whose 'bms' names its DBC");
        }

        var diagnostics = new DiagnosticList();
        var file = files.Require(FileKind.Pack, pack, "--pack");
        var declared = DocumentReader.Read<Pack>(file, diagnostics) ?? throw new InputException(diagnostics);

        LogLimit[] limits = [.. PackLimits.Of(declared), .. new ClaimedLimits(declared, diagnostics).All()];
        var protocol = can is null ? null : BmsProtocol.Load(declared, file, files, diagnostics);
        diagnostics.ThrowIfErrors();
        var read = can is null || protocol is null
            ? CyclerLog.Read(path, log, options)
            : CanLogRows.Read(can, log, protocol, options);
        return new LogAnalysis(read, LimitCheck.Run(read, declared, limits));
    }

    /// <summary>Writes the plot and, for a pack, the PDF, both named after the log.</summary>
    public AnalysisFiles Write(string folder, Language language, DateTimeOffset issued)
    {
        // The extension stays in the name, because a Maccor's is its channel.
        var name = Path.GetFileName(Log.Path).Replace('.', '-');
        var pdf = Path.Combine(folder, $"{name[..Math.Min(name.Length, LongestStem)]}-analysis.pdf");
        return AnalysisReport.Write(Log, Findings, new ReportOptions(pdf, issued) { Language = language });
    }
}
