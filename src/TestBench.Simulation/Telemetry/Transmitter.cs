using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Management;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Telemetry;

/// <summary>Sends every value once a period, and at once when the contactor or an alarm changes.</summary>
internal sealed class Transmitter(
    Specimen specimen, SimulatedPack pack, Upsets upsets, TelemetryPort port, Timeline timeline)
{
    private readonly long period = Timeline.Ticks(specimen.Pack.Bms?.Period ?? 1);
    private readonly BmsSampler sampler = new(pack, port.Layout);
    private readonly BmsReading reading = new(port.Layout);
    private long dueAt;
    private BmsAlarms sentAlarms;
    private bool isStale = true;
    private bool isEncoded;

    /// <summary>Something has moved since the last sample.</summary>
    public void Invalidate() => isStale = true;

    public void SendSoon() => (dueAt, isEncoded) = (timeline.Now, false);

    public void Step()
    {
        isStale |= upsets.Step();
        if (!pack.IsPowered)
        {
            dueAt = 0;
            return;
        }

        var now = timeline.Now;
        if (now >= dueAt)
        {
            dueAt = dueAt > 0 && dueAt + period > now ? dueAt + period : now + period;
        }
        else if (pack.Protection.Alarms == sentAlarms)
        {
            return;
        }

        sentAlarms = pack.Protection.Alarms;
        if (!upsets.Have(UpsetEffect.Silent))
        {
            Send();
        }
    }

    public void Exchange(StateArchive archive)
    {
        (dueAt, sentAlarms) = archive.Value((dueAt, sentAlarms));
        upsets.Exchange(archive);
        port.Exchange(archive);

        // A frozen BMS goes on sending these.
        (reading.Voltage, reading.Current, reading.Soc) =
            archive.Value((reading.Voltage, reading.Current, reading.Soc));
        (reading.ContactorClosed, reading.Alarms) =
            archive.Value(new Status(reading.ContactorClosed, reading.Alarms));
        archive.Values<double>(reading.Cells);
        archive.Values<double>(reading.Temperatures);
        archive.Values<double>(reading.Extras);
        archive.Values<bool>(reading.Balancing);
    }

    private void Send()
    {
        var isFrozen = upsets.Have(UpsetEffect.Frozen) && reading.Alarms is not null;
        if ((isStale || pack.Sensors.IsNoisy) && !isFrozen)
        {
            sampler.Sample(reading);
            upsets.ZeroBrokenCells(reading.Cells);
            if (upsets.Have(UpsetEffect.NotAvailable))
            {
                BmsSampler.Blank(reading);
            }

            (isStale, isEncoded) = (false, false);
        }

        port.Send(reading, isRepeat: isEncoded);
        isEncoded = true;
    }

    private readonly record struct Status(bool? IsClosed, BmsAlarms? Alarms);
}
