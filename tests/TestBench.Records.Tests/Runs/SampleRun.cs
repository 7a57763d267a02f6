using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Records.Tests.Runs;

/// <summary>A run whose every value follows from its row and column.</summary>
internal static class SampleRun
{
    public static RunHeader Header { get; } = new()
    {
        RunId = "R1",
        Subject = "overcharge",
        Pack = "example",
        Rig = "sim",
        Standard = "sni",
        Serial = "SN-1 °Ω",
        StartedUtc = new DateTimeOffset(2026, 1, 5, 8, 0, 0, TimeSpan.Zero),
        ToolVersion = "0.1.0",
        DecisionRule = DecisionRule.GuardBand,
        RigFacts = new RigFacts("sim")
        {
            Limits = new RigLimits { MaxVoltage = 120 },
            Ratings = new RigRatings { Load = new PowerRating(150, 30, double.PositiveInfinity) },
            Instruments = [new InstrumentInfo("dmm", "meter", "DMM") { CalibrationDue = new DateOnly(2027, 1, 2) }],
        },
        Bms = new BmsLayout
        {
            Cells = 4,
            Alarms = BmsAlarms.OverVoltage | BmsAlarms.Other,
            Extras = [new BmsExtra("fan", QuantityKind.Percent)],
        },
        Deviations = [new LocalText("late", "terlambat")],
    };

    public static int Columns { get; } = new ChannelLayout(Header.Bms).All.Count;

    public static RecordWriter Create(string path) => RecordWriter.Create(
        path,
        Header,
        [new RecordInput(FileKind.Pack, "example", "run.yaml", SourceFile.FromText("a.yaml", "mass: 1 kg"))]);

    /// <summary>Noise and its copy, steps, gaps, a late change, any bits at all, and constants.</summary>
    public static float Value(long row, int column) => column switch
    {
        0 or 1 => 80 + (float)Math.Sin(row * 1.7),
        2 => row * 7 % 13 * 0.001f,
        3 => row / 1000 % 3 == 1 ? float.NaN : 25,
        4 => row % 8192 == 8191 ? -0f : 0f,
        5 => BitConverter.Int32BitsToSingle((int)(row * row * 2654435761)),
        6 => float.NaN,
        _ => column == Columns - 1 ? row / 100 : column,
    };

    public static void AppendRows(this RecordWriter writer, int count)
    {
        var values = new float[Columns];
        for (var i = 0; i < count; i++)
        {
            for (var column = 0; column < values.Length; column++)
            {
                values[column] = Value(writer.RowCount, column);
            }

            writer.Append(TimeSpan.FromSeconds(writer.RowCount), values);
        }
    }

    public static void AddEvent(this RecordWriter writer, EventKind kind, string text = "") =>
        writer.Add(new RecordEvent(TimeSpan.FromSeconds(writer.RowCount), kind, new LocalText(text)));

    public static void AssertRows(RecordReader record, long from, long to)
    {
        var next = from;
        foreach (var block in record.ReadBlocks(from, to, [.. Enumerable.Range(0, Columns)]))
        {
            Assert.Equal(next, block.FirstRow);
            var rows = Enumerable.Range((int)next, block.Count).ToList();
            Assert.True(block.Ticks.SequenceEqual([.. rows.Select(row => row * TimeSpan.TicksPerSecond)]));
            for (var column = 0; column < Columns; column++)
            {
                var expected = rows.Select(row => BitConverter.SingleToInt32Bits(Value(row, column)));
                Assert.True(
                    expected.SequenceEqual(block.Column(column).ToArray().Select(BitConverter.SingleToInt32Bits)));
            }

            next += block.Count;
        }

        Assert.Equal(to, next);
    }
}
