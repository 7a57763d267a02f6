using System.Globalization;
using System.Text;
using Parquet;
using Parquet.Schema;

namespace TestBench.Records.Logs.Tables;

/// <summary>
/// Gives a Parquet file as tab-separated lines, so that it is read by the same rules as any other table.
/// </summary>
internal static class ParquetTable
{
    public static IEnumerable<string> Lines(string path)
    {
        using var file = File.OpenRead(path);
        var reader = Guarded(() => ParquetReader.CreateAsync(file));
        var fields = reader.Schema.DataFields.Where(field => field.MaxRepetitionLevel == 0).ToList();
        yield return string.Join('\t', fields.Select(field => Plain(field.Name)));

        var line = new StringBuilder();
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            var (count, columns) = Guarded(() => ReadGroup(reader, index, fields));
            for (var row = 0; row < count; row++)
            {
                line.Clear();
                columns.ForEach(append => append(line, row).Append('\t'));
                yield return line.ToString();
            }
        }
    }

    private static async Task<(int Count, List<Func<StringBuilder, int, StringBuilder>> Columns)> ReadGroup(
        ParquetReader reader, int index, List<DataField> fields)
    {
        using var group = reader.OpenRowGroupReader(index);
        if (group.RowCount > Core.Files.InputLimits.LogRows)
        {
            throw new InvalidDataException("it has too many rows");
        }

        var columns = new List<Func<StringBuilder, int, StringBuilder>>();
        foreach (var field in fields)
        {
            columns.Add(field.ClrType switch
            {
                var type when type == typeof(double) => await Values<double>(group, field, "R"),
                var type when type == typeof(float) => await Values<float>(group, field, "R"),
                var type when type == typeof(long) => await Values<long>(group, field, "D"),
                var type when type == typeof(int) => await Values<int>(group, field, "D"),
                var type when type == typeof(DateTime) => await Values<DateTime>(group, field, "O"),
                var type when type == typeof(string) || type == typeof(ReadOnlyMemory<char>) =>
                    await Texts(group, field),
                _ => (line, _) => line,
            });
        }

        return ((int)group.RowCount, columns);
    }

    private static async Task<Func<StringBuilder, int, StringBuilder>> Values<T>(
        ParquetRowGroupReader group, DataField field, string format)
        where T : struct, IFormattable
    {
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            await group.ReadAsync<T>(field, optional.AsMemory());
            return (line, row) => line.Append(optional[row]?.ToString(format, CultureInfo.InvariantCulture));
        }

        var values = new T[group.RowCount];
        await group.ReadAsync<T>(field, values.AsMemory());
        return (line, row) => line.Append(values[row].ToString(format, CultureInfo.InvariantCulture));
    }

    private static async Task<Func<StringBuilder, int, StringBuilder>> Texts(
        ParquetRowGroupReader group, DataField field)
    {
        var texts = new string?[group.RowCount];
        await group.ReadAsync(field, texts.AsMemory());
        return (line, row) => line.Append(Plain(texts[row] ?? ""));
    }

    private static string Plain(string text) => text.Replace('\t', ' ').Replace('"', ' ');

    // The library has no exception of its own for a damaged file.
    private static T Guarded<T>(Func<Task<T>> read)
    {
        try
        {
            return Task.Run(read).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not InvalidDataException)
        {
            throw new InvalidDataException($"it is not sound Parquet: {error.Message}", error);
        }
    }
}
