using System.Text;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Scpi;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>A two-channel Keysight InfiniiVision oscilloscope, for single shots.</summary>
internal sealed class ScopeFront : KeysightFront
{
    private const int MostNormalPoints = 62_500;
    private const int RunBit = 1 << 3;

    private readonly ScopeChannel[] channels = [new() { IsShown = true }, new()];
    private readonly ICapture capture;
    private readonly Func<string> reference;
    private readonly Func<string> triggerSource;
    private readonly Func<string> triggerSlope;
    private readonly Func<string> source;
    private readonly Func<string> format;
    private readonly Func<string> byteOrder;
    private readonly Func<string> pointsMode;
    private double secondsPerDivision = 100e-6;
    private double position;
    private double triggerLevel;
    private int askedPoints = 1000;
    private bool isUnsigned = true;
    private bool isRunning = true;
    private int armEvent;
    private ScopeShot? shot;

    public ScopeFront(ICapture capture, Backplane backplane, Lateness lateness)
        : base("scope", "KEYSIGHT TECHNOLOGIES,DSOX1202G,SIMULATED,02.12.2021071625", backplane, lateness)
    {
        this.capture = capture;
        AddChannel(0);
        AddChannel(1);
        Number("TIMebase:SCALe", 5e-9, 50, () => secondsPerDivision, value => secondsPerDivision = value);
        Number("TIMebase:POSition", -500, 500, () => position, value => position = value);
        reference = Commands.Choice("TIMebase:REFerence", "CENTer", "LEFT", "RIGHt");
        Commands.Choice("TIMebase:MODE", "MAIN");
        Commands.Choice("TRIGger:MODE", "EDGE");
        Commands.Choice("TRIGger:SWEep", "AUTO", "NORMal");
        Number("TRIGger[:EDGE]:LEVel", -1e4, 1e4, () => triggerLevel, value => triggerLevel = value);
        triggerSource = Commands.Choice("TRIGger[:EDGE]:SOURce", "CHANnel1", "CHANnel2");
        triggerSlope = Commands.Choice("TRIGger[:EDGE]:SLOPe", "POSitive", "NEGative", "EITHer");
        Commands.Command("SINGle", Arm);
        Commands.Command("STOP", () => isRunning = false);
        Commands.Query("AER", () => Show(Interlocked.Exchange(ref armEvent, 0)));
        Commands.Query("OPERegister:CONDition", () => Show(IsStillRunning() ? RunBit : 0));

        source = Commands.Choice("WAVeform:SOURce", "CHANnel1", "CHANnel2");
        format = Commands.Choice("WAVeform:FORMat", "BYTE", "WORD");
        byteOrder = Commands.Choice("WAVeform:BYTeorder", "MSBFirst", "LSBFirst");
        pointsMode = Commands.Choice("WAVeform:POINts:MODE", "NORMal", "MAXimum", "RAW");
        Commands.Setting("WAVeform:UNSigned", () => Show(isUnsigned), text => isUnsigned = ScpiArgument.Switch(text));
        Commands.Setting(
            "WAVeform:POINts",
            () => Show(shot?.Signal is null ? askedPoints : Points(shot)),
            text => askedPoints = (int)ScpiArgument.Number(text, 100, 8_000_000));
        Commands.Query("WAVeform:PREamble", Preamble);
        Commands.Query("WAVeform:DATA", Data);
    }

    private int Source => source()[^1] - '0';

    private bool IsWord => format() == "WORD";

    private void Number(string pattern, double min, double max, Func<double> get, Action<double> set) =>
        Commands.Setting(pattern, () => Show(get()), text => set(ScpiArgument.Number(text, min, max)));

    private void AddChannel(int index)
    {
        var head = $"CHANnel{index + 1}";
        Commands.Choice($"{head}:COUPling", "DC");
        Commands.Setting($"{head}:DISPlay", () => Show(Now().IsShown), text =>
            channels[index] = Now() with { IsShown = ScpiArgument.Switch(text) });
        Number($"{head}:PROBe", 0.001, 10000, () => Now().Probe, value =>
            channels[index] = Now() with { Probe = value });
        Number($"{head}:OFFSet", -1e4, 1e4, () => Now().Offset, value =>
            channels[index] = Now() with { Offset = value });
        Number($"{head}:SCALe", 500e-6, 1000, () => Now().VoltsPerDivision, value =>
            channels[index] = Now() with { VoltsPerDivision = value });

        ScopeChannel Now() => channels[index];
    }

    private void Arm()
    {
        var divisionsBefore = reference() switch { "LEFT" => 1, "CENT" => 5, _ => 9 };
        var span = 10 * secondsPerDivision;
        shot = new ScopeShot([.. channels], position - divisionsBefore * secondsPerDivision, span);

        // A short pulls the shunt's voltage below zero. Set to wait for anything else, the scope waits for ever.
        var seesShort = triggerSource() == $"CHAN{Wiring.ScopeCurrentChannel}"
            && triggerSlope() != "POS" && triggerLevel < 0;
        var amps = -triggerLevel / channels[Wiring.ScopeCurrentChannel - 1].Probe / Wiring.ScopeShuntOhms;
        var (interval, length) = (span / ScopeShot.MemoryDepth, Math.Max(shot.From + span, secondsPerDivision));
        capture.Arm(new CaptureRequest(interval, length, seesShort ? amps : double.MaxValue, 1e9, 1e9));
        (isRunning, armEvent) = (true, 1);
    }

    private bool IsStillRunning()
    {
        if (isRunning && shot is not null && Lateness.Read(capture.Fetch) is { } signal)
        {
            (shot, isRunning) = (shot with { Signal = signal }, false);
        }

        return isRunning;
    }

    private ScopeShot Acquired() => !IsStillRunning() && shot?.Signal is not null && shot.Channels[Source - 1].IsShown
        ? shot
        : throw new ScpiException(109, "No Data For Operation");

    private int Points(ScopeShot taken) =>
        taken.Points(pointsMode() == "NORM" ? Math.Min(askedPoints, MostNormalPoints) : askedPoints);

    private string Preamble()
    {
        var taken = Acquired();
        var (channel, points, weight) = (taken.Channels[Source - 1], Points(taken), IsWord ? 256 : 1);
        return string.Join(
            ',',
            Show(IsWord ? 1 : 0),
            Show(0),
            Show(points),
            Show(1),
            Show(taken.Span / points),
            Show(taken.From),
            Show(0),
            Show(channel.VoltsPerCode / weight),
            Show(channel.Offset),
            Show(isUnsigned ? ScopeChannel.Middle * weight : 0));
    }

    /// <summary>An IEEE 488.2 block. In a word, the converter's eight bits are the upper ones.</summary>
    private string Data()
    {
        var taken = Acquired();
        var (bytes, lowFirst) = (new StringBuilder(), byteOrder() == "LSBF");
        foreach (var code in taken.Codes(Source, Points(taken)))
        {
            var upper = (char)(isUnsigned ? code : code ^ 0x80);
            bytes.Append(!IsWord ? [upper] : lowFirst ? ['\0', upper] : (ReadOnlySpan<char>)[upper, '\0']);
        }

        return FormattableString.Invariant($"#8{bytes.Length:00000000}{bytes}");
    }
}
