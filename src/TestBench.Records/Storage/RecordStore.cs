using System.Security.Cryptography;
using Microsoft.Data.Sqlite;

namespace TestBench.Records.Storage;

/// <summary>
/// The writing end of the file, for one thread at a time. Every commit leaves a record that verifies.
/// </summary>
internal sealed class RecordStore : IDisposable
{
    private readonly SqliteConnection connection;
    private readonly SqliteCommand insert;
    private readonly Chain chain = new();
    private readonly IncrementalHash tailHash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private byte[] link = Chain.Start;
    private byte[] committedDigest = [];
    private long entries;
    private bool isChanged;

    private RecordStore(SqliteConnection connection)
    {
        this.connection = connection;
        const string Insert = $"INSERT INTO entries (seq, link, {Entry.Fields}) VALUES ($1, $2, $3, $4, $5, $6, $7)";
        insert = connection.Command(Insert, 0, 0, 0, 0, 0, 0, 0);
    }

    /// <summary>How many bytes of rows the tail holds.</summary>
    public int TailLength { get; private set; }

    public static RecordStore Create(string path, IEnumerable<Entry> first) =>
        Open(path, SqliteOpenMode.ReadWriteCreate, store => store.Initialise(first));

    public static RecordStore Reopen(string path) => Open(path, SqliteOpenMode.ReadWrite, store => store.Continue());

    public void Add(Entry entry)
    {
        Begin();
        link = chain.Link(link, chain.ContentHash(entry));
        ReadOnlySpan<object> values = [++entries, link, entry.Kind, entry.Name, entry.Ticks, entry.Info, entry.Body];
        for (var i = 0; i < values.Length; i++)
        {
            insert.Parameters[i].Value = values[i];
        }

        insert.ExecuteNonQuery();
    }

    public void ExtendTail(ReadOnlySpan<byte> rows)
    {
        if (!rows.IsEmpty)
        {
            Begin();
            connection.Execute("INSERT INTO tail (rows) VALUES ($1)", Zstd.Pack(rows));
            tailHash.AppendData(rows);
            TailLength += rows.Length;
        }
    }

    public void ClearTail()
    {
        if (TailLength > 0)
        {
            Begin();
            connection.Execute("DELETE FROM tail");
            tailHash.GetHashAndReset();
            TailLength = 0;
        }
    }

    public void Commit()
    {
        if (!isChanged)
        {
            return;
        }

        var tail = tailHash.GetCurrentHash();
        var digest = chain.Digest(link, entries, tail);
        const string Update = "UPDATE head SET entries = $1, tail_hash = $2, digest = $3 WHERE digest = $4";
        if (connection.Execute(Update, entries, tail, digest, committedDigest) != 1)
        {
            throw new IOException("another program has changed it");
        }

        connection.Execute("COMMIT");
        (committedDigest, isChanged) = (digest, false);
    }

    /// <summary>Copies the log into the main file, so that a copy of that file alone is never far behind.</summary>
    public void Checkpoint() => connection.Execute("PRAGMA wal_checkpoint(PASSIVE)");

    /// <summary>Makes the file behave as on a disk that has only so much room left.</summary>
    public void LimitGrowth(int pages) =>
        connection.Execute($"PRAGMA max_page_count = {connection.Number("PRAGMA page_count") + pages}");

    /// <summary>Drops what was not committed and folds the log into the file.</summary>
    public void Dispose()
    {
        insert.Dispose();
        if (isChanged)
        {
            TryExecute("ROLLBACK");
        }

        // Leaving the log needs a moment in which nobody reads. Without one the file is still whole, and readable.
        connection.DefaultTimeout = 3;
        TryExecute("PRAGMA wal_checkpoint(PASSIVE)");
        TryExecute("PRAGMA journal_mode = DELETE");
        connection.Dispose();
        chain.Dispose();
        tailHash.Dispose();
    }

    private static RecordStore Open(string path, SqliteOpenMode mode, Action<RecordStore> prepare)
    {
        var store = new RecordStore(RecordFormat.Connect(Path.GetFullPath(path), mode));
        try
        {
            store.connection.Execute("PRAGMA synchronous = FULL");
            prepare(store);
            store.connection.Execute("PRAGMA journal_mode = WAL");
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    private void Initialise(IEnumerable<Entry> first)
    {
        Begin();
        connection.Execute($"PRAGMA application_id = {RecordFormat.ApplicationId}");
        connection.Execute($"PRAGMA user_version = {RecordFormat.Version}");
        connection.Execute(string.Join(';', RecordFormat.Tables));
        connection.Execute("INSERT INTO head VALUES (0, x'', x'')");
        foreach (var entry in first)
        {
            Add(entry);
        }

        Commit();
    }

    private void Continue()
    {
        (entries, _, committedDigest) = Head.Read(connection) ?? throw new IOException("its chain has no end");
        link = connection.Query("SELECT link FROM entries WHERE seq = $1", row => row.Bytes(0), entries).First();
        var tail = Tail.Read(connection);
        tailHash.AppendData(tail);
        TailLength = tail.Length;
    }

    private void Begin()
    {
        if (!isChanged)
        {
            connection.Execute("BEGIN IMMEDIATE");
            isChanged = true;
        }
    }

    private void TryExecute(string sql)
    {
        try
        {
            connection.Execute(sql);
        }
        catch (SqliteException)
        {
            // Tidying only: what was committed is safe in the log, and SQLite may have rolled back by itself.
        }
    }
}
