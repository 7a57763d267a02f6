using System.Text;
using TestBench.Bms.Can;
using TestBench.Bms.Logs;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;

namespace TestBench.Bms;

internal enum CanLogFormat
{
    Candump,
    Trc,
    Asc,
}

/// <summary>What a BMS had said by some time in a log. The reading changes when the next one is asked for.</summary>
public readonly record struct TimedBmsReading(TimeSpan Time, BmsReading Reading);

/// <summary>
/// A CAN log on disk, known by its content and read as a stream. Times run from its first data frame. Every method
/// throws <see cref="InputException"/> if the file cannot be read.
/// </summary>
public sealed record CanLog
{
    private const int LinesSearched = 200;

    private readonly string path;
    private readonly CanLogFormat format;

    private CanLog(string path, SourcePlace place, CanLogFormat format) =>
        (this.path, Place, this.format) = (path, place, format);

    /// <summary>The one interface or channel to read, as the log names it; by default all.</summary>
    public string? Bus { get; init; }

    internal SourcePlace Place { get; }

    /// <param name="shownAs">The path for messages.</param>
    public static CanLog Open(string path, string? shownAs = null) =>
        Recognise(path, shownAs) ?? throw new InputException(
            new SourcePlace(shownAs ?? path),
            "this is not a CAN log that can be read",
            "give a candump log, a PEAK .trc or a Vector .asc file; convert a .blf or .mf4 file to .asc first");

    /// <returns>Null if the file is something else.</returns>
    public static CanLog? Recognise(string path, string? shownAs = null)
    {
        var place = new SourcePlace(shownAs ?? path);
        using var lines = new LogLines(path, place);
        var syntaxes = Enum.GetValues<CanLogFormat>().Select(SyntaxOf).ToArray();
        while (lines.Number < LinesSearched && lines.TryRead(out var line))
        {
            if (line.StartsWith(";$FILEVERSION"u8))
            {
                return new CanLog(path, place, CanLogFormat.Trc);
            }

            if (line.Length >= 8
                && (Ascii.EqualsIgnoreCase(line[..8], "base hex"u8) || Ascii.EqualsIgnoreCase(line[..8], "base dec"u8)))
            {
                return new CanLog(path, place, CanLogFormat.Asc);
            }

            for (var format = 0; format < syntaxes.Length; format++)
            {
                // A row of plain numbers could pass for the oldest trace format but for the bracket after its first.
                if (syntaxes[format].Read(line, out _, out _) == TextKind.Frame
                    && (syntaxes[format] is not TrcSyntax || new LineWords(line).Next().EndsWith((byte)')')))
                {
                    return new CanLog(path, place, (CanLogFormat)format);
                }
            }
        }

        return null;
    }

    public IEnumerable<CanFrame> Frames(DiagnosticList diagnostics)
    {
        using var cursor = Start(diagnostics);
        while (cursor.TryRead(out var frame))
        {
            yield return frame;
        }
    }

    /// <summary>
    /// What the pack's BMS said, as a live link would have read it: once after each burst of its frames, at times that
    /// only rise. A value that has not yet come, or has gone stale, is NaN.
    /// </summary>
    public IEnumerable<TimedBmsReading> Readings(BmsProtocol protocol, DiagnosticList diagnostics) =>
        protocol.Transport == BmsTransport.Can
            ? LogReplay.Of(this, protocol.MapFor(BmsTransport.Can), diagnostics)
            : throw new InputException(
                Place,
                "this is a CAN log, and the pack's BMS does not speak CAN",
                "give a pack whose 'bms' names a DBC");

    internal LogCursor Start(DiagnosticList diagnostics) =>
        new(new LogLines(path, Place), SyntaxOf(format), Place, Bus, diagnostics);

    private static ILogSyntax SyntaxOf(CanLogFormat format) => format switch
    {
        CanLogFormat.Candump => new CandumpSyntax(),
        CanLogFormat.Trc => new TrcSyntax(),
        _ => new AscSyntax(),
    };
}
