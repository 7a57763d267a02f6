using System.Runtime.CompilerServices;
using TestBench.Core.Diagnostics;

namespace TestBench.Bms.Dbc;

internal enum SignalType
{
    Unsigned,
    Signed,
    Single,
    Double,
}

/// <summary>A signal of a DBC file. Its bits are a raw number, which a factor and an offset make physical.</summary>
internal sealed class Signal(string name, BitField bits, SourcePlace place)
{
    public readonly BitField Bits = bits;

    public string Name { get; set; } = name;

    public SourcePlace Place { get; } = place;

    public SignalType Type { get; set; }

    public double Factor { get; init; } = 1;

    public double Offset { get; init; }

    public string Unit { get; init; } = "";

    public bool IsMultiplexer { get; init; }

    /// <summary>When the signal is in the frame, if not always.</summary>
    public Selection? Selection { get; set; }

    /// <summary>The names that the DBC gives to raw values.</summary>
    public IReadOnlyList<(double Raw, string Name)> Choices { get; set; } = [];

    public bool IsFloat => Type is SignalType.Single or SignalType.Double;

    public double LowestRaw => Type switch
    {
        SignalType.Unsigned => 0,
        SignalType.Signed => -(double)(Bits.Mask / 2) - 1,
        _ => double.MinValue,
    };

    public double HighestRaw => Type switch
    {
        SignalType.Unsigned => Bits.Mask,
        SignalType.Signed => Bits.Mask / 2,
        _ => double.MaxValue,
    };

    /// <summary>The multiplexer values on which the signal depends, the outermost first.</summary>
    public IEnumerable<Selection> Selections() =>
        Selection is null ? [] : Selection.Multiplexer.Selections().Append(Selection);

    public bool IsIn(ReadOnlySpan<byte> data) => Bits.Bytes <= data.Length && Selection?.Holds(data) != false;

    public double Decode(ReadOnlySpan<byte> data) => RawOf(Bits.Read(data)) * Factor + Offset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RawOf(ulong bits) => Type switch
    {
        SignalType.Unsigned => bits,
        SignalType.Signed => (long)(bits << (64 - Bits.Length)) >> (64 - Bits.Length),
        SignalType.Single => BitConverter.UInt32BitsToSingle((uint)bits),
        _ => BitConverter.UInt64BitsToDouble(bits),
    };

    /// <param name="raw">A number that the signal can hold.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong BitsOf(double raw) => Type switch
    {
        SignalType.Unsigned => (ulong)raw,
        SignalType.Signed => (ulong)(long)raw & Bits.Mask,
        SignalType.Single => BitConverter.SingleToUInt32Bits((float)raw),
        _ => BitConverter.DoubleToUInt64Bits(raw),
    };
}
