using System.Buffers.Binary;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Scopes;

/// <summary>A Keysight or Agilent InfiniiVision.</summary>
internal sealed class KeysightScope(Connection connection, CaptureSection section, string? identityHolds)
    : SingleShotScope(connection, Maker with { IdentityHolds = identityHolds }, section)
{
    private const int RunBit = 1 << 3;

    /// <summary>A word of 0 is a missing sample, and these two are the converter's rails.</summary>
    private const int ClippedLow = 0x0100;
    private const int ClippedHigh = 0xFF00;

    private double span;

    private static TextProtocol Maker => TextProtocol.OfMaker(["Keysight", "Agilent"]);

    protected override double OffsetFor(double centre) => centre;

    protected override double RoundUp(double scale) => RoundUp(scale, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8);

    protected override void SetTimebase(double secondsPerDivision)
    {
        span = 10 * secondsPerDivision;
        Session.Set(":TIM:MODE", "MAIN");
        Session.Set(":TIM:REF", "LEFT");
        SetNumber(":TIM:SCAL", secondsPerDivision, secondsPerDivision);
        SetNumber(":TIM:POS", 0, secondsPerDivision);
        Session.Set(":TRIG:SWE", "NORM");

        // Reading the arm event clears it, so that one from an earlier acquisition does not pass for this one's.
        Session.Send(":STOP");
        Session.QueryNumber(":AER?");
    }

    protected override bool IsWaitingForTrigger() => Session.QueryNumber(":AER?") == 1;

    protected override bool HasStopped()
    {
        const string Query = ":OPER:COND?";
        var reply = Session.Query(Query);
        return ((Replies.Register(reply) ?? throw Session.Garbled(Query, reply)) & RunBit) == 0;
    }

    protected override (Preamble Preamble, float[] Volts) ReadTrace(int channel, CaptureRequest request)
    {
        Session.Set(":WAV:SOUR", $"CHAN{channel}");
        Session.Set(":WAV:FORM", "WORD");
        Session.Set(":WAV:BYT", "LSBF");
        Session.Set(":WAV:UNS", "1");
        Session.Set(":WAV:POIN:MODE", "RAW");

        // It gives the nearest count that it has below the one asked for, so twice the need is asked for.
        Session.Send($":WAV:POIN {Replies.Write(Math.Clamp(2 * span / request.Interval, 1000, 4_000_000), 0)}");
        var preamble = ReadPreamble();
        var data = ReadSamples(preamble, bytesEach: 2);
        var volts = new float[preamble.Points];
        for (var at = 0; at < volts.Length; at++)
        {
            var word = BinaryPrimitives.ReadUInt16LittleEndian(data.AsSpan(2 * at));
            volts[at] = word is <= ClippedLow or >= ClippedHigh
                ? float.NaN
                : (float)((word - preamble.YReference) * preamble.YIncrement + preamble.YOrigin);
        }

        return (preamble, volts);
    }
}
