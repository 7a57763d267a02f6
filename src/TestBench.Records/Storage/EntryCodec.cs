using System.Runtime.InteropServices;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Records.Storage;

/// <summary>Turns what a run stores, other than samples, into entries and back.</summary>
internal static class EntryCodec
{
    private const byte ExtendedFlag = 1;
    private const byte FdFlag = 2;

    public static Entry Of(RecordEvent happened) =>
        new(EntryKind.Event, happened.Kind.ToString(), happened.Time.Ticks, RecordJson.Write(happened), []);

    public static Entry Of(RecordInput input) => new(
        EntryKind.Input,
        input.File.Path,
        0,
        RecordJson.Write(new InputLookup(input.Kind, input.Name, input.From)),
        input.File.Content);

    public static RecordInput ToInput(Entry entry)
    {
        var lookup = RecordJson.Read<InputLookup>(entry.Info);
        return new RecordInput(lookup.Kind, lookup.Name, lookup.From, new SourceFile(entry.Name, entry.Body));
    }

    public static Entry Of(string name, Waveform waveform) => new(
        EntryKind.Waveform,
        name,
        0,
        RecordJson.Write(new WaveformAxis(waveform.Start, waveform.Interval, waveform.Current.Length)),
        Zstd.Pack(MemoryMarshal.AsBytes<float>([.. waveform.Current, .. waveform.Voltage])));

    public static Waveform ToWaveform(Entry entry)
    {
        var axis = RecordJson.Read<WaveformAxis>(entry.Info);
        ReadOnlySpan<byte> bytes = Zstd.Unpack(entry.Body);
        var values = MemoryMarshal.Cast<byte, float>(bytes);
        return new Waveform(axis.Start, axis.Interval, [.. values[..axis.Samples]], [.. values[axis.Samples..]]);
    }

    public static Entry Of(IReadOnlyList<CanFrame> frames)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var frame in frames)
        {
            writer.Write(frame.Time.Ticks);
            writer.Write(frame.Id);
            writer.Write((byte)((frame.IsExtended ? ExtendedFlag : 0) | (frame.IsFd ? FdFlag : 0)));
            writer.Write((byte)frame.Data.Length);
            writer.Write(frame.Data);
        }

        return new Entry(EntryKind.Frames, "", 0, [], Zstd.Pack(bytes.ToArray()));
    }

    public static List<CanFrame> ToFrames(Entry entry)
    {
        using var reader = new BinaryReader(new MemoryStream(Zstd.Unpack(entry.Body)));
        var frames = new List<CanFrame>();
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            var (time, id, flags) = (new TimeSpan(reader.ReadInt64()), reader.ReadUInt32(), reader.ReadByte());
            var data = reader.ReadBytes(reader.ReadByte());
            frames.Add(new CanFrame(time, id, (flags & ExtendedFlag) != 0, data, (flags & FdFlag) != 0));
        }

        return frames;
    }

    private sealed record InputLookup(FileKind Kind, string Name, string? From);

    private sealed record WaveformAxis(double Start, double Interval, int Samples);
}
