using TestBench.Core.Roles;

namespace TestBench.Records.Runs;

/// <summary>
/// Where the engine writes, from one thread. Calls do not wait for the disk, except <see cref="Flush"/> and when the
/// writer has fallen far behind. Once a write has failed, the next call throws <see cref="RecordWriteException"/>.
/// </summary>
public interface IRecordSink
{
    /// <param name="row">One value for each column of the layout.</param>
    void Append(TimeSpan time, ReadOnlySpan<float> row);

    void Add(RecordEvent happened);

    /// <summary>Stores a photo or other file under a name that an event refers to.</summary>
    void Attach(string name, byte[] content);

    void Attach(string name, Waveform waveform);

    /// <summary>Stores raw frames, timed in run time.</summary>
    void AddFrames(IReadOnlyList<CanFrame> frames);

    /// <summary>Returns once all that was given is on disk.</summary>
    void Flush();
}

/// <summary>The record cannot be written, as when the disk is full.</summary>
public sealed class RecordWriteException(string message, Exception? inner = null) : Exception(message, inner);
