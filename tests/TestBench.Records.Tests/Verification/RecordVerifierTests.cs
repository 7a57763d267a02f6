using CsCheck;
using Microsoft.Data.Sqlite;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Records.Runs;
using TestBench.Records.Storage;
using TestBench.Records.Tests.Runs;
using TestBench.Records.Verification;

namespace TestBench.Records.Tests.Verification;

public sealed class RecordVerifierTests : IDisposable
{
    private const int Rows = RecordFormat.BlockRows + 100;

    private readonly TempFolder folder = new();

    public RecordVerifierTests() => Write(Record, answer: "no leak");

    private string Record => folder["run.tbrun"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_untouched_record_verifies_against_its_digest_however_that_is_spaced()
    {
        using var record = RecordReader.Open(Record);
        var printed = string.Join(' ', record.Digest.ToUpperInvariant().Chunk(8).Select(group => new string(group)));

        Assert.Empty(RecordVerifier.Verify(Record, printed).Problems);
        Assert.Throws<InputException>(() => RecordVerifier.Verify(Record, printed[..20]));
    }

    [Theory]
    [InlineData("block", "body", "the block of samples in rows 0 to 8191 (entry 5) was changed")]
    [InlineData("block", "info", "the block of samples in rows 0 to 8191 (entry 5) was changed")]
    [InlineData("input", "body", "the input file 'a.yaml' (entry 3) was changed")]
    [InlineData("header", "info", "the header (entry 1) was changed")]
    [InlineData("attachment", "body", "the attachment 'photo' (entry 7) was changed")]
    [InlineData("frames", "body", "a batch of CAN frames (entry 8) was changed")]
    public void One_changed_bit_is_found_and_placed(string kind, string field, string problem)
    {
        Edit(file =>
        {
            var bytes = file.Query($"SELECT {field} FROM entries WHERE kind = $1", row => row.Bytes(0), kind).Single();
            bytes[bytes.Length / 2] ^= 1;
            file.Execute($"UPDATE entries SET {field} = $1 WHERE kind = $2", bytes, kind);
        });

        AssertFound(problem);
    }

    [Theory]
    [InlineData(
        "UPDATE entries SET info = CAST(replace(CAST(info AS TEXT), 'no leak', 'leak') AS BLOB) WHERE seq = 6",
        "the event Answered at 8292 s (entry 6) was changed")]
    [InlineData(
        "UPDATE entries SET ticks = 10000000 WHERE seq = 4",
        "the event RunStarted at 1 s (entry 4) was changed")]
    [InlineData("DELETE FROM entries WHERE seq = 6", "1 entry was removed before the attachment 'photo' (entry 7)")]
    [InlineData("DELETE FROM entries WHERE seq > 6", "2 entries were removed from the end")]
    [InlineData("DELETE FROM entries WHERE seq = 8; UPDATE head SET entries = 7", "the end of its chain was changed")]
    [InlineData("DELETE FROM head", "the end of its chain was removed")]
    [InlineData("DELETE FROM tail", "the samples from row 8192 to the end were changed")]
    [InlineData("CREATE VIEW other AS SELECT 1", "its tables were changed")]
    public void An_edit_with_a_database_tool_is_found(string sql, string problem)
    {
        Edit(file => file.Execute(sql));

        AssertFound(problem);
    }

    [Fact]
    public void A_changed_sample_after_the_last_block_is_found()
    {
        Edit(file =>
        {
            var rows = Tail.Read(file);
            rows[^1] ^= 1;
            file.Execute("UPDATE tail SET rows = $1", Zstd.Pack(rows));
        });

        AssertFound("the samples from row 8192 to the end were changed");
    }

    [Fact]
    public void A_record_that_was_made_anew_fails_only_against_the_digest()
    {
        Write(folder["forged.tbrun"], answer: "leak");

        Assert.True(RecordVerifier.Verify(folder["forged.tbrun"]).IsSound);
        Assert.False(RecordVerifier.Verify(folder["forged.tbrun"], RecordVerifier.Verify(Record).Digest).IsSound);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.001)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void A_truncated_record_is_refused(double share)
    {
        var whole = File.ReadAllBytes(Record);
        File.WriteAllBytes(Record, whole[..(int)(whole.Length * share)]);

        Assert.Throws<InputException>(() => RecordVerifier.Verify(Record));
        Assert.Throws<InputException>(() => RecordWriter.Reopen(Record));
    }

    [Fact]
    public void A_foreign_file_is_refused_and_left_as_it_is()
    {
        var text = folder.Write("notes.tbrun", new string('x', 5000));
        Edit(file => file.Execute("PRAGMA application_id = 7"));
        foreach (var path in new[] { text, Record })
        {
            var before = File.ReadAllBytes(path);

            Assert.Contains(
                "not a TestBench record", Assert.Throws<InputException>(() => RecordVerifier.Verify(path)).Message);
            Assert.Throws<InputException>(() => RecordWriter.Reopen(path));
            Assert.Equal(before, File.ReadAllBytes(path));
        }
    }

    [Fact]
    public void A_record_of_a_later_format_asks_for_a_later_release()
    {
        Edit(file => file.Execute("PRAGMA user_version = 2"));

        Assert.Contains("later release", Assert.Throws<InputException>(() => RecordReader.Open(Record)).Message);
    }

    [Fact]
    public void A_record_with_any_byte_damaged_is_refused_or_still_reads_the_same()
    {
        var (whole, digest) = (File.ReadAllBytes(Record), RecordVerifier.Verify(Record).Digest);
        var random = PCG.Parse("0000000000b2");
        var refused = 0;
        for (var round = 0; round < 150; round++)
        {
            // Half of the damage goes to the heads of SQLite's pages, where its own structure is.
            var at = (int)random.Next((uint)whole.Length);
            var bytes = whole.ToArray();
            bytes[round % 2 == 0 ? at : at / 4096 * 4096 + at % 16] ^= (byte)(1 << (int)random.Next(8));
            File.WriteAllBytes(folder[$"{round}.tbrun"], bytes);
            try
            {
                using var record = RecordReader.OpenVerified(folder[$"{round}.tbrun"]);
                Assert.Equal((digest, Rows, "no leak"), (record.Digest, record.RowCount, record.Events[1].Text.En));
                SampleRun.AssertRows(record, 0, Rows);
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 75, 150);
    }

    [Fact]
    public void What_a_killed_run_leaves_verifies_has_every_flushed_row_and_can_go_on()
    {
        using (var writer = RecordWriter.Reopen(Record))
        {
            writer.AppendRows(RecordFormat.BlockRows);
            writer.Flush();
            foreach (var suffix in new[] { "", "-wal" })
            {
                using var from = new FileStream(Record + suffix, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                using var to = File.Create(folder["killed.tbrun"] + suffix);
                from.CopyTo(to);
                to.Write(suffix.Length > 0 ? "a write that was cut off"u8 : []);
            }
        }

        using (var resumed = RecordWriter.Reopen(folder["killed.tbrun"]))
        {
            resumed.AppendRows(5);
        }

        using var record = RecordReader.OpenVerified(folder["killed.tbrun"]);
        SampleRun.AssertRows(record, 0, Rows + RecordFormat.BlockRows + 5);
    }

    private static void Write(string path, string answer)
    {
        using var writer = SampleRun.Create(path);
        writer.AddEvent(EventKind.RunStarted);
        writer.AppendRows(Rows);
        writer.AddEvent(EventKind.Answered, answer);
        writer.Attach("photo", [1, 2, 3]);
        writer.AddFrames([new CanFrame(TimeSpan.Zero, 0x100, isExtended: false, [1, 2])]);
    }

    private void Edit(Action<SqliteConnection> edit)
    {
        using var file = RecordFormat.Connect(Record, SqliteOpenMode.ReadWrite);
        edit(file);
    }

    // A changed record must be neither judged nor resumed.
    private void AssertFound(string problem)
    {
        Assert.Equal([problem], RecordVerifier.Verify(Record).Problems);
        Assert.Contains(problem, Assert.Throws<InputException>(() => RecordReader.OpenVerified(Record)).Message);
        Assert.Contains(problem, Assert.Throws<InputException>(() => RecordWriter.Reopen(Record)).Message);
    }
}
