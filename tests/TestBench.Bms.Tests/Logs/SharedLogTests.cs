using System.Globalization;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;

namespace TestBench.Bms.Tests.Logs;

/// <summary>Real and generated logs, against what cantools and python-can make of them.</summary>
public sealed class SharedLogTests
{
    private static readonly string Folder = Repository.SharedData("can");

    public static TheoryData<string> Named(string ending) => Directory.Exists(Folder)
        ? [.. Directory.EnumerateFiles(Folder, "*" + ending).Select(path => Path.GetFileName(path)[..^ending.Length])]
        : ["none"];

    [TheoryNeeding(Need.SharedData)]
    [MemberData(nameof(Named), ".expected.csv")]
    public void A_log_decodes_to_the_values_that_cantools_gives(string name)
    {
        var log = CanLog.Open(File.Exists(In(name + ".log")) ? In(name + ".log") : In(name + ".trc"));
        using var output = new StringWriter();
        using var culture = new CultureScope("de-DE");

        CanLogTables.WriteSignals(log, Dbc(name), output, []);

        var (expected, actual) = (Values(File.ReadAllText(In(name + ".expected.csv"))), Values(output.ToString()));
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
        Assert.DoesNotContain(
            expected, row => !(Math.Abs(actual[row.Key] - row.Value) <= 1e-9 * Math.Max(1, Math.Abs(row.Value))));
    }

    [TheoryNeeding(Need.SharedData)]
    [MemberData(nameof(Named), ".frames.csv")]
    public void A_log_has_the_frames_that_python_can_finds(string name)
    {
        using var output = new StringWriter();
        using var culture = new CultureScope("id-ID");
        var diagnostics = new DiagnosticList();

        CanLogTables.WriteFrames(CanLog.Open(In(name)), output, diagnostics);

        Assert.Equal(File.ReadAllText(In(name + ".frames.csv")).ReplaceLineEndings("\n"), output.ToString());
        Assert.Empty(diagnostics);
    }

    [TheoryNeeding(Need.SharedData)]
    [MemberData(nameof(Named), ".dbc")]
    public void Every_message_and_signal_of_a_real_file_is_read(string name)
    {
        var lines = Dbc(name).ReadText().Split('\n').Select(line => line.Trim()).ToList();
        var signals = lines.Count(line => line.StartsWith("SG_ ", StringComparison.Ordinal));
        var unused = lines.SkipWhile(line => !line.Contains("VECTOR__INDEPENDENT_SIG_MSG:", StringComparison.Ordinal))
            .Skip(1).TakeWhile(line => line.StartsWith("SG_ ", StringComparison.Ordinal)).Count();
        var diagnostics = new DiagnosticList();

        var messages = Bms.Dbc.DbcReader.Read(Dbc(name), diagnostics) ?? [];

        Assert.False(diagnostics.HasErrors && signals > 0, string.Join('\n', diagnostics));
        Assert.Equal(signals - unused, messages.Sum(message => message.Signals.Count));
    }

    [FactNeeding(Need.SharedData)]
    public void The_recording_of_an_Orion_BMS_reads_as_its_pack()
    {
        var protocol = SampleBms.Protocol(
            """
            dbc: sample
            voltage: { signal: HvBatteryVoltage, unit: V }
            temperatures: { signal: HvBatteryTemp, unit: °C }
            """,
            Dbc("orion_zeroev").ReadText());

        var rows = CanLog.Open(In("orion_zeroev.log")).Readings(protocol, [])
            .Select(row => (row.Time, row.Reading.Voltage, Temperature: row.Reading.Temperatures[0]))
            .ToList();

        Assert.InRange(rows[^1].Time.TotalSeconds, 30, 32);
        Assert.All(rows, row => Assert.InRange(row.Voltage, 292.49, 292.61));
        Assert.All(rows, row => Assert.Equal(16, row.Temperature));
    }

    private static string In(string name) => Path.Combine(Folder, name);

    private static SourceFile Dbc(string name) => new(name + ".dbc", File.ReadAllBytes(In(name + ".dbc")));

    private static Dictionary<string, double> Values(string csv) => csv
        .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Skip(1)
        .ToDictionary(
            row => row[..row.LastIndexOf(',')],
            row => double.Parse(row.AsSpan(row.LastIndexOf(',') + 1), CultureInfo.InvariantCulture));
}
