using TestBench.Records.Runs;

namespace TestBench.Station.Tests.History;

internal static class Unfinished
{
    /// <summary>The record of a run on a real rig, which never gets an end.</summary>
    public static async Task<RecordWriter> BeginOnRealRig(TestStation station)
    {
        await station.UntilJudged(await station.Start(TestStation.Order("brief")));
        using var model = RecordReader.Open(station.RecordPath());
        var header = model.Header with
        {
            Rig = "bay-1",
            Serial = "REAL",
            RigFacts = model.Header.RigFacts with { IsSimulated = false },
        };
        Directory.CreateDirectory(station.Folder["reports/REAL"]);
        var writer = RecordWriter.Create(station.Folder["reports/REAL/died.tbrun"], header, model.Inputs);
        writer.Add(model.Events[0]);
        writer.Flush();
        return writer;
    }
}
