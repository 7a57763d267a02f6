using System.Buffers;

namespace TestBench.Bms.Ports;

/// <summary>
/// Carries what has arrived, and what went wrong meanwhile, from a listening thread to the scan loop.
/// </summary>
/// <param name="name">The adapter or port, as a message names it.</param>
internal sealed class Inbox<T>(string name, int capacity) : IFaultSink
{
    private readonly Lock gate = new();
    private ArrayBufferWriter<T> filling = new();
    private ArrayBufferWriter<T> taken = new();
    private string? lasting;
    private string? passing;

    public string Name { get; } = name;

    public void Add(ReadOnlySpan<T> items)
    {
        lock (gate)
        {
            if (filling.WrittenCount + items.Length > capacity)
            {
                filling.ResetWrittenCount();
                passing ??= $"{Name} was not read in time, and data were dropped";
            }

            filling.Write(items);
        }
    }

    public void Report(string problem)
    {
        lock (gate)
        {
            passing ??= $"{Name} {problem}";
        }
    }

    public void SetFault(string? problem)
    {
        lock (gate)
        {
            lasting = problem is null ? null : $"{Name} {problem}";
            passing ??= lasting;
        }
    }

    /// <returns>Everything since the last call. It holds until the next.</returns>
    public ReadOnlyMemory<T> Take(out string? fault)
    {
        lock (gate)
        {
            (filling, taken) = (taken, filling);
            filling.ResetWrittenCount();
            (fault, passing) = (lasting ?? passing, null);
            return taken.WrittenMemory;
        }
    }
}
