using System.Buffers;
using System.Globalization;
using System.Text;
using TestBench.Core;
using TestBench.Records.Runs;

namespace TestBench.Lab.Exports;

/// <summary>
/// Writes a record's samples as Battery Data Format text: UTF-8, commas, and an empty field for "not known".
/// </summary>
internal sealed class BdfCsv(List<BdfColumn> columns)
{
    private const int LongestNumber = 32;

    private readonly ArrayBufferWriter<byte> text = new();

    // Most channels keep their value from one row to the next, and formatting is the larger part of the work.
    private readonly (float Value, int Start, int Length)[] written = new (float, int, int)[columns.Count];

    public static void Write(RecordReader record, Stream output)
    {
        var columns = BdfColumn.Of(record);
        string[] labels =
        [
            BdfRow.TestTimeLabel, BdfRow.UnixTimeLabel, BdfRow.StepCountLabel, BdfRow.StepTimeLabel, BdfRow.StepIdLabel,
            BdfRow.StepTypeLabel, .. columns.Select(column => column.Label),
        ];
        output.Write(Encoding.UTF8.GetBytes(string.Join(',', labels.Select(CsvField.Of)) + "\n"));
        var writer = new BdfCsv(columns);
        foreach (var (samples, rows) in BdfRows.Of(record, columns))
        {
            output.Write(writer.Format(samples, rows));
        }
    }

    private ReadOnlySpan<byte> Format(SampleBlock samples, BdfRow[] rows)
    {
        text.ResetWrittenCount();
        Array.Fill(written, (float.NaN, 0, 0));
        var (stepId, stepField) = ((string?)null, Array.Empty<byte>());
        for (var index = 0; index < rows.Length; index++)
        {
            var row = rows[index];
            if (!ReferenceEquals(row.StepId, stepId))
            {
                (stepId, stepField) = (row.StepId, Encoding.UTF8.GetBytes(CsvField.Of(row.StepId) + ","));
            }

            foreach (var number in (ReadOnlySpan<double>)[row.TestTime, row.UnixTime, row.StepCount, row.StepTime])
            {
                Add(number);
                text.Write(","u8);
            }

            text.Write(stepField);
            Encoding.UTF8.GetBytes(row.StepType, text);
            for (var column = 0; column < columns.Count; column++)
            {
                AddSample(column, samples.Column(columns[column].Place)[index]);
            }

            text.Write("\n"u8);
        }

        return text.WrittenSpan;
    }

    private void AddSample(int column, float value)
    {
        text.Write(","u8);
        ref var last = ref written[column];
        if (value == last.Value)
        {
            text.Write(text.WrittenSpan.Slice(last.Start, last.Length));
        }
        else if (float.IsFinite(value))
        {
            var start = text.WrittenCount;
            Add(columns[column].InUnit(value));
            last = (value, start, text.WrittenCount - start);
        }
    }

    private void Add<T>(T number)
        where T : IUtf8SpanFormattable
    {
        number.TryFormat(text.GetSpan(LongestNumber), out var length, default, CultureInfo.InvariantCulture);
        text.Advance(length);
    }
}
