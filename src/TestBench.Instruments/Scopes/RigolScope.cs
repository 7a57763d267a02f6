using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Scopes;

/// <summary>A Rigol DS1000Z or MSO5000.</summary>
internal sealed class RigolScope(Connection connection, CaptureSection section, string? identityHolds)
    : SingleShotScope(connection, TextProtocol.OfMaker(["Rigol"]) with { IdentityHolds = identityHolds }, section)
{
    private readonly CaptureSection channels = section;

    protected override double OffsetFor(double centre) => -centre;

    protected override double RoundUp(double scale) => RoundUp(scale, 1, 2, 5);

    protected override void SetTimebase(double secondsPerDivision)
    {
        // The memory depths on offer depend on the model and on the channels shown, and change only while it runs.
        var model = Replies.Field(Identify(), 2) ?? "";
        var isMso5000 = model.StartsWith("MSO5", StringComparison.OrdinalIgnoreCase);

        // A model's last digit is its number of channels.
        var count = model.LastOrDefault(char.IsAsciiDigit) == '2' ? 2 : 4;
        foreach (var unused in Enumerable.Range(1, count).Except([channels.CurrentChannel, channels.VoltageChannel]))
        {
            Session.Set($":CHAN{unused}:DISP", "OFF");
        }

        Session.Send(":RUN");
        Session.Set(":ACQ:MDEP", isMso5000 ? "100000" : "60000");
        SetNumber(":TIM:MAIN:SCAL", secondsPerDivision, secondsPerDivision);
        SetNumber(":TIM:MAIN:OFFS", 4 * secondsPerDivision, secondsPerDivision);
    }

    /// <summary>
    /// Right after <c>:SING</c> it may still say <c>STOP</c> or <c>RUN</c>, and would miss the short.
    /// </summary>
    protected override bool IsWaitingForTrigger() => TriggerStatus() == "WAIT";

    protected override bool HasStopped() => TriggerStatus() == "STOP";

    protected override (Preamble Preamble, float[] Volts) ReadTrace(int channel, CaptureRequest request)
    {
        Session.Send("*WAI");
        Session.Set(":WAV:SOUR", $"CHAN{channel}");
        Session.Set(":WAV:MODE", "RAW");
        Session.Set(":WAV:FORM", "BYTE");
        var preamble = ReadPreamble();

        // The memory depth that was set fits into one read.
        Session.Send(":WAV:STAR 1");
        Session.Send($":WAV:STOP {preamble.Points}");
        var volts = Array.ConvertAll(ReadSamples(preamble, bytesEach: 1), raw => raw is byte.MinValue or byte.MaxValue
            ? float.NaN
            : (float)((raw - preamble.YOrigin - preamble.YReference) * preamble.YIncrement));
        return (preamble, volts);
    }

    private string TriggerStatus()
    {
        const string Query = ":TRIG:STAT?";
        var reply = Session.Query(Query);
        return reply is "RUN" or "WAIT" or "TD" or "AUTO" or "STOP" ? reply : throw Session.Garbled(Query, reply);
    }
}
