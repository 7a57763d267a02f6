using System.Text.Json;
using Microsoft.Data.Sqlite;
using TestBench.Core.Diagnostics;
using ZstdSharp;

namespace TestBench.Records.Storage;

/// <summary>What makes an SQLite file a record.</summary>
internal static class RecordFormat
{
    public const int Version = 1;

    /// <summary>"TBRN".</summary>
    public const int ApplicationId = 0x5442524E;

    public const int BlockRows = 8192;

    /// <summary>The rows that one minimum and maximum of a block's summary stand for.</summary>
    public const int StrideRows = 512;

    public static IReadOnlyList<string> Tables { get; } =
    [
        "CREATE TABLE entries (seq INTEGER PRIMARY KEY, kind TEXT NOT NULL, name TEXT NOT NULL, "
            + "ticks INTEGER NOT NULL, link BLOB NOT NULL, info BLOB NOT NULL, body BLOB NOT NULL) STRICT",
        "CREATE TABLE head (entries INTEGER NOT NULL, tail_hash BLOB NOT NULL, digest BLOB NOT NULL) STRICT",
        "CREATE TABLE tail (seq INTEGER PRIMARY KEY, rows BLOB NOT NULL) STRICT",
    ];

    public static SqliteConnection Connect(string source, SqliteOpenMode mode)
    {
        // A pooled connection would keep the file open, and its write-ahead log with it.
        var settings = new SqliteConnectionStringBuilder { DataSource = source, Mode = mode, Pooling = false };
        var connection = new SqliteConnection(settings.ToString());
        try
        {
            connection.Open();
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    public static void Require(SqliteConnection connection, string path)
    {
        if (connection.Number("PRAGMA application_id") != ApplicationId)
        {
            throw NotARecord(path);
        }

        var version = connection.Number("PRAGMA user_version");
        if (version != Version)
        {
            throw version < Version
                ? Damaged(path, "it has no format version")
                : new InputException(
                    new SourcePlace(path),
                    $"this record has format {version}, and this release reads up to format {Version}",
                    "use a later release of TestBench");
        }
    }

    /// <summary>Whether an exception is one that reading the bytes of a damaged record can cause.</summary>
    public static bool IsDamage(Exception error) =>
        error is SqliteException or ZstdException or JsonException or InvalidDataException or EndOfStreamException
            or InvalidOperationException or InvalidCastException or ArgumentException or IndexOutOfRangeException
            or OverflowException;

    public static InputException NotARecord(string path) =>
        new(new SourcePlace(path), "this is not a TestBench record", "give the .tbrun file of a run");

    public static InputException Damaged(string path, string how) =>
        new(new SourcePlace(path), $"this record is damaged ({how.TrimEnd('.')})", "restore it from a copy");
}
