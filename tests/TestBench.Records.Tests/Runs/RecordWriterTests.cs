using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Records.Tests.Runs;

public sealed class RecordWriterTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Path => folder["run.tbrun"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(8191)]
    [InlineData(8192)]
    [InlineData(50_000)]
    public void Every_bit_of_every_row_comes_back_from_a_single_file(int rows)
    {
        using (var writer = SampleRun.Create(Path))
        {
            writer.AppendRows(rows);
        }

        using var record = RecordReader.OpenVerified(Path);
        Assert.Equal(rows, record.RowCount);
        SampleRun.AssertRows(record, 0, rows);
        SampleRun.AssertRows(record, rows / 3, rows / 2);
        Assert.Equal([Path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void All_else_that_a_run_stores_comes_back()
    {
        using (var writer = SampleRun.Create(Path))
        {
            writer.AppendRows(3);
            writer.Add(new RecordEvent(TimeSpan.FromSeconds(9), EventKind.Answered, new LocalText("yes", "ya"))
            {
                Test = 2,
                Step = "cycle/look",
                Data = new Dictionary<string, string> { ["NoFire"] = "\"true\"" },
            });
            writer.Attach("photo", [1]);
            writer.Attach("photo", [2, 3]);
            writer.Attach("shot", new Waveform(-0.001, 1e-6, [1, float.NaN], [3, 4]));
            writer.AddFrames([new CanFrame(TimeSpan.FromTicks(7), 0x1FFFFFFF, true, new byte[12])]);
        }

        using var record = RecordReader.OpenVerified(Path);
        Assert.Equivalent(SampleRun.Header, record.Header, strict: true);
        var input = Assert.Single(record.Inputs);
        Assert.Equal((FileKind.Pack, "example", "run.yaml"), (input.Kind, input.Name, input.From));
        Assert.Equal(("a.yaml", "mass: 1 kg"), (input.File.Path, input.File.ReadText()));
        var answer = Assert.Single(record.Events);
        Assert.Equal((3, 2, "cycle/look", "ya"), (answer.Row, answer.Test, answer.Step, answer.Text.Id));
        Assert.Equal("\"true\"", answer.Data["NoFire"]);
        Assert.Equal(TimeSpan.FromSeconds(9), record.EndTime);
        Assert.Equal([2, 3], record.Attachment("photo"));
        Assert.Null(record.Attachment("shot"));
        Assert.Equal([1, float.NaN], record.Waveform("shot")?.Current ?? []);
        Assert.Equal([3, 4], record.Waveform("shot")?.Voltage ?? []);
        var frame = Assert.Single(record.Frames());
        Assert.Equal((7, 0x1FFFFFFFu, true, true), (frame.Time.Ticks, frame.Id, frame.IsExtended, frame.IsFd));
        Assert.Equal(12, frame.Data.Length);
    }

    [Fact]
    public void The_digest_depends_on_what_was_written_and_not_on_flushing_closing_or_reopening()
    {
        using (var writer = SampleRun.Create(Path))
        {
            writer.AppendRows(9000);
            writer.AddEvent(EventKind.Paused);
        }

        using (var writer = RecordWriter.Reopen(Path))
        {
            writer.AppendRows(9000);
        }

        using var other = SampleRun.Create(folder["other.tbrun"]);
        other.AppendRows(9000);
        other.Flush();
        other.AddEvent(EventKind.Paused);
        other.AppendRows(9000);
        other.Flush();

        using var closed = RecordReader.OpenVerified(Path);
        using var open = RecordReader.OpenVerified(other.Path);
        Assert.Equal(open.Digest, closed.Digest);
        SampleRun.AssertRows(closed, 0, 18_000);
    }

    [Fact]
    public void Rows_reach_the_disk_with_no_further_call()
    {
        using var writer = SampleRun.Create(Path);
        writer.AppendRows(5);

        Assert.True(SpinWait.SpinUntil(
            () =>
            {
                Thread.Sleep(100);
                using var record = RecordReader.OpenVerified(Path);
                return record.RowCount == 5;
            },
            TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void A_full_disk_is_reported_and_leaves_a_record_that_verifies_and_can_go_on()
    {
        using (var writer = SampleRun.Create(Path))
        {
            writer.AppendRows(10_000);
            writer.Flush();
            writer.LimitGrowth(pages: 20);
            Assert.Throws<RecordWriteException>(() => writer.AppendRows(1_000_000));
            Assert.Throws<RecordWriteException>(() => writer.AddEvent(EventKind.SafeState));
            Assert.Throws<RecordWriteException>(writer.Flush);
        }

        using (var writer = RecordWriter.Reopen(Path))
        {
            Assert.InRange(writer.RowCount, 10_000, 100_000);
            writer.AppendRows(10);
        }

        using var record = RecordReader.OpenVerified(Path);
        SampleRun.AssertRows(record, 0, record.RowCount);
    }

    [Fact]
    public void A_record_has_one_writer_and_is_never_overwritten()
    {
        using (SampleRun.Create(Path))
        {
            Assert.Contains("another run", Assert.Throws<InputException>(() => RecordWriter.Reopen(Path)).Message);
        }

        Assert.Contains("exists already", Assert.Throws<InputException>(() => SampleRun.Create(Path)).Message);
    }

    [Fact]
    public void Time_cannot_go_back_even_across_a_reopening()
    {
        using (var first = SampleRun.Create(Path))
        {
            first.AppendRows(10);
        }

        using var writer = RecordWriter.Reopen(Path);
        var row = new float[SampleRun.Columns];
        Assert.Throws<ArgumentOutOfRangeException>(() => writer.Append(TimeSpan.FromSeconds(8), row));
        Assert.Throws<ArgumentOutOfRangeException>(() => writer.Append(TimeSpan.FromSeconds(10), row.AsSpan(1)));
    }
}
