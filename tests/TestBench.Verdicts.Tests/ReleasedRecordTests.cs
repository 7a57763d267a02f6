using TestBench.Records.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Verdicts.Tests;

/// <summary>
/// A record of each released format version must open, verify and be judged as it was. Never make one of these again:
/// a new version adds a file.
/// </summary>
public class ReleasedRecordTests
{
    // A campaign on the simulated Molina pack, stopped by a signal in its second test and resumed.
    [Fact]
    public void Format_1_opens_whole_and_keeps_its_verdicts()
    {
        using var folder = new TempFolder();
        File.Copy(Repository.Path("tests/fixtures/records/format-1.tbrun"), folder["copy.tbrun"]);
        using var record = RecordReader.OpenVerified(folder["copy.tbrun"]);

        var result = Judge.Record(record);

        Assert.Equal("999791b4323f7b91675185abb948af97f643d124a1052ff437d992fc9c9a148f", result.Digest);
        Assert.Equal((RunStatus.Completed, true), (result.Status, result.SafeStateConfirmed));
        Assert.Equal(
            [("short-circuit", Verdict.Fail), ("overcharge", Verdict.Pass), ("drop", Verdict.Pass)],
            result.Tests.Select(test => (test.Name.Procedure, test.Verdict)));
        Assert.Equal(-4713, Assert.Single(result.Tests[0].Captures).Waveform.Current.Min(), 50.0);
        Assert.Equal(99.19, result.Tests[1].Measurements.Single(one => one.Id == "trip_voltage").Value.Value, 0.01);
        Assert.Single(result.Tests[1].Gaps);
        Assert.Equal(13, result.Tests[2].Answers.Count);
        Assert.NotEmpty(record.Frames());
        List<int> everyColumn = [.. Enumerable.Range(0, record.Layout.All.Count)];
        Assert.Equal(record.RowCount, record.ReadBlocks(0, record.RowCount, everyColumn).Sum(block => block.Count));
    }
}
