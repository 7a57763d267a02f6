using System.Text;
using TestBench.Bms.Dbc;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>A frame that the pack file asks the bench to send again and again.</summary>
internal sealed record PeriodicFrame(CanFrame Frame, TimeSpan Every, Signal? Counter = null)
{
    /// <returns>The frame, or null after reporting what is wrong.</returns>
    public static PeriodicFrame? From(BmsPeriodicFrame written, DbcCatalog catalog, DiagnosticList diagnostics)
    {
        var every = TimeSpan.FromSeconds(written.Every);
        if (written.Frame is { } raw)
        {
            var text = Encoding.UTF8.GetBytes(raw.Text.Replace(" ", "", StringComparison.Ordinal));
            if (FrameText.ReadCompact(text, default, out var frame) == TextKind.Frame)
            {
                return new PeriodicFrame(frame, every);
            }

            diagnostics.Error(
                raw.Place, $"'{raw}' is not a CAN frame", "write 3 or 8 hex digits, # and the data, such as 305#0A00");
            return null;
        }

        if (written.Message is null || catalog.FindMessage(written.Message) is not { } message)
        {
            return null;
        }

        Span<byte> data = stackalloc byte[FrameLengths.Padded(message.Length)];
        var given = new List<(Signal Signal, SourcePlace Place)>();
        foreach (var (name, value) in written.Signals)
        {
            if (Find(value with { Text = name }) is { } field && RawOf(field, value, diagnostics) is { } number)
            {
                var unset = field.Selections.ExceptBy(given.Select(one => one.Signal), one => one.Multiplexer);
                foreach (var (multiplexer, ranges) in unset)
                {
                    multiplexer.Bits.Write(data, ranges[0].First);
                }

                field.Signal.Bits.Write(data, field.Signal.BitsOf(number));
                given.Add((field.Signal, value.Place));
            }
        }

        foreach (var (signal, place) in given)
        {
            if (!signal.IsIn(data))
            {
                diagnostics.Error(
                    place, $"{signal.Name} needs another multiplexer value", "send it in a frame of its own");
            }
        }

        var counter = written.Counter is null ? null : Find(written.Counter)?.Signal;
        return new PeriodicFrame(
            new CanFrame(default, message.Id, message.IsExtended, data, message.IsFd), every, counter);

        CanField? Find(Scalar name) => catalog.Find(name with { Text = $"{message.Name}.{name}" }, message);
    }

    public CanFrame Numbered(ulong count, TimeSpan time)
    {
        if (Counter is null)
        {
            return Frame with { Time = time };
        }

        var frame = Frame;
        Span<byte> data = stackalloc byte[frame.Data.Length];
        frame.Data.CopyTo(data);
        Counter.Bits.Write(data, count);
        return new CanFrame(time, frame.Id, frame.IsExtended, data, frame.IsFd);
    }

    private static double? RawOf(CanField field, Scalar value, DiagnosticList diagnostics)
    {
        if (NumberText.Read(value.Text) is not { } number)
        {
            return field.RawOf(value, diagnostics);
        }

        var raw = (number - field.Offset) / field.Factor;
        raw = field.Signal.IsFloat ? raw : Math.Round(raw);
        if (raw >= field.Signal.LowestRaw && raw <= field.Signal.HighestRaw)
        {
            return raw;
        }

        diagnostics.Error(
            value.Place, $"{field.Name} cannot hold {value}", "write a value in the DBC's unit and range");
        return null;
    }
}
