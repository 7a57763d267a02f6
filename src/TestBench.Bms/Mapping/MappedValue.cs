using System.Runtime.CompilerServices;
using TestBench.Core.Roles;

namespace TestBench.Bms.Mapping;

/// <summary>The parts of a <see cref="BmsReading"/>.</summary>
internal enum Target
{
    Voltage,
    Current,
    Soc,
    Cell,
    Temperature,
    Extra,
    Balancing,
    Contactor,
    Alarm,
}

/// <summary>One value of a reading and the field that holds it. A flag is 1 or 0, and NaN is "not known".</summary>
/// <param name="Index">Its place in its array; for an alarm, its cause.</param>
internal sealed record MappedValue(Target Target, int Index, Field Field)
{
    /// <summary>The value in SI units is the raw number times this, plus <see cref="Offset"/>.</summary>
    public double Factor { get; init; } = 1;

    public double Offset { get; init; }

    /// <summary>The unit as the pack file spells it, which a line may print after the number.</summary>
    public string? UnitText { get; init; }

    /// <summary>For an alarm that gives no cause: the causes that have no flag of their own.</summary>
    public BmsAlarms AlsoRaisedBy { get; init; }

    public FlagTest? Flag { get; init; }

    public FlagTest? Valid { get; init; }

    public double[] NotAvailable { get; init; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNotAvailable(double raw)
    {
        foreach (var code in NotAvailable)
        {
            if (raw == code)
            {
                return true;
            }
        }

        return false;
    }

    public double From(RawValue raw)
    {
        if (IsNotAvailable(raw.Number))
        {
            return double.NaN;
        }

        var value = Flag is null ? raw.Number * Factor + Offset : NumberOf(Flag.Read(raw));
        return double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>The value as a reading has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double In(BmsReading reading) => Target switch
    {
        Target.Cell => reading.Cells[Index],
        Target.Voltage => reading.Voltage,
        Target.Current => reading.Current,
        Target.Soc => reading.Soc,
        Target.Temperature => reading.Temperatures[Index],
        Target.Extra => reading.Extras[Index],
        Target.Balancing => reading.Balancing[Index] ? 1 : 0,
        Target.Contactor => NumberOf(reading.ContactorClosed),
        _ => reading.Alarms is { } alarms ? NumberOf((alarms & ((BmsAlarms)Index | AlsoRaisedBy)) != 0) : double.NaN,
    };

    private static double NumberOf(bool? flag) => flag switch { true => 1, false => 0, null => double.NaN };
}
