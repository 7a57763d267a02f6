using System.Globalization;
using System.Text;
using TestBench.Bms.Dbc;
using TestBench.Bms.Logs;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>Writes a log as CSV: its frames, or the signals in them.</summary>
public static class CanLogTables
{
    public static void WriteFrames(CanLog log, TextWriter output, DiagnosticList diagnostics)
    {
        using var cursor = log.Start(diagnostics);
        var table = new TableBuffer(output);
        table.Text.Append("frame_index,time_s,id_hex,extended,data_hex\n");
        for (var index = 0L; cursor.TryRead(out var frame); index++)
        {
            var seconds = (decimal)frame.Time.Ticks / TimeSpan.TicksPerSecond;
            var (extended, data) = (frame.IsExtended ? "true" : "false", Convert.ToHexString(frame.Data));
            table.Text.Append(CultureInfo.InvariantCulture, $"{index},{seconds:F6},{frame.Id:X},{extended},{data}\n");
            table.FlushIfFull();
        }

        table.Flush();
    }

    /// <summary>One row for each signal that a frame holds whole, under the multiplexer values that it has.</summary>
    public static void WriteSignals(CanLog log, SourceFile dbc, TextWriter output, DiagnosticList diagnostics)
    {
        var messages = DbcReader.ReadBriefly(dbc, diagnostics) ?? throw new InputException(diagnostics);
        var decoder = new LogDecoder(messages);
        using var cursor = log.Start(diagnostics);
        var table = new TableBuffer(output);
        table.Text.Append("frame_index,message,signal,value\n");
        var (index, known) = (0L, 0L);
        for (; cursor.TryRead(out var frame); index++)
        {
            var signals = decoder.Decode(frame);
            foreach (var (signal, value) in signals)
            {
                table.Text.Append(CultureInfo.InvariantCulture, $"{index},{signal.Label},");
                Append(table.Text, signal.Signal, value, frame);
            }

            known += signals.IsEmpty ? 0 : 1;
            table.FlushIfFull();
        }

        table.Flush();
        if (index > 0 && known == 0)
        {
            diagnostics.Warning(log.Place, $"no frame holds a signal of {dbc.Path}", "check that it is this bus's DBC");
        }
    }

    private static void Append(StringBuilder text, Signal signal, double value, in CanFrame frame)
    {
        var culture = CultureInfo.InvariantCulture;
        if (signal is { IsFloat: false, Factor: 1, Offset: 0, Bits.Length: > 53 })
        {
            var (bits, unused) = (signal.Bits.Read(frame.Data), 64 - signal.Bits.Length);
            Int128 exact = signal.Type == SignalType.Signed ? (long)(bits << unused) >> unused : bits;
            text.Append(culture, $"{exact}\n");
        }
        else if (double.IsInteger(value) && Math.Abs(value) < long.MaxValue)
        {
            text.Append(culture, $"{(long)value}\n");
        }
        else if (signal.IsFloat)
        {
            text.Append(culture, $"{value}\n");
        }
        else
        {
            // Fifteen digits leave out what multiplying in binary adds: 292.5, not 292.50000000000006.
            text.Append(culture, $"{value:G15}\n");
        }
    }

    /// <summary>A console flushes at every write, so rows go out in large pieces.</summary>
    private sealed class TableBuffer(TextWriter output)
    {
        private const int Full = 1 << 15;

        public StringBuilder Text { get; } = new(2 * Full);

        public void FlushIfFull()
        {
            if (Text.Length >= Full)
            {
                Flush();
            }
        }

        public void Flush()
        {
            output.Write(Text);
            Text.Clear();
        }
    }
}
