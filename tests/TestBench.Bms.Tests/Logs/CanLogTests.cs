using System.IO.Compression;
using System.Text;
using CsCheck;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Logs;

public sealed class CanLogTests : IDisposable
{
    private const string Candump = """
        (1700000000.000000) can0 356#6E0B
        (1700000000.100000) can0 356#R
        (1700000000.200000) can0 20000004#0004000000000000
        (1700000000.250000) can1 00000356#6E.0B T
        """;

    private const string Trc = """
        ;$FILEVERSION=2.1
        ;$COLUMNS=N,O,T,B,I,d,R,L,D
        1 1000.000 DT 1 0356 Rx - 2 6E 0B
        2 1100.000 EV 1 The operator's note
        3 1250.000 DT 2 00000356 Rx - 2 6E 0B
        """;

    private const string Asc = """
        date Mon Jan 5 08:00:00 2026
        base dec  timestamps relative
        1.0 1 854 Rx d 2 110 11
        0.1 1 ErrorFrame
        0.15 CANFD 2 Rx 854x Name 0 0 2 2 110 11 102203 133 0
        """;

    private static readonly CanFrame[] Written =
    [
        SampleBms.Frame("001#", 0), SampleBms.Frame("7FF#0102030405060708", 0.5), SampleBms.Frame("00000012#FF", 1.25),
        SampleBms.Frame("1FFFFFFF##0000102030405060708090A0B", 2_600_000),
    ];

    private readonly TempFolder folder = new();
    private readonly DiagnosticList diagnostics = [];

