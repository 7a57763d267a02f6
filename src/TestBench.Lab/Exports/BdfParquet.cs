using System.IO.Compression;
using Parquet;
using Parquet.Schema;
using TestBench.Records.Runs;

namespace TestBench.Lab.Exports;

/// <summary>Writes a record's samples as Battery Data Format Parquet, with a null for "not known".</summary>
internal static class BdfParquet
{
    private const int BlocksInGroup = 4;

    public static void Write(RecordReader record, Stream output) =>
        Task.Run(() => WriteAsync(record, output)).GetAwaiter().GetResult();

    private static async Task WriteAsync(RecordReader record, Stream output)
    {
        var columns = BdfColumn.Of(record);
        DataField[] fields =
        [
            new DataField<double>(BdfRow.TestTimeLabel),
            new DataField<double>(BdfRow.UnixTimeLabel),
            new DataField<long>(BdfRow.StepCountLabel),
            new DataField<double>(BdfRow.StepTimeLabel),
            new DataField<string>(BdfRow.StepIdLabel),
            new DataField<string>(BdfRow.StepTypeLabel),
            .. columns.Select(column => new DataField<float?>(column.Label)),
        ];
        var options = new ParquetOptions
        {
            CompressionMethod = CompressionMethod.Zstd,
            CompressionLevel = CompressionLevel.Fastest,
        };
        await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), output, options);
        writer.CustomMetadata = new Dictionary<string, string>
        {
            ["testbench.serial"] = record.Header.Serial,
            ["testbench.digest"] = record.Digest,
            ["testbench.simulated"] = record.Header.RigFacts.IsSimulated ? "true" : "false",
        };
        foreach (var blocks in BdfRows.Of(record, columns).Chunk(BlocksInGroup))
        {
            var rows = blocks.SelectMany(block => block.Rows).ToList();
            using var group = writer.CreateRowGroup();
            await group.WriteAsync<double>(fields[0], rows.Select(row => row.TestTime).ToArray());
            await group.WriteAsync<double>(fields[1], rows.Select(row => row.UnixTime).ToArray());
            await group.WriteAsync<long>(fields[2], rows.Select(row => row.StepCount).ToArray());
            await group.WriteAsync<double>(fields[3], rows.Select(row => row.StepTime).ToArray());
            await group.WriteAsync(fields[4], rows.ConvertAll<string?>(row => row.StepId));
            await group.WriteAsync(fields[5], rows.ConvertAll<string?>(row => row.StepType));
            var values = new float?[rows.Count];
            foreach (var (column, field) in columns.Zip(fields[^columns.Count..]))
            {
                Fill(values, blocks.Select(block => block.Samples), column);
                await group.WriteAsync<float>(field, values);
            }
        }
    }

    private static void Fill(float?[] values, IEnumerable<SampleBlock> blocks, BdfColumn column)
    {
        var next = 0;
        foreach (var block in blocks)
        {
            foreach (var value in block.Column(column.Place))
            {
                values[next++] = float.IsFinite(value) ? column.InUnit(value) : null;
            }
        }
    }
}
