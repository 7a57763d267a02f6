using System.Diagnostics;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Analysis;
using TestBench.Lab.Exports;
using TestBench.Lab.Files;
using TestBench.Records.Logs;

namespace TestBench.Lab.Tests.Exports;

public sealed class RecordExportTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("csv")]
    [InlineData("parquet")]
    public void Exported_samples_are_read_back_with_the_same_capacities_and_without_the_gap(string format)
    {
        using var culture = new CultureScope("id-ID");
        var path = RecordExport.ToFile(SmallRun.Write(folder), ExportFormat.Named(format)!);

        var log = LogAnalysis.Of(new FileCatalog(folder.Path), path, null, new LogOptions()).Log;

        Assert.Equal((folder[$"run.bdf.{format}"], "Battery Data Format", 13_200), (path, log.Layout, log.Rows.Count));
        Assert.Equal(
            [(SegmentKind.Discharge, 5.0), (SegmentKind.Rest, 0), (SegmentKind.Charge, 1)],
            log.Segments.Select(segment => (segment.Kind, Math.Round(segment.Charge / 3600, 4))));
        Assert.Equal((25.0, 2), (log.Segments[0].MaxTemperature, log.Segments[0].LowestCell));
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void The_csv_has_the_formats_labels_and_only_channels_with_values()
    {
        var lines = File.ReadAllLines(RecordExport.ToFile(SmallRun.Write(folder), ExportFormat.Csv));

        Assert.Equal(
            "Test Time / s,Unix Time / s,Step Count / 1,Step Time / s,Step ID,Step Type,Voltage / V,Current / A,"
            + "Surface Temperature / degC,SOC / %,Flow / 1,BMS Cell 1 / V,BMS Cell 2 / V",
            lines[0]);
        Assert.Equal("2,1767600002,1,2,out,DCH,7.2,-2,25,50,2,3.65,3.55", lines[2]);
        Assert.Equal("9002,1767609002,2,2,wait,REST,7.2,0,25,50,0,3.65,3.55", lines[9002]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("\t@SUM(A1)", "' @SUM(A1)")]
    [InlineData("-a;+b", "'-a;'+b")]
    [InlineData("a,\"b\"\n=c", "\"a,\"\"b\"\" =c\"")]
    public void A_steps_name_stays_text_in_a_spreadsheet(string name, string field)
    {
        var path = RecordExport.ToFile(SmallRun.Write(folder, name), ExportFormat.Csv);

        Assert.StartsWith($"1,1767600001,1,1,{field},DCH,", File.ReadLines(path).ElementAt(1));
    }

    [TheoryNeeding(Need.PythonCan)]
    [InlineData("trc")]
    [InlineData("candump")]
    public void Python_can_reads_the_exported_frames(string format)
    {
        const string Script = """
            import can, sys
            frames = list(can.LogReader(sys.argv[1]))
            for m in frames:
                print(f"{m.timestamp - frames[0].timestamp:.3f} {m.arbitration_id:X} {m.is_extended_id} {m.data.hex()}")
            """;
        var path = RecordExport.ToFile(SmallRun.Write(folder, hasFrames: true), ExportFormat.Named(format)!);

        using var python = Process.Start(
            new ProcessStartInfo(Peers.Python!, ["-c", Script, path]) { RedirectStandardOutput = true })!;

        Assert.Equal(
            ["0.000 123 False 010203", "0.250 18FF50E5 True ff00000000000007", "2519999.000 7 True 09"],
            python.StandardOutput.ReadToEnd().ReplaceLineEndings("\n").TrimEnd().Split('\n'));
    }

    [Fact]
    public void A_record_without_frames_says_so_and_leaves_no_file()
    {
        var record = SmallRun.Write(folder);

        var refusal = Assert.Throws<InputException>(() => RecordExport.ToFile(record, ExportFormat.Trc));

        Assert.Contains("has no CAN frames", refusal.Message);
        Assert.Equal([record], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void An_export_never_replaces_a_record()
    {
        var record = SmallRun.Write(folder);
        var before = File.ReadAllBytes(record);

        Assert.Throws<InputException>(() => RecordExport.ToFile(record, ExportFormat.Csv, record));
        Assert.Equal(before, File.ReadAllBytes(record));
    }

    [Fact]
    public void A_changed_record_is_not_exported()
    {
        var record = SmallRun.Write(folder);
        var bytes = File.ReadAllBytes(record);
        bytes[bytes.AsSpan().LastIndexOf("\"wait\""u8) + 1] = (byte)'b';
        File.WriteAllBytes(record, bytes);

        var refusal = Assert.Throws<InputException>(() => RecordExport.ToFile(record, ExportFormat.Csv));

        Assert.Contains("not as it was written", refusal.Message);
    }
}