    [Theory]
    [InlineData(Candump)]
    [InlineData(Trc)]
    [InlineData(Asc)]
    [InlineData(
        " (0.5)  can0  356   [2]  6E 0B\n (0.6) can0 356 [1] remote request\n"
        + " (0.75) can0 RX - - 00000356 [2] 6E 0B 'n.'")]
    [InlineData("(2026-01-05 23:59:59.900000) can0 356#6e0b\r(2026-01-06 00:00:00.150000) can0 00000356#6E0B")]
    [InlineData(
        ";x\n1) 100 0356 2 6E 0B\n2) 110 FFFFFFFF 4 00 00 00 08\n3) 120 0001 4 ERROR 00\n4) 350 00000356 2 6E 0B")]
    [InlineData(";$FILEVERSION=1.1\n1) 0,5 Rx 0356 2 6E 0B\n2) 250,5 Tx 00000356 2 6E 0B")]
    [InlineData(";$FILEVERSION=1.2\n1) 0.5 1 Rx 0356 2 6E 0B\n2) 250.5 1 Tx 00000356 2 6E 0B")]
    [InlineData(";$FILEVERSION=2.0\n;$COLUMNS=O,T,I,l,D\n0.5 DT 0356 2 6E 0B\n250.5 DT 00000356 2 6E 0B")]
    public void Every_form_gives_its_data_frames_timed_from_the_first(string text)
    {
        using var culture = new CultureScope("de-DE");

        Assert.Equal([(0, "356#6E0B"), (0.25, "00000356#6E0B")], Read(Open(text)));
        Assert.Empty(diagnostics);
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void Encoding_and_gzip_change_nothing(string name, bool isPacked)
    {
        using (var file = File.Create(folder["log"]))
        using (Stream stream = isPacked ? new GZipStream(file, CompressionLevel.Fastest) : file)
        using (var writer = new StreamWriter(stream, Encoding.GetEncoding(name)))
        {
            writer.Write(Trc.ReplaceLineEndings("\r\n"));
        }

        Assert.Equal(Read(Open(Candump)), Read(CanLog.Open(folder["log"])));
    }

    [Fact]
    public void Damaged_lines_are_skipped_and_the_first_five_are_named()
    {
        string[] damaged =
            ["(1.0) can0 356#6E0", "(1.0) can0 856#00", "(1.", "(1.0) can0 356#000000000000000000", "?", "?", "?"];

        Assert.Equal(2, Read(Open($"{Candump}\n\n{string.Join('\n', damaged)}".ReplaceLineEndings("\r\n"))).Count);
        Assert.Equal([6, 7, 8, 9, 10, 0], diagnostics.Select(one => one.Place.Line));
        Assert.Equal("7 lines in all are skipped", diagnostics[^1].Problem);
    }

    [Fact]
    public void One_bus_can_be_chosen()
    {
        Assert.Equal([(0, "00000356#6E0B")], Read(Open(Candump) with { Bus = "can1" }));
        Assert.Equal([(0, "00000356#6E0B")], Read(Open(Trc) with { Bus = "2" }));
        Assert.Contains(
            "no bus 'vcan7'", Refusal(() => Read(Open(Candump) with { Bus = "vcan7" })), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("PAR1\n\u0001\u0002\n")]
    [InlineData("time,voltage\n0,3.7")]
    [InlineData("1\t10\t0356\t2\t10\t11")]
    public void What_is_no_CAN_log_is_not_taken_for_one(string text)
    {
        Assert.Null(CanLog.Recognise(folder.Write("x.trc", text)));
        Assert.StartsWith("x.log: this is not a CAN log", Refusal(() => Open(text)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_file_or_a_folder_is_refused_by_name()
    {
        Assert.StartsWith(
            "a.log: there is no such file",
            Refusal(() => CanLog.Open(folder["a.log"], "a.log")),
            StringComparison.Ordinal);
        Assert.StartsWith(
            "a: the file cannot be read", Refusal(() => CanLog.Open(folder.Path, "a")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_log_becomes_one_reading_for_each_burst_at_rising_times()
    {
        var log = Open("""
            (10.000) can0 555#00
            (11.000) can0 100#A0051900A0010405
            (11.005) can0 00000201#000E100E11034100
            (12.000) can0 100#78051900A0010405
            (2.000) can0 100#14051900A0010405
            (9.000) can1 100#B0041900A0010405
            """);

        var rows = log.Readings(SampleBms.Protocol(), diagnostics)
            .Select(row => SampleBms.Rounded([row.Time.TotalSeconds, row.Reading.Voltage, row.Reading.Cells[0]]));

        Assert.Equal([[1.005, 14.4, 3.6], [2, 14, 3.6], [2.02, 13, 3.6], [9.02, 12, double.NaN]], rows);
        Assert.Collection(
            diagnostics,
            one => Assert.StartsWith("x.log:5:1: warning: time steps back", one.ToString(), StringComparison.Ordinal),
            one => Assert.Contains("several of the buses can0, can1", one.Problem, StringComparison.Ordinal));
    }

    [Fact]
    public void The_log_of_another_pack_is_refused() => Assert.Contains(
        "none of the messages",
        Refusal(() => Open(Candump).Readings(SampleBms.Protocol(), []).ToList()),
        StringComparison.Ordinal);

    [Fact]
    public void A_name_from_a_DBC_stays_text_in_a_spreadsheet()
    {
        using var output = new StringWriter();

        CanLogTables.WriteSignals(
            Open(Candump), SourceFile.FromText(
                "x.dbc", "BO_ 854 =A1,B: 2 X\n SG_ V : 0|16@1+ (0.1,0) [0|0] \"\" X"), output, []);

        Assert.Equal("frame_index,message,signal,value\n0,\"'=A1,B\",V,292.6\n", output.ToString());
    }

    [Theory]
    [InlineData("x.log")]
    [InlineData("x.trc")]
    public void What_is_written_is_read_back(string name)
    {
        Assert.Equal(Written.Select(frame => (frame.Time.TotalSeconds, frame.Text())), Read(CanLog.Open(Write(name))));
        Assert.Empty(diagnostics);
    }

    // Debian's python-can 4.1 passes over the FD frame of a trace file.
    [TheoryNeeding(Need.PythonCan)]
    [InlineData("x.log", 4)]
    [InlineData("x.trc", 3)]
    public void What_is_written_is_read_by_python_can(string name, int frames)
    {
        using var python = Peer.Python("Logs/read_log.py", Write(name));

        Assert.Equal(
            Written[..frames].Select(one => FormattableString.Invariant($"{one.Time.TotalSeconds:F3} {one.Text()}")),
            python.Finish().Split('\n', StringSplitOptions.TrimEntries)[..frames]);
    }

    [Theory]
    [InlineData("x.log", "(1767600000.000000) can0 001#\n")]
    [InlineData("x.trc", ";$STARTTIME=46027.3333333333\r\n")]
    public void The_start_is_written_in_UTC(string name, string start) =>
        Assert.Contains(start, File.ReadAllText(Write(name)), StringComparison.Ordinal);

    [Fact]
    public void A_damaged_log_gives_possible_frames_or_a_diagnostic()
    {
        var protocol = SampleBms.Protocol();
        Gen.OneOf(
            Damage.To(Candump + "\n(1.0) can0 100##1A005\n(2.0) can0 100 [2] A0 05"),
            Damage.To(Trc),
            Damage.To(Asc)).Seeded(2000, text =>
        {
            var failure = Record.Exception(() =>
            {
                var log = Open(text);
                Assert.All(log.Frames([]), frame => Assert.True(frame.Id <= (frame.IsExtended ? 0x1FFFFFFF : 0x7FF)));
                var times = log.Readings(protocol, []).Select(row => row.Time).ToList();
                Assert.Equal(times.Order().Distinct(), times);
            });
            Assert.True(failure is null or InputException, failure?.ToString());
        });
    }

    public void Dispose() => folder.Dispose();

    private static string Refusal(Func<object> action) => Assert.Throws<InputException>(action).Message;

    private CanLog Open(string text) => CanLog.Open(folder.Write("x.log", text), "x.log");

    private List<(double, string)> Read(CanLog log) =>
        [.. log.Frames(diagnostics).Select(frame => (frame.Time.TotalSeconds, frame.Text()))];

    private string Write(string name)
    {
        using var culture = new CultureScope("id-ID");
        using var writer = new StreamWriter(folder[name]);
        Action<TextWriter, IEnumerable<CanFrame>, DateTimeOffset> write = name == "x.trc"
            ? CanLogWriter.WriteTrc
            : CanLogWriter.WriteCandump;
        write(writer, Written, new DateTimeOffset(2026, 1, 5, 15, 0, 0, TimeSpan.FromHours(7)));
        return folder[name];
    }
}
