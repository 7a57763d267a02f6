using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

internal sealed record Reading(int Column) : Term
{
    public Reading(Channel channel)
        : this((int)channel)
    {
    }

    internal override double Value(Scan scan) => scan.Row[Column];
}

/// <summary>Whether the current is in one of some states.</summary>
internal sealed record FlowIs(Flow First, Flow Second) : Term
{
    internal override double Value(Scan scan) => Truth(scan.Flow == First || scan.Flow == Second);
}

internal sealed record AlarmIsSet(BmsAlarms Alarms) : Term
{
    internal override IEnumerable<Term> Parts => [new Reading(Channel.BmsAlarms)];

    internal override double Value(Scan scan) =>
        scan.Row[(int)Channel.BmsAlarms] is var bits && float.IsNaN(bits)
            ? double.NaN
            : Truth(((BmsAlarms)bits & Alarms) != 0);
}

/// <summary>Seconds since the current that is asked for, or its state, last changed.</summary>
internal sealed record SinceChange : Term
{
    internal override double Value(Scan scan) => scan.Now - scan.ChangedAt;
}

internal sealed record ChamberSettling : Term
{
    internal override double Value(Scan scan) => Truth(scan.SettlingSteps > 0);
}
