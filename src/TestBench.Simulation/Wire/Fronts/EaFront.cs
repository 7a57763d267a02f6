using System.Globalization;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Scpi;
using TestBench.Simulation.Wire.Serving;
using static System.FormattableString;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>An Elektro-Automatik PS 9000 supply or EL 9000 load, as it is when it leaves the factory.</summary>
internal sealed class EaFront : ScpiFront
{
    private const int MostCommands = 5;
    private const int LongestReply = 256;

    private readonly Dictionary<Client, Countdown> idleTimers = [];
    private readonly EaPowerStage stage;
    private readonly Countdown watchdog;
    private bool isRemote;
    private bool isMonitoring;
    private bool hasTimedOut;
    private double monitorSeconds = 5;
    private double idleSeconds = 5;
    private string afterRemote = "AUTO";

    public EaFront(IPowerInstrument role, bool isLoad, PowerRating rating, Backplane backplane, Lateness lateness)
        : base(isLoad ? "load" : "charger", backplane, lateness, queueDepth: 5)
    {
        stage = new EaPowerStage(role, isLoad, lateness);
        watchdog = new Countdown(backplane, TimeOut);
        var model = Invariant($"{(isLoad ? "EL" : "PS")} 9{rating.Voltage:000}-{rating.Current:0}");
        Commands.Query("*IDN", () => $"EA Elektro-Automatik GmbH & Co. KG, {model}, SIMULATED, V2.31 V2.05 V1.6.6");
        AddLevels(rating, isLoad);
        AddSwitching(isLoad ? "INPut" : "OUTPut");
        AddReadings();
        AddCommunication();
    }

    protected override bool KeepsBranch => false;

    public override void Serve(Client client)
    {
        using (Backplane.Enter())
        {
            idleTimers[client] = new Countdown(Backplane, client.HangUp);
            RestartIdleTimer(client);
        }

        base.Serve(client);
        using (Backplane.Enter())
        {
            idleTimers[client].Cancel();
            idleTimers.Remove(client);
        }
    }

    protected override ScpiException UnknownHeader() => new(-100, "Command error");

    protected override string? Answer(string line, Client client)
    {
        string? reply = null;
        if (line.AsSpan().Count(';') >= MostCommands)
        {
            Refuse(line, new ScpiException(-223, "Too much data"));
        }
        else if ((reply = base.Answer(line, client)) is { Length: > LongestReply })
        {
            Refuse(line, new ScpiException(-225, "Out of memory"));
            reply = null;
        }

        Restart(watchdog, isRemote && isMonitoring, monitorSeconds);
        RestartIdleTimer(client);
        return reply;
    }

    private static void Restart(Countdown timer, bool isWanted, double seconds)
    {
        if (isWanted)
        {
            timer.Restart(seconds);
        }
        else
        {
            timer.Cancel();
        }
    }

    private static string Show(bool isOn) => isOn ? "ON" : "OFF";

    private static string Show(double value, char unit) =>
        value.ToString(unit switch { 'V' => "0.00", 'A' => "0.000", _ => "0.0" }, CultureInfo.InvariantCulture) + unit;

    /// <summary>Plain decimals, which may have a <c>k</c> and the unit after them, but no exponent.</summary>
    private static double Parse(string text, char unit, double max)
    {
        var number = text.Length > 1 && char.ToUpperInvariant(text[^1]) == unit ? text[..^1] : text;
        var factor = number[^1] is 'k' or 'K' ? 1000 : 1;
        const NumberStyles Plain = NumberStyles.Float & ~NumberStyles.AllowExponent;
        return factor * ScpiArgument.Number(factor == 1 ? number : number[..^1], 0, max / factor, Plain);
    }

    // It counts real seconds: however fast the bench runs, a client needs some to switch it off.
    private void RestartIdleTimer(Client client) =>
        Restart(idleTimers[client], idleSeconds > 0, idleSeconds * Backplane.Speed);

    private void AddLevels(PowerRating rating, bool isLoad)
    {
        const double SetRange = 1.02, TripRange = 1.1;
        var (volts, amps, watts) = (rating.Voltage, rating.Current, rating.Power);
        (stage.VoltageTrip, stage.CurrentTrip) = (volts * TripRange, amps * TripRange);
        stage.PowerTrip = watts * TripRange;
        Commands.Query("SYSTem:NOMinal:VOLTage", () => Show(volts, 'V'));
        Commands.Query("SYSTem:NOMinal:CURRent", () => Show(amps, 'A'));
        Commands.Query("SYSTem:NOMinal:POWer", () => Show(watts, 'W'));
        Level("[SOURce:]VOLTage", 'V', volts * SetRange, () => stage.Voltage, value => stage.Voltage = value);
        Level("[SOURce:]CURRent", 'A', amps * SetRange, () => stage.Current, value => stage.Current = value);
        Level("[SOURce:]POWer", 'W', watts * SetRange, () => stage.Power, value => stage.Power = value);
        Trip("VOLTage", 'V', () => stage.VoltageTrip, value => stage.VoltageTrip = value);
        Trip("CURRent", 'A', () => stage.CurrentTrip, value => stage.CurrentTrip = value);
        Trip("POWer", 'W', () => stage.PowerTrip, value => stage.PowerTrip = value);
        if (isLoad)
        {
            Level("SYSTem:CONFig:UVD", 'V', volts, () => stage.UnderVoltageLevel, v => stage.UnderVoltageLevel = v);
            RemoteSetting("SYSTem:CONFig:UVD:ACTion", () => stage.UnderVoltageAction, text => stage.Change(
                () => stage.UnderVoltageAction = ScpiArgument.Word(text, "NONE", "SIGNAL", "WARNING", "ALARM")));
        }

        void Trip(string quantity, char unit, Func<double> get, Action<double> set) =>
            Level($"[SOURce:]{quantity}:PROTection[:LEVel]", unit, get(), get, set);
    }

