using System.Globalization;
using System.IO.Compression;
using System.Text;
using TestBench.Core.Files;
using TestBench.Records.Logs;
using static TestBench.Records.Tests.Logs.SampleLog;

namespace TestBench.Records.Tests.Logs.Tables;

public sealed class TableReaderTests
{
    private static readonly Dictionary<string, string> Forms = new()
    {
        ["Windows line ends"] = Plain.Replace("\n", "\r\n", StringComparison.Ordinal),
        ["Mac line ends"] = Plain.Replace('\n', '\r'),
        ["semicolons and decimal commas"] = Plain.Replace(',', ';').Replace('.', ','),
        ["title and empty rows"] = "sep=,\nTime,10:00,Current,2 A\n\n" + Plain.Replace(
            "\n", "\n,,,\n \n", StringComparison.Ordinal),
        ["typographic minus"] = Plain.Replace('-', '−'),
        ["quoted decimal commas"] = Text(
            "\"t [s]\", \"I [A]\", \"U [V]\"", r => $"\"{r.Time}\", \"{Comma(r.Amps)}\", \"{Comma(r.Volts)}\""),
        ["commas between thousands"] = Text(
            "time_s\tcurrent_mA\tvoltage_V", r => $"{r.Time:N0}\t{r.Amps * 1000:N0}\t{r.Volts:0.0000}"),
        ["points between thousands"] = Text(
            "time_s;current_mA;voltage_V",
            r => $"{r.Time.ToString("N0", German)};{(r.Amps * 1000).ToString("N0", German)};{Comma(r.Volts)}"),
        ["Indonesian, discharge positive"] = Text(
            "No|Waktu（menit）|Tegangan Baterai {V}|Arus <mA>", r => $"1|{r.Time / 60}|{r.Volts}|{-r.Amps * 1000}"),
        ["units beside the numbers"] = Text(
            "time,current,voltage", r => $"{r.Time / 60} min,{r.Amps * 1000}mA,{r.Volts} V"),
        ["a units row"] = Text(
            "time,current,voltage\n(h),(mA),(mV)", r => $"{r.Time / 3600},{r.Amps * 1000},{r.Volts * 1000}"),
        ["an unnamed index column"] = Text(",T,V,I,t", r => $"7,25,{r.Volts},{r.Amps},{r.Time}"),
        ["t and T the other way round"] = Text("t,I,V,T", r => $"{20 + r.Time % 7},{r.Amps},{r.Volts},{r.Time}"),
        ["spaces between thousands"] = Text(
            "t;I;V", r => $"{r.Time.ToString("#\u00A0000", German)};{r.Amps};{r.Volts}"),
        ["a line break in a note"] = Text("t,note,step,I,V", r => $"{r.Time},\"one,\n2\",{r.Step},{r.Amps},{r.Volts}"),
        ["a torn last row"] = Plain + "6660,1",
        ["day first"] = Text("timestamp,amps,volts", r => $"{r.Date:dd/MM/yyyy HH:mm},{r.Amps},{r.Volts}"),
        ["month first"] = Text("timestamp,amps,volts", r => $"{r.Date:M/d/yyyy h:mm:ss tt},{r.Amps},{r.Volts}"),
        ["Indonesian dates"] = Text(
            "waktu;arus;tegangan", r => $"{r.Date:dd} Agu 2026 {r.Date:HH.mm.ss};{r.Amps};{r.Volts}"),
        ["time of day over midnight"] = Text(
            "Date,Time,Current,Voltage", r => $"{r.Date:yyyy-MM-dd},{r.Date:HH:mm:ss},{r.Amps},{r.Volts}"),
        ["a change of time zone"] = Text(
            "time,current,voltage",
            r => $"{(r.Time < 999 ? $"{r.Date:s}+01:00" : $"{r.Date.AddHours(1):s}+02:00")},{r.Amps},{r.Volts}"),
        ["Unix milliseconds"] = Text("timestamp,current,voltage", r => $"{1.7e12 + r.Time * 1000},{r.Amps},{r.Volts}"),
        ["a spreadsheet's days"] = Text("date,current,voltage", r => $"{r.Date.ToOADate()},{r.Amps},{r.Volts}"),
        ["newest first"] = string.Join('\n', Plain.Split('\n')[1..].Append(Plain.Split('\n')[0]).Reverse()),
    };

    public static TheoryData<string> Names => [.. Forms.Keys];

    private static CultureInfo German => CultureInfo.GetCultureInfo("de-DE");

    [Theory]
    [MemberData(nameof(Names))]
    public void A_log_as_people_save_it_gives_the_same_segments(string name) => AssertIsTheSample(Read(Forms[name]));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("id-ID")]
    public void The_culture_of_the_machine_changes_nothing(string culture)
    {
        var forms = Forms.Values.ToList();
        using var scope = new CultureScope(culture);

        forms.ForEach(text => AssertIsTheSample(Read(text)));
    }

