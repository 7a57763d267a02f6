using System.Globalization;
using TestBench.Bms.Can;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>Writes frames in forms that other tools read.</summary>
public static class CanLogWriter
{
    /// <param name="origin">The moment from which the frames' times run.</param>
    public static void WriteCandump(TextWriter writer, IEnumerable<CanFrame> frames, DateTimeOffset origin)
    {
        foreach (var frame in frames)
        {
            var seconds = (decimal)(origin + frame.Time - DateTimeOffset.UnixEpoch).Ticks / TimeSpan.TicksPerSecond;
            var mark = frame.IsFd ? "##0" : "#";
            writer.Write(
                Invariant($"({seconds:F6}) can0 {FrameText.IdOf(frame)}{mark}{Convert.ToHexString(frame.Data)}\n"));
        }
    }

    /// <summary>Writes a PEAK trace of version 2.1. The format has no time zone; its start is given in UTC.</summary>
    /// <param name="origin">The moment from which the frames' times run.</param>
    public static void WriteTrc(TextWriter writer, IEnumerable<CanFrame> frames, DateTimeOffset origin)
    {
        writer.Write(";$FILEVERSION=2.1\r\n");
        var days = (origin.UtcDateTime - DateTime.FromOADate(0)).TotalDays;
        writer.Write(Invariant($";$STARTTIME={days:F10}\r\n;$COLUMNS=N,O,T,B,I,d,R,L,D\r\n;\r\n"));
        writer.Write(Invariant($";   Start time: {origin.UtcDateTime:yyyy-MM-dd HH:mm:ss.fff} UTC\r\n;\r\n"));
        var number = 0;
        foreach (var frame in frames)
        {
            var id = frame.IsExtended ? $"{frame.Id:X8}" : $"{frame.Id:X4}";
            var data = new byte[FrameLengths.Padded(frame.Data.Length)];
            frame.Data.CopyTo(data);
            var start = Invariant($"{++number,7} {frame.Time.TotalMilliseconds,13:F3} {(frame.IsFd ? "FD" : "DT")}");
            var bytes = string.Join(' ', data.Select(value => $"{value:X2}"));
            writer.Write(Invariant($"{start} 1  {id,8} Rx -  {FrameLengths.CodeOf(data.Length),-4} {bytes}\r\n"));
        }
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