    private void Level(string pattern, char unit, double max, Func<double> get, Action<double> set) =>
        RemoteSetting(pattern, () => Show(get(), unit), text => stage.Change(() => set(Parse(text, unit, max))));

    private void AddSwitching(string terminal)
    {
        RemoteSetting($"{terminal}[:STATe]", () => Show(Look().IsOn), text =>
        {
            if (!ScpiArgument.Switch(text))
            {
                Look().SwitchOff();
            }
            else if (Look().Alarms == 0)
            {
                stage.SwitchOn();
            }
            else
            {
                throw new ScpiException(-200, "Execution error");
            }
        });
        RemoteSetting(
            "POWer:STAGe:AFTer:REMote",
            () => afterRemote,
            text => afterRemote = ScpiArgument.Word(text, "AUTO", "OFF"));

        // The simulated unit never overheats or loses mains, so these two are only remembered.
        foreach (var pattern in new[] { "SYSTem:ALARm:ACTion:OTEMperature", $"SYSTem:CONFig:{terminal}:RESTore" })
        {
            var word = "AUTO";
            RemoteSetting(pattern, () => word, text => word = ScpiArgument.Word(text, "AUTO", "OFF"));
        }

        Commands.Command("*RST", () =>
        {
            SetRemote(true);
            stage.SwitchOff();
            stage.Acknowledge();
        });
    }

    private void AddReadings()
    {
        Measurement("VOLTage[:DC]", (volts, _) => Show(volts, 'V'));
        Measurement("CURRent[:DC]", (_, amps) => Show(amps, 'A'));
        Measurement("POWer[:DC]", (volts, amps) => Show(volts * amps, 'W'));
        Measurement("ARRay", (volts, amps) => $"{Show(volts, 'V')}, {Show(amps, 'A')}, {Show(volts * amps, 'W')}");
        Commands.Query("STATus:QUEStionable:CONDition", () =>
            Invariant($"{Look().Alarms | (isRemote ? 1 << 10 : 0) | (stage.IsOn ? 1 << 11 : 0)}"));
        Commands.Query("STATus:OPERation:CONDition", () => Invariant($"{(hasTimedOut ? 1 << 7 : 0) | Regulation()}"));
        Commands.Query("SYSTem:ERRor[:NEXT]", () => Errors(1));
        Commands.Query("SYSTem:ERRor:ALL", () => Errors(Math.Max(ErrorCount, 1)));
        Commands.Command("*CLS", ClearErrors);

        void Measurement(string quantity, Func<double, double, string> show) =>
            Commands.Query($"MEASure[:SCALar]:{quantity}", () =>
            {
                var (volts, amps) = stage.Measure();
                return show(volts, amps);
            });
    }

    private void AddCommunication()
    {
        Commands.Command("SYSTem:LOCK", text => SetRemote(ScpiArgument.Switch(text)));
        Commands.Query("SYSTem:LOCK:OWNer", () => isRemote ? "REMOTE" : "NONE");
        RemoteSetting("SYSTem:COMMunicate:MONitoring:TIMeout", () => Invariant($"{monitorSeconds}"), text =>
            monitorSeconds = ScpiArgument.Number(text, 1, 36000, NumberStyles.Integer));
        RemoteSetting("SYSTem:COMMunicate:MONitoring:ACTion", () => Show(isMonitoring), text =>
            isMonitoring = ScpiArgument.Switch(text));
        RemoteSetting("SYSTem:COMMunicate:LAN:TIMeout", () => Invariant($"{idleSeconds}"), text =>
            idleSeconds = ScpiArgument.Number(text, text == "0" ? 0 : 5, 65535, NumberStyles.Integer));
    }

    private void RemoteSetting(string pattern, Func<string> show, Action<string> set) =>
        Commands.Setting(pattern, show, text => (isRemote ? set : throw ScpiException.Conflict())(text));

    private EaPowerStage Look()
    {
        stage.Measure();
        return stage;
    }

    /// <summary>The bit for constant voltage, current or power.</summary>
    private int Regulation()
    {
        var (volts, amps) = stage.Measure();
        return !stage.IsOn ? 0
            : amps >= stage.Current * 0.995 ? 1 << 9
            : volts * amps >= stage.Power * 0.995 ? 1 << 10
            : 1 << 8;
    }

    /// <summary>Reading the queue also acknowledges the alarms, which wipes their bits.</summary>
    private string Errors(int count)
    {
        Look().Acknowledge();
        return string.Join(", ", Enumerable.Range(0, count).Select(_ => NextError("0")));
    }

    private void SetRemote(bool wanted)
    {
        if (isRemote && !wanted && afterRemote == "OFF")
        {
            stage.SwitchOff();
        }

        isRemote = wanted;
        hasTimedOut &= !wanted;
    }

    private void TimeOut()
    {
        Backplane.Notice($"{Name} watchdog expired");
        SetRemote(false);
        hasTimedOut = true;
    }
}
