using TestBench.Bms.Mapping;
using TestBench.Core.Roles;

namespace TestBench.Bms.Links;

/// <summary>
/// Keeps a link's reading: puts in what arrives, takes out what goes stale, and knows whose fault that is.
/// </summary>
internal sealed class ReadingKeeper
{
    private readonly ValueGroup[] groups;
    private readonly (ValueGroup Group, int Place)[] statusFlags;
    private readonly double[] unknown;
    private readonly BmsReading reading;
    private readonly BmsLayout layout;
    private readonly long staleAfter;
    private long openedAt = ValueGroup.Never;
    private long faultSeenAt;
    private bool statusHasChanged;

    public ReadingKeeper(SignalMap map, IEnumerable<ValueGroup> groups)
    {
        this.groups = [.. groups];
        (layout, staleAfter) = (map.Layout, map.StaleAfter.Ticks);
        reading = new BmsReading(layout);
        unknown = [.. map.Values.Select(_ => double.NaN)];
        statusFlags =
        [
            .. from set in this.groups
               from place in Enumerable.Range(0, set.Values.Length)
               where set.Values[place].Target is Target.Contactor or Target.Alarm
               select (set, place),
        ];
    }

    public void Take(ValueGroup group, ReadOnlySpan<double> numbers, long time)
    {
        Publish(group, numbers);
        (group.ArrivedAt, group.IsFresh) = (time, true);
    }

    /// <param name="fault">What is wrong with the adapter or port just now, if anything.</param>
    public BmsReading At(TimeSpan time, string? fault)
    {
        var now = time.Ticks;
        openedAt = openedAt == ValueGroup.Never ? now : openedAt;
        var oldest = now;
        foreach (var group in groups)
        {
            oldest = Math.Min(oldest, group.ValidAt);
        }

        if (oldest < now - staleAfter)
        {
            DropStale(now);
        }

        if (statusHasChanged)
        {
            SumUpStatus();
        }

        reading.Age =
            Math.Max(0, now - (oldest == ValueGroup.Never ? openedAt : oldest)) / (double)TimeSpan.TicksPerSecond;
        if (fault is not null)
        {
            (reading.LinkIsSound, reading.LinkFault, faultSeenAt) = (false, fault, now);
        }
        else if (!reading.LinkIsSound && (oldest > faultSeenAt || now - faultSeenAt > staleAfter))
        {
            // Until the BMS has had its time to send everything again, what is missing is still the link's doing.
            (reading.LinkIsSound, reading.LinkFault) = (true, null);
        }

        return reading;
    }

    private void DropStale(long now)
    {
        foreach (var group in groups)
        {
            if (group.IsFresh && group.ArrivedAt < now - staleAfter)
            {
                Publish(group, unknown.AsSpan(0, group.Values.Length));
                group.IsFresh = false;
            }
        }
    }

    private void Publish(ValueGroup group, ReadOnlySpan<double> numbers)
    {
        for (var i = 0; i < numbers.Length; i++)
        {
            var (value, number) = (group.Values[i], numbers[i]);
            switch (value.Target)
            {
                case Target.Voltage:
                    reading.Voltage = number;
                    break;
                case Target.Current:
                    // Adding zero turns the -0 of a reversed sign into 0.
                    reading.Current = number + 0.0;
                    break;
                case Target.Soc:
                    reading.Soc = number;
                    break;
                case Target.Cell:
                    reading.Cells[value.Index] = number;
                    break;
                case Target.Temperature:
                    reading.Temperatures[value.Index] = number;
                    break;
                case Target.Extra:
                    reading.Extras[value.Index] = number;
                    break;
                case Target.Balancing:
                    reading.Balancing[value.Index] = number == 1;
                    break;
                default:
                    statusHasChanged |= !number.Equals(group.Present[i]);
                    break;
            }
        }

        group.Replace(numbers);
    }

    private void SumUpStatus()
    {
        bool? isClosed = layout.HasContactor ? true : null;
        BmsAlarms? alarms = layout.Alarms == BmsAlarms.None ? null : BmsAlarms.None;
        foreach (var (group, place) in statusFlags)
        {
            bool? flag = double.IsNaN(group.Present[place]) ? null : group.Present[place] == 1;
            if (group.Values[place].Target == Target.Contactor)
            {
                isClosed &= flag;
            }
            else
            {
                alarms |= flag switch { true => (BmsAlarms)group.Values[place].Index, false => 0, null => null };
            }
        }

        (reading.ContactorClosed, reading.Alarms, statusHasChanged) = (isClosed, alarms, false);
    }
}
