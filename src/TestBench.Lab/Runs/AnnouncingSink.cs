using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Lab.Runs;

/// <summary>Tells a listener of each event on its way into the record.</summary>
internal sealed class AnnouncingSink(IRecordSink record, Action<RecordEvent> listener) : IRecordSink
{
    public void Append(TimeSpan time, ReadOnlySpan<float> row) => record.Append(time, row);

    public void Add(RecordEvent happened)
    {
        listener(happened);
        record.Add(happened);
    }

    public void Attach(string name, byte[] content) => record.Attach(name, content);

    public void Attach(string name, Waveform waveform) => record.Attach(name, waveform);

    public void AddFrames(IReadOnlyList<CanFrame> frames) => record.AddFrames(frames);

    public void Flush() => record.Flush();
}
