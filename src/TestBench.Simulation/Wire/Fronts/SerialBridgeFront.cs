using System.Buffers;
using TestBench.Bms;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>A serial-to-network bridge on a BMS that prints lines and takes no input.</summary>
internal sealed class SerialBridgeFront(ILineSource lines, Backplane backplane) : TelemetryFront(backplane)
{
    protected override bool IsUnplugged => lines.Fault is not null;

    public override void Serve(Client client) => Listen(client, [], () =>
    {
        while (client.Read(1) is not null)
        {
            // Reading is how a hang-up is noticed.
        }
    });

    protected override int Collect(IBufferWriter<byte> into)
    {
        var count = 0;
        for (; lines.TryReadLine(out var line, out _); count++)
        {
            into.Write(line);
        }

        return count;
    }
}
