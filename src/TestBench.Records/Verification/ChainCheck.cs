using System.Globalization;
using System.Security.Cryptography;
using Microsoft.Data.Sqlite;
using TestBench.Core;
using TestBench.Records.Storage;
using ZstdSharp;

namespace TestBench.Records.Verification;

/// <summary>
/// Walks a record's chain. Each entry is checked against the stored link before it, so a change has a place.
/// </summary>
internal sealed class ChainCheck(SqliteConnection connection, Chain chain)
{
    private const int MostProblems = 50;

    private readonly List<string> problems = [];
    private byte[] link = Chain.Start;
    private long lastSeq;
    private long rows;

    public static RecordCheck Run(SqliteConnection connection)
    {
        using var chain = new Chain();
        return new ChainCheck(connection, chain).Run();
    }

    private RecordCheck Run()
    {
        // A view or a trigger could show a reader something other than what is checked here.
        var tables =
            connection.Query("SELECT ifnull(sql, name) FROM sqlite_schema ORDER BY name", row => row.GetString(0));
        if (!tables.SequenceEqual(RecordFormat.Tables))
        {
            return new RecordCheck("", 0, ["its tables were changed"]);
        }

        var entries = connection.Query(
            $"SELECT {Entry.Fields}, seq, link FROM entries ORDER BY seq",
            row => (Entry: Entry.Read(row), Seq: row.GetInt64(5), Link: row.Bytes(6)));
        foreach (var (entry, seq, storedLink) in entries)
        {
            if (problems.Count < MostProblems)
            {
                CheckEntry(entry, seq, storedLink);
            }

            (link, lastSeq) = (storedLink, seq);
            rows += entry.Kind == EntryKind.Block ? RecordFormat.BlockRows : 0;
        }

        if (problems.Count >= MostProblems)
        {
            problems.Add("later entries were not checked");
        }

        var head = Head.Read(connection);
        CheckEnd(head);
        return new RecordCheck(Convert.ToHexStringLower(head?.Digest ?? []), lastSeq, problems);
    }

    private void CheckEntry(Entry entry, long seq, byte[] storedLink)
    {
        if (seq != lastSeq + 1)
        {
            problems.Add(seq > lastSeq
                ? $"{Entries(seq - lastSeq - 1)} removed before {Describe(entry, seq)}"
                : $"{Describe(entry, seq)} was added");
            return;
        }

        var content = chain.ContentHash(entry);
        if (!chain.Link(link, content).SequenceEqual(storedLink))
        {
            var fitsElsewhere = connection.Query("SELECT link FROM entries", row => row.Bytes(0))
                .Any(other => chain.Link(other, content).SequenceEqual(storedLink));
            problems.Add($"{Describe(entry, seq)} {(fitsElsewhere ? "is out of order" : "was changed")}");
        }
    }

    private void CheckEnd(Head? head)
    {
        if (head is null)
        {
            problems.Add("the end of its chain was removed");
            return;
        }

        if (head.Entries != lastSeq)
        {
            var how = head.Entries > lastSeq ? "removed from" : "added at";
            problems.Add($"{Entries(Math.Abs(head.Entries - lastSeq))} {how} the end");
        }
        else if (!chain.Digest(link, lastSeq, head.TailHash).SequenceEqual(head.Digest))
        {
            problems.Add("the end of its chain was changed");
        }

        if (!TailMatches(head))
        {
            problems.Add($"the samples from row {rows} to the end were changed");
        }
    }

    private bool TailMatches(Head head)
    {
        try
        {
            return SHA256.HashData(Tail.Read(connection)).SequenceEqual(head.TailHash);
        }
        catch (ZstdException)
        {
            return false;
        }
    }

    private static string Entries(long count) => count == 1 ? "1 entry was" : $"{count} entries were";

    private string Describe(Entry entry, long seq)
    {
        var name = OneLine.Of(entry.Name.Take(200));
        var seconds = new TimeSpan(entry.Ticks).TotalSeconds.ToString("0.###", CultureInfo.InvariantCulture);
        var what = entry.Kind switch
        {
            EntryKind.Header => "the header",
            EntryKind.Columns => "the list of columns",
            EntryKind.Input => $"the input file '{name}'",
            EntryKind.Block => $"the block of samples in rows {rows} to {rows + RecordFormat.BlockRows - 1}",
            EntryKind.Event => $"the event {name} at {seconds} s",
            EntryKind.Attachment => $"the attachment '{name}'",
            EntryKind.Waveform => $"the waveform '{name}'",
            EntryKind.Frames => "a batch of CAN frames",
            _ => "something of an unknown kind",
        };
        return $"{what} (entry {seq})";
    }
}
