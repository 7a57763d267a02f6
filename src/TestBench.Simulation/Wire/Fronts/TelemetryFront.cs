using System.Buffers;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>Passes what the BMS says to every client that listens. One that stops reading holds nobody up.</summary>
internal abstract class TelemetryFront(Backplane backplane)
{
    private readonly List<Client> listeners = [];
    private readonly ArrayBufferWriter<byte> fresh = new();
    private long sent;

    protected Backplane Backplane => backplane;

    protected abstract bool IsUnplugged { get; }

    public abstract void Serve(Client client);

    /// <summary>Sends what the BMS has said since the last call. Used only under the backplane's lock.</summary>
    /// <param name="keepsUnheard">While nobody listens, it waits for the first who does.</param>
    public TelemetryTally Flush(bool keepsUnheard)
    {
        if (keepsUnheard && listeners.Count == 0)
        {
            return new TelemetryTally(sent, IsHeard: false);
        }

        fresh.ResetWrittenCount();
        var count = Collect(fresh);
        sent += listeners.Count > 0 ? count : 0;
        foreach (var listener in listeners)
        {
            listener.Post(fresh.WrittenSpan);
            if (IsUnplugged)
            {
                listener.HangUp();
            }
        }

        return new TelemetryTally(sent, listeners.Count > 0 && !IsUnplugged);
    }

    /// <returns>How many frames or lines were written.</returns>
    protected abstract int Collect(IBufferWriter<byte> into);

    /// <summary>Sends the greeting and then the telemetry, for as long as the client's own talk goes on.</summary>
    protected void Listen(Client client, ReadOnlySpan<byte> greeting, Action converse)
    {
        using (backplane.Enter())
        {
            if (IsUnplugged)
            {
                return;
            }

            listeners.Add(client);
            client.Post(greeting);
        }

        converse();
        using (backplane.Enter())
        {
            listeners.Remove(client);
        }
    }
}
