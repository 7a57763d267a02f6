using Microsoft.Data.Sqlite;

namespace TestBench.Records.Storage;

/// <summary>The end of the chain, rewritten in every transaction.</summary>
internal sealed record Head(long Entries, byte[] TailHash, byte[] Digest)
{
    public static Head? Read(SqliteConnection connection)
    {
        var heads = connection
            .Query(
                "SELECT entries, tail_hash, digest FROM head",
                row => new Head(row.GetInt64(0), row.Bytes(1), row.Bytes(2)))
            .ToList();
        return heads is [var only] ? only : null;
    }
}
