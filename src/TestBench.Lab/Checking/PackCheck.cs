using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Engine;
using TestBench.Procedures.Plans;

namespace TestBench.Lab.Checking;

/// <summary>Sees that the pack on the bench can be the one that is meant.</summary>
internal static class PackCheck
{
    public static void BeforeRun(FirstLook look, Pack pack, SourcePlace place)
    {
        RefuseTrouble(look, place);
        if (!look.BmsReports)
        {
            // Had it been heard first, its silence would be evidence against the pack.
            throw new InputException(
                place,
                "the BMS does not report all the values that the pack file maps",
                "check its supply and its cable, the bit rate, and the pack file's 'bms' section");
        }

        var (lowest, highest) = (SafetyLimit.MinVoltage.Of(pack), SafetyLimit.MaxVoltage.Of(pack));
        if (look.TerminalVoltage < lowest || look.TerminalVoltage > highest)
        {
            throw new InputException(
                place,
                $"the bench measures {Volts(look.TerminalVoltage)}, "
                    + $"and this pack should have {Volts(lowest)} to {Volts(highest)}",
                Math.Abs(look.TerminalVoltage) < lowest / 10
                    ? "connect the pack, and see that its BMS has its supply and closes its contactor"
                    : "check that it is the right pack and pack file, and the polarity and range of the meter");
        }
    }

    /// <param name="before">The last row before the gap.</param>
    public static void BeforeResume(FirstLook look, float[] before, SourcePlace place)
    {
        RefuseTrouble(look, place);
        if (before.Length == 0)
        {
            return;
        }

        // A pack's voltage springs back when its current stops, most of all when it is nearly empty.
        var last = before[(int)Channel.Voltage];
        var allowed = (Flow)before[(int)Channel.Flow] switch
        {
            Flow.Idle => 0.08,
            _ when before[(int)Channel.ShortClosed] == 1 => double.PositiveInfinity,
            _ => before[(int)Channel.Current] < 0 ? 0.3 : 0.12,
        };
        if (Math.Abs(look.Voltage - last) > allowed * last)
        {
            throw new InputException(
                place,
                $"the pack on the bench has {Volts(look.Voltage)}, and the one in the record was left at {Volts(last)}",
                "put that pack back; if it was charged or used meanwhile, start a new run");
        }
    }

    private static Quantity Volts(double value) => new(value, QuantityKind.Voltage);

    private static void RefuseTrouble(FirstLook look, SourcePlace place)
    {
        if (look.Trouble is { } trouble)
        {
            throw new InputException(place, trouble, "put that right and start again");
        }
    }
}
