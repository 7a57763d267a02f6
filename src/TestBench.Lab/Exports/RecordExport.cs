using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Records.Runs;
using TestBench.Reports;
using TestBench.Verdicts;

namespace TestBench.Lab.Exports;

/// <summary>Gives a record to other programs.</summary>
public static class RecordExport
{
    /// <summary>Exports a record, but only if it verifies.</summary>
    /// <param name="target">A file, or a folder that exists; by default the record's own folder.</param>
    /// <returns>The path of the file.</returns>
    /// <exception cref="InputException">
    /// The record was changed or has nothing for this format, or the file cannot be written.
    /// </exception>
    public static string ToFile(string recordPath, ExportFormat format, string? target = null)
    {
        using var record = RecordReader.OpenVerified(recordPath);
        var name = Path.GetFileNameWithoutExtension(recordPath) + format.Extension;
        target ??= Path.GetDirectoryName(Path.GetFullPath(recordPath)) ?? ".";
        var path = Directory.Exists(target) || Path.EndsInDirectorySeparator(target)
            ? Path.Combine(target, name)
            : target;
        var isRecord = Path.GetExtension(path).StartsWith(RecordReader.Extension, StringComparison.OrdinalIgnoreCase);
        if (isRecord || Path.GetFullPath(path) == Path.GetFullPath(recordPath))
        {
            throw new InputException(
                new SourcePlace(path), "an export must not take the place of a record", $"name it {name}");
        }

        AtomicFile.Write(path, output => Write(record, format, output));
        return path;
    }

    /// <summary>Writes synchronously, in pieces of bounded size, and leaves the stream open.</summary>
    /// <exception cref="InputException">The record is damaged or has nothing for this format.</exception>
    public static void Write(RecordReader record, ExportFormat format, Stream output)
    {
        if (format == ExportFormat.Csv)
        {
            BdfCsv.Write(record, output);
        }
        else if (format == ExportFormat.Parquet)
        {
            BdfParquet.Write(record, output);
        }
        else if (format == ExportFormat.JUnit)
        {
            JUnitXml.Write(Judge.Record(record), output);
        }
        else
        {
            WriteFrames(record, format, output);
        }
    }

    private static void WriteFrames(RecordReader record, ExportFormat format, Stream output)
    {
        if (!record.Frames().Any())
        {
            throw new InputException(
                new SourcePlace(record.Path),
                "this record has no CAN frames",
                "export the BMS's values with --format csv");
        }

        using var writer = new StreamWriter(output, leaveOpen: true);
        if (format == ExportFormat.Trc)
        {
            CanLogWriter.WriteTrc(writer, record.Frames(), record.Header.StartedUtc);
        }
        else
        {
            CanLogWriter.WriteCandump(writer, record.Frames(), record.Header.StartedUtc);
        }
    }
}
