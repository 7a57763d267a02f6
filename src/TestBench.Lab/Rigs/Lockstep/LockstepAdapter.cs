using System.Runtime.InteropServices;
using TestBench.Bms;
using TestBench.Core.Roles;

namespace TestBench.Lab.Rigs.Lockstep;

/// <summary>A real CAN adapter that gives every frame in the scan in which the simulated BMS sent it.</summary>
internal sealed class LockstepAdapter(ICanAdapter adapter, Arrivals arrivals) : ICanAdapter
{
    private readonly List<CanFrame> frames = [];

    public string Name => adapter.Name;

    public string? Fault { get; private set; }

    public ReadOnlySpan<CanFrame> Receive()
    {
        frames.Clear();
        Fault = arrivals.Await(Take);
        return CollectionsMarshal.AsSpan(frames);
    }

    public void Send(in CanFrame frame) => adapter.Send(frame);

    private (int, string?) Take()
    {
        var come = adapter.Receive();
        frames.AddRange(come);
        return (come.Length, adapter.Fault);
    }
}