    [Fact]
    public void Any_usual_encoding_and_gzip_are_read()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Plain));
        }

        byte[][] files =
        [
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Plain)],
            Encoding.BigEndianUnicode.GetBytes(Plain),
            Encoding.Latin1.GetBytes(Plain),
            packed.ToArray(),
        ];
        foreach (var log in files.Select(file => Read(file)))
        {
            AssertIsTheSample(log);
            Assert.Equal(25.5, log.Segments[1].MaxTemperature);
            Assert.Empty(log.Warnings);
        }
    }

    [Fact]
    public void A_column_map_covers_other_titles_and_files_with_none()
    {
        var named = Text("Zeit [min];Strom;Spannung", r => $"{r.Time / 60};{r.Amps * 1000};{r.Volts}");
        var bare = named[named.IndexOf('\n', StringComparison.Ordinal)..];

        AssertIsTheSample(Read(named, new LogOptions { Columns = ["time=zeit", "current=Strom [mA]", "voltage=3"] }));
        AssertIsTheSample(Read(bare, new LogOptions { Columns = ["time=1 [min]", "current=2 [mA]", "voltage=3"] }));
        Assert.Contains("--column", Refusal(named));
        Assert.Contains("did you mean 'current'", Refusal(named, new LogOptions { Columns = ["curent=2"] }));
        Assert.Contains("'Amper'", Refusal(named, new LogOptions { Columns = ["time=1", "current=Amper"] }));
    }

    [Theory]
    [InlineData("", "log.csv: the file is empty")]
    [InlineData("time,current\n", "log.csv:1:1: there are no readings")]
    [InlineData("time,current\n0,1\n", "fewer than two rows")]
    [InlineData("time,voltage\n0,1\n1,2", "log.csv:1:1: no column is named as the current")]
    [InlineData("time,current (mA/g)\n0,1\n1,2", "not a known unit for the current")]
    [InlineData("time,charge current,discharge current\n0,1,0\n1,0,2", "could be the current")]
    [InlineData("time,current\n5,1\n5,1\n5,1", "the time never advances")]
    [InlineData("time,current,voltage\n0,1,5,4,1\n1,1,5,4,1\n2,1,5,4,1\n3,1,5,4", "with decimal commas")]
    [InlineData("PK\u0003\u0004", "save the sheet")]
    [InlineData("SQLite format 3", "export it first")]
    [InlineData("PAR1 and no more", "not sound Parquet")]
    public void What_cannot_be_read_without_guessing_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Fact]
    public void An_endless_line_is_refused() =>
        Assert.Contains(
            "log.csv:2:1: this line has over", Refusal("a\r\n" + new string('x', InputLimits.LogLineLength + 1)));

    [Theory]
    [InlineData("NaN")]
    [InlineData("#DIV/0!")]
    [InlineData("9.9E37")]
    [InlineData("2 V")]
    public void A_current_that_is_no_number_costs_its_row_and_is_named(string value)
    {
        var log = Read(Plain.Replace("\n1200,-2.0,", $"\n1200,{value},", StringComparison.Ordinal));

        AssertIsTheSample(log);
        Assert.StartsWith($"log.csv:22:6: warning: '{value}' is not a value", Assert.Single(log.Warnings).ToString());
    }

    [Fact]
    public void Units_that_were_assumed_are_named() => Assert.Equal(
        ["'t' has no unit and is read as seconds", "'I' has no unit and is read as amperes"],
        Read(Text("t,I,V", r => $"{r.Time},{r.Amps},{r.Volts}")).Warnings.Select(warning => warning.Problem));

    [Fact]
    public void Cells_give_the_spread_and_sensors_the_hottest_of_the_battery()
    {
        var log = Read(Text(
            "t (s),I (A),V,Sel 1 (mV),Cell 2 Voltage (V),cell_3,V4,Suhu 1 (F),Temp 2 (K),Temp 3,Suhu ruang",
            r => $"{r.Time},{r.Amps},{r.Volts},3700,3.6,3.65,0,86,300,9999,45"));

        Assert.Equal(0.1, log.Segments[1].EndSpread, 1e-5);
        Assert.Equal(2, log.Segments[1].LowestCell);
        Assert.Equal(30, log.Segments[1].MaxTemperature, 1e-4);
    }

    private static string Comma(double value) => value.ToString("0.0000", German);
}
