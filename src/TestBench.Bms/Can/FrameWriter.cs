using TestBench.Bms.Dbc;
using TestBench.Bms.Mapping;
using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>Fills one of the frames that a BMS sends.</summary>
internal sealed class FrameWriter
{
    private readonly Message message;
    private readonly Number[] numbers;
    private readonly (FlagField Flags, Signal Signal)[] flagFields;
    private readonly byte[] data = new byte[CanFrame.MaxLength];
    private readonly int length;

    // Flags seldom change and are slow to work out, so their bits stay until something that they tell has changed.
    private bool flagsAreKnown;

    /// <param name="values">Every value in the frames that the selections choose.</param>
    public FrameWriter(Message message, IEnumerable<Selection> selections, SignalMap values)
    {
        (this.message, length) = (message, FrameLengths.Padded(message.Length));
        foreach (var (multiplexer, ranges) in selections.Where(selection => selection.Multiplexer.Bits.Bytes <= length))
        {
            multiplexer.Bits.Write(data, ranges[0].First);
        }

        numbers = [.. values.Values.Where(value => value.Flag is null).Select(value => new Number(value))];
        var measured = numbers.Select(number => number.Signal).ToHashSet();
        flagFields =
        [
            .. values.FlagUses().GroupBy(use => ((CanField)use.Test.Field).Signal)
                .Where(same => same.Any(use => use.Value.Target != Target.Extra) || !measured.Contains(same.Key))
                .Select(same => (new FlagField([.. same]), same.Key)),
        ];

        // A state that is both read as flags and shown as an extra must say what the flags say.
        numbers = [.. numbers.Where(number => !Array.Exists(flagFields, flags => flags.Signal == number.Signal))];
    }

    /// <returns>False if a value is not known and the frame has no way to say so.</returns>
    public bool TryWrite(BmsReading reading, bool flagsHaveChanged, TimeSpan time, ref CanFrame frame)
    {
        if (flagsHaveChanged)
        {
            flagsAreKnown = WriteFlags(reading);
        }

        foreach (ref readonly var number in numbers.AsSpan())
        {
            var value = number.Value.In(reading);
            var raw = double.IsFinite(value) ? number.RawOf(value) : number.Unknown;
            if (raw is null)
            {
                return false;
            }

            number.Signal.Bits.Write(data, number.Signal.BitsOf(raw.GetValueOrDefault()));
        }

        frame = new CanFrame(time, message.Id, message.IsExtended, data.AsSpan(0, length), message.IsFd);
        return flagsAreKnown;
    }

    private bool WriteFlags(BmsReading reading)
    {
        foreach (var (flags, signal) in flagFields)
        {
            var raw = flags.For(reading);
            if ((raw?.Number ?? flags.Unknown) is not { } number)
            {
                return false;
            }

            signal.Bits.Write(data, raw is { } known && flags.IsMask ? known.Bits : signal.BitsOf(number));
        }

        return true;
    }

    private readonly struct Number
    {
        private readonly double perUnit;
        private readonly double lowest;
        private readonly double highest;

        public Number(MappedValue value)
        {
            (Value, Signal, perUnit) = (value, ((CanField)value.Field).Signal, 1 / value.Factor);
            (lowest, highest) = (Signal.LowestRaw, Signal.HighestRaw);
            Unknown = value.NotAvailable is [var code, ..] ? code
                : Signal.IsFloat ? double.NaN
                : value.Valid is null ? null : 0;
        }

        public MappedValue Value { get; }

        public Signal Signal { get; }

        public double? Unknown { get; }

        /// <summary>Rounds to the signal's step, and stops at the end of its range as a converter does.</summary>
        public double RawOf(double value)
        {
            var raw = (value - Value.Offset) * perUnit;
            raw = Signal.IsFloat ? raw : Math.Round(raw < lowest ? lowest : raw > highest ? highest : raw);
            if (!Value.IsNotAvailable(raw))
            {
                return raw;
            }

            var inwards = raw > lowest / 2 + highest / 2 ? -1 : 1;
            for (var tries = Value.NotAvailable.Length; tries > 0 && Value.IsNotAvailable(raw); tries--)
            {
                raw += inwards;
            }

            return raw;
        }
    }
}
