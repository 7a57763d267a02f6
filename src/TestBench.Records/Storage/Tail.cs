using Microsoft.Data.Sqlite;

namespace TestBench.Records.Storage;

/// <summary>The rows after the last full block, which are stored as they came until they fill one.</summary>
internal static class Tail
{
    public static byte[] Read(SqliteConnection connection)
    {
        using var rows = new MemoryStream();
        foreach (var piece in connection.Query("SELECT rows FROM tail ORDER BY seq", row => row.Bytes(0)))
        {
            rows.Write(Zstd.Unpack(piece));
        }

        return rows.ToArray();
    }
}
