using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Scopes;

/// <summary>An oscilloscope with the shunt on one channel and the pack's terminals on another.</summary>
internal abstract class SingleShotScope(Connection connection, TextProtocol protocol, CaptureSection section) : ICapture
{
    /// <summary>Of the ten or more across the screen, one comes before the trigger.</summary>
    private const double DivisionsAfterTrigger = 9;

    /// <summary>Of the screen's eight, zero lies 0.8 from one edge and the largest value 0.7 from the other.</summary>
    private const double DivisionsForSignal = 6.5;
    private const double DivisionsFromZeroToCentre = 3.2;

    private CaptureRequest? armed;
    private Waveform? shot;

    public string Name => Session.Peer.Name;

    protected TextSession Session { get; } = new(connection, protocol with { ErrorQuery = ":SYST:ERR?" });

    /// <summary>The volts on the current channel for each ampere of charge.</summary>
    private double VoltsPerAmpere => section.Reversed ? -section.Shunt : section.Shunt;

    public string Identify() => Session.Identify();

    public void Arm(CaptureRequest request) => Session.Run(() =>
    {
        (armed, shot) = (null, null);
        double[] sizes =
            [request.Interval, request.Length, request.TriggerCurrent, request.LargestCurrent, request.LargestVoltage];
        if (!sizes.All(size => size > 0 && double.IsFinite(size)))
        {
            throw Session.Peer.Fault("a shot needs a time, a current and a voltage above zero");
        }

        Session.ForgetErrors();
        var scale = SetChannel(section.CurrentChannel, 1, -request.LargestCurrent * VoltsPerAmpere);
        SetChannel(section.VoltageChannel, section.Ratio, request.LargestVoltage);
        SetTimebase(RoundUp(request.Length / DivisionsAfterTrigger));
        var level = -request.TriggerCurrent * VoltsPerAmpere;
        Session.Set(":TRIG:MODE", "EDGE");
        Session.Set(":TRIG:EDGE:SOUR", $"CHAN{section.CurrentChannel}");
        Session.Set(":TRIG:EDGE:SLOP", level < 0 ? "NEG" : "POS");
        SetNumber(":TRIG:EDGE:LEV", level, scale);
        Session.CheckErrors();
        Session.Send(":SING");
        if (!new Deadline(Session.Peer.Timeout).Await(IsWaitingForTrigger))
        {
            throw Session.Fail("it does not wait for its trigger; noise on the shunt may have set it off");
        }

        armed = request;
    });

    public Waveform? Fetch() => shot ??= armed is not { } request ? null : Session.Run(() =>
    {
        if (!HasStopped())
        {
            return null;
        }

        var current = ReadTrace(section.CurrentChannel, request);
        var voltage = ReadTrace(section.VoltageChannel, request);
        var (time, other) = (current.Preamble, voltage.Preamble);
        if ((time.Start, time.XIncrement, time.Points) != (other.Start, other.XIncrement, other.Points))
        {
            throw Session.Fail("its two channels do not cover the same times");
        }

        // A short cannot be repeated, so a shot that is coarser than was asked for is kept, with its true interval.
        var amperes = Array.ConvertAll(current.Volts, volts => (float)(volts / VoltsPerAmpere));
        return new Waveform(time.Start, time.XIncrement, amperes, voltage.Volts);
    });

    /// <summary>The offset that puts a voltage at the centre of the screen.</summary>
    protected abstract double OffsetFor(double centre);

    /// <summary>Also does whatever else must come before the trigger is set.</summary>
    protected abstract void SetTimebase(double secondsPerDivision);

    protected abstract bool IsWaitingForTrigger();

    protected abstract bool HasStopped();

    /// <returns>NaN for each sample that is missing or clipped.</returns>
    protected abstract (Preamble Preamble, float[] Volts) ReadTrace(int channel, CaptureRequest request);

    /// <summary>The next scale per division that the instrument has.</summary>
    protected abstract double RoundUp(double scale);

    protected static double RoundUp(double value, params double[] steps)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return steps.Append(10).Select(step => step * decade).First(step => step >= value * (1 - 1e-9));
    }

    /// <summary>The instrument rounds to its own steps, which are far finer than a division.</summary>
    protected void SetNumber(string header, double value, double division) =>
        Session.Set(header, Replies.Write(value, 9), division / 20);

    protected Preamble ReadPreamble()
    {
        const string Query = ":WAV:PRE?";
        var reply = Session.Query(Query);
        return Preamble.Parse(reply) ?? throw Session.Garbled(Query, reply);
    }

    protected byte[] ReadSamples(Preamble preamble, int bytesEach)
    {
        var data = Session.QueryBlock(":WAV:DATA?");
        return data.Length == bytesEach * preamble.Points
            ? data
            : throw Session.Fail($"it sent {data.Length} bytes for {preamble.Points} samples");
    }

    private double SetChannel(int channel, double probe, double largest)
    {
        var (head, scale) = ($":CHAN{channel}", RoundUp(Math.Abs(largest) / DivisionsForSignal));
        Session.Set($"{head}:DISP", "ON");
        Session.Set($"{head}:COUP", "DC");
        SetNumber($"{head}:PROB", probe, 0);
        SetNumber($"{head}:SCAL", scale, scale);
        SetNumber($"{head}:OFFS", OffsetFor(Math.Sign(largest) * DivisionsFromZeroToCentre * scale), scale);
        return scale;
    }
}
