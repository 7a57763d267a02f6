using TestBench.Bms.Dbc;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Bms.Can;

/// <summary>A signal of a message, in the frames that its multiplexers and an index select.</summary>
internal sealed class CanField(Message message, Signal signal, Selection? index = null) : Field
{
    public Message Message { get; } = message;

    public Signal Signal { get; } = signal;

    /// <summary>What must hold for a frame to carry the field, the outermost first.</summary>
    public Selection[] Selections { get; } = index is null
        ? [.. signal.Selections()]
        : [.. signal.Selections().Union(index.Multiplexer.Selections()), index];

    public override string Name => Signal.Name;

    public override string Unit => Signal.Unit;

    public override double Factor => Signal.Factor;

    public override double Offset => Signal.Offset;

    public override int BitCount => Signal.Bits.Length;

    public bool FitsIn(ReadOnlySpan<byte> data) => Signal.Bits.Bytes <= data.Length;

    public RawValue Read(ReadOnlySpan<byte> data)
    {
        var bits = Signal.Bits.Read(data);
        return new RawValue(Signal.RawOf(bits), bits);
    }

    public override bool ComesWith(Field value) =>
        value is CanField other && other.Message == Message && Selections.All(other.Selections.Contains);

    public override double? RawOf(Scalar written, DiagnosticList diagnostics)
    {
        if ((NumberText.Read(written.Text) ?? Named(written.Text)) is not { } raw)
        {
            diagnostics.Error(
                written.Place,
                $"{Name} has no value named '{written}'",
                Signal.Choices.Count == 0
                    ? "write its raw value, such as 1 or 0xFF"
                    : Suggestion.For(written.Text, Signal.Choices.Select(choice => choice.Name)));
            return null;
        }

        // The bits of a signed signal are often written as an unsigned number, such as 0x8000.
        if (Signal.IsFloat || (double.IsInteger(raw) && raw >= Signal.LowestRaw && raw <= Signal.Bits.Mask))
        {
            return Signal.RawOf(Signal.BitsOf(raw));
        }

        diagnostics.Error(
            written.Place,
            $"{Name} has {BitCount} bits and cannot hold {written}",
            "write the raw value, before the DBC's factor and offset");
        return null;
    }

    public double? Named(string name) => Signal.Choices
        .Where(choice => choice.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        .Select(choice => (double?)choice.Raw)
        .FirstOrDefault();
}
