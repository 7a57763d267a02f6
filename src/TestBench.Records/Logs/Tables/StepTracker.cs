namespace TestBench.Records.Logs.Tables;

/// <summary>Follows the cycler's steps and states from row to row.</summary>
internal sealed class StepTracker(TableHeader header, Fields fields)
{
    private readonly LogColumn? stepColumn = header.One(ColumnRole.Step);
    private readonly LogColumn[] stateColumns = header.All(ColumnRole.State);
    private readonly string[] stateWords = [.. header.All(ColumnRole.State).Select(_ => "")];
    private readonly bool hasOnlyStepTime = header.Clock?.Role == ColumnRole.StepTime;
    private string stepName = "";
    private SegmentKind? state;
    private int step;
    private double stepStart;
    private (int Step, double Time, float StepTime) last;

    /// <summary>In a nested table, a row of a cycle or a step stands before the readings that belong to it.</summary>
    public void ReadOuterRow()
    {
        step++;
        state = fields.ToArray().Select(StateWords.KindOf).FirstOrDefault(kind => kind is not null);
    }

    public void Read(ref LogRow row)
    {
        if (stepColumn is not null && !fields[stepColumn.Index].SequenceEqual(stepName))
        {
            stepName = fields[stepColumn.Index].ToString();
            step++;
        }

        ReadState();
        (row.Step, row.State) = (step, state);
        if (hasOnlyStepTime)
        {
            stepStart = step != last.Step || row.StepTime < last.StepTime ? last.Time : stepStart;
            row.Time += stepStart;
            last = (step, row.Time, row.StepTime);
        }
    }

    private void ReadState()
    {
        var hasChanged = false;
        for (var index = 0; index < stateColumns.Length; index++)
        {
            if (fields[stateColumns[index].Index] is var word && !word.SequenceEqual(stateWords[index]))
            {
                (stateWords[index], hasChanged) = (word.ToString(), true);
            }
        }

        state = hasChanged ? stateWords.Select(StateWords.KindOf).FirstOrDefault(kind => kind is not null) : state;
    }
}
