using TestBench.Core.Channels;
using TestBench.Records.Runs;

namespace TestBench.Lab.Exports;

/// <summary>The times and the step of one row.</summary>
internal readonly record struct BdfRow(
    double TestTime, double UnixTime, long StepCount, double StepTime, string StepId, string StepType)
{
    public const string TestTimeLabel = "Test Time / s";
    public const string UnixTimeLabel = "Unix Time / s";
    public const string StepCountLabel = "Step Count / 1";
    public const string StepTimeLabel = "Step Time / s";
    public const string StepIdLabel = "Step ID";
    public const string StepTypeLabel = "Step Type";
}

/// <summary>Goes through a record's samples block by block, and gives each row its step from the events.</summary>
internal sealed class BdfRows
{
    private readonly RecordReader record;
    private readonly Queue<RecordEvent> changes;
    private readonly long unixTicks;
    private (long Count, long Start, string Id) step = (0, 0, "");
    private string direction = "CHG";

    private BdfRows(RecordReader record)
    {
        this.record = record;
        changes = new(record.Events.Where(e => e.Kind is EventKind.StepStarted or EventKind.Resumed));
        unixTicks = (record.Header.StartedUtc - DateTimeOffset.UnixEpoch).Ticks;
    }

    public static IEnumerable<(SampleBlock Samples, BdfRow[] Rows)> Of(
        RecordReader record, IEnumerable<BdfColumn> columns) =>
        new BdfRows(record).Read([.. columns.Select(column => column.Place), (int)Channel.Flow]);

    private static double Seconds(long ticks) => (double)(ticks / 10) / 1e6;

    private IEnumerable<(SampleBlock, BdfRow[])> Read(int[] places) =>
        record.ReadBlocks(0, record.RowCount, places).Select(block => (block, RowsOf(block)));

    private BdfRow[] RowsOf(SampleBlock block)
    {
        var rows = new BdfRow[block.Count];
        var flows = block.Column((int)Channel.Flow);
        var currents = block.Column((int)Channel.Current);
        for (var index = 0; index < rows.Length; index++)
        {
            var ticks = block.Ticks[index];
            EnterSteps(block.FirstRow + index);
            rows[index] = new BdfRow(
                Seconds(ticks),
                Seconds(unixTicks + ticks),
                step.Count,
                Seconds(Math.Max(ticks - step.Start, 0)),
                step.Id,
                TypeOf(flows[index], currents[index]));
        }

        return rows;
    }

    // Groups and steps that start before the same row count as one step, the innermost. So does a resumption.
    private void EnterSteps(long row)
    {
        var count = step.Count + 1;
        while (changes.TryPeek(out var change) && change.Row <= row)
        {
            step = (count, change.Time.Ticks, changes.Dequeue().Step ?? step.Id);
        }
    }

    private string TypeOf(float flow, float current)
    {
        if (flow == (float)Flow.Flowing && Math.Abs(current) > 0)
        {
            direction = current > 0 ? "CHG" : "DCH";
        }

        return flow is (float)Flow.Flowing or (float)Flow.Tapered ? direction : "REST";
    }
}
