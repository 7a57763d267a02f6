using Microsoft.Data.Sqlite;

namespace TestBench.Records.Storage;

/// <summary>One link of a record's chain. Once written it never changes.</summary>
/// <param name="Ticks">The run time of an event, or of a block's last row.</param>
/// <param name="Info">What can be read without the body: an event's JSON, a block's summary.</param>
internal sealed record Entry(string Kind, string Name, long Ticks, byte[] Info, byte[] Body)
{
    /// <summary>The columns that <see cref="Read"/> expects first.</summary>
    public const string Fields = "kind, name, ticks, info, body";

    public static Entry Read(SqliteDataReader row) =>
        new(row.GetString(0), row.GetString(1), row.GetInt64(2), row.Bytes(3), row.Bytes(4));
}
