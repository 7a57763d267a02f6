using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace TestBench.Simulation.State;

/// <summary>
/// Writes a snapshot or reads one. Each part hands its state through and keeps what comes back, so one list of fields
/// serves both ways.
/// </summary>
internal sealed class StateArchive(MemoryStream stream, bool isReading)
{
    public T Value<T>(T value)
        where T : unmanaged
    {
        Values(new Span<T>(ref value));
        return value;
    }

    public void Values<T>(Span<T> values)
        where T : unmanaged
    {
        if (isReading)
        {
            stream.ReadExactly(MemoryMarshal.AsBytes(values));
        }
        else
        {
            stream.Write(MemoryMarshal.AsBytes(values));
        }
    }

    public void List<T>(List<T> items)
        where T : unmanaged
    {
        var count = Value(items.Count);
        if (isReading && (count < 0 || (long)count * Unsafe.SizeOf<T>() > stream.Length - stream.Position))
        {
            throw new EndOfStreamException();
        }

        CollectionsMarshal.SetCount(items, count);
        Values(CollectionsMarshal.AsSpan(items));
    }

    public string? Text(string? text)
    {
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text ?? "")];
        List(bytes);
        return bytes.Count == 0 ? null : Encoding.UTF8.GetString([.. bytes]);
    }
}
