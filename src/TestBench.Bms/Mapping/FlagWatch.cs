using TestBench.Core.Roles;

namespace TestBench.Bms.Mapping;

/// <summary>Tells cheaply whether any flag of a map would differ from one reading to the next.</summary>
internal sealed class FlagWatch(SignalMap map)
{
    private readonly bool[] balancing = new bool[map.Layout.Cells];
    private readonly MappedValue[] extraFlags =
        [.. map.Values.Where(value => value is { Target: Target.Extra, Flag: { } })];
    private readonly MappedValue[] vouchedFor = [.. map.Values.Where(value => value.Valid is not null)];
    private readonly double[] extras = new double[map.Layout.Extras.Count];
    private (bool?, BmsAlarms?) status;
    private bool allWereKnown;

    public bool HaveChanged(BmsReading reading)
    {
        var allAreKnown = true;
        foreach (var value in vouchedFor)
        {
            allAreKnown &= double.IsFinite(value.In(reading));
        }

        var changed = !(allAreKnown && allWereKnown)
            || status != (reading.ContactorClosed, reading.Alarms)
            || !reading.Balancing.AsSpan().SequenceEqual(balancing);
        foreach (var flag in extraFlags)
        {
            changed |= !reading.Extras[flag.Index].Equals(extras[flag.Index]);
        }

        if (changed)
        {
            (status, allWereKnown) = ((reading.ContactorClosed, reading.Alarms), allAreKnown);
            reading.Balancing.CopyTo(balancing.AsSpan());
            reading.Extras.CopyTo(extras.AsSpan());
        }

        return changed;
    }
}
