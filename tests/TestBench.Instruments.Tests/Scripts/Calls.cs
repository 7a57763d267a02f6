using System.Globalization;
using TestBench.Core;
using TestBench.Core.Roles;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>Makes a script's call on a bench, and puts its result into words.</summary>
internal static class Calls
{
    public static string Make(Bench bench, string call)
    {
        var words = call.Split(' ');
        var result = (words[0], words[1]) switch
        {
            ("charger", _) => Power(Have(bench.Charger), words),
            ("load", _) => Power(Have(bench.Load), words),
            ("meter", _) => Words(bench.Meters[0].Read()),
            ("chamber", _) => Chamber(Have(bench.Chamber), words),
            ("shaker", _) => Shaker(Have(bench.Shaker), words),
            ("scope", "arm") => Done(() => Have(bench.Capture).Arm(new CaptureRequest(1e-4, 0.09, 200, 1300, 130))),
            ("scope", _) => Words(Have(bench.Capture).Fetch()),
            ("heartbeat", _) => Done(Have(bench.Heartbeat).Beat),
            ("emergency-stop", _) => Have(bench.EmergencyStop).IsPressed() ? "pressed" : "released",
            (var role, var action) => Switch(Have(role == "short" ? bench.ShortSwitch : bench.AuxiliarySupply), action),
        };
        return result.TrimEnd();
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static T Have<T>(T? role)
        where T : class => role ?? throw new InvalidOperationException($"The rig has no {typeof(T).Name}.");

    private static double? Option(string[] words, string name) =>
        words.FirstOrDefault(word => word.StartsWith($"{name}=", StringComparison.Ordinal)) is { } option
            ? Number(option[(name.Length + 1)..])
            : null;

    private static string Done(Action action)
    {
        action();
        return "";
    }

    private static PowerCommand Command(string[] words) =>
        new(Option(words, "A") ?? 0, Option(words, "V") ?? 0, Option(words, "W"))
        {
            TripVoltage = Option(words, "trip"),
        };

    private static string Power(IPowerInstrument power, string[] words) => words[1] switch
    {
        "start" => Done(() => power.Start(Command(words))),
        "stop" => Done(power.Stop),
        "arm" => Done(() => Have(power as IWatchdog).Arm(TimeSpan.FromSeconds(Number(words[2])))),
        "disarm" => Done(Have(power as IWatchdog).Disarm),
        "has-watchdog" => $"{power is IWatchdog}",
        _ => Words(power.Read()),
    };

    private static string Chamber(IChamber chamber, string[] words) => words[1] switch
    {
        "set" => Done(() => chamber.Set(new ChamberSetting(Number(words[2]), Option(words, "humidity"))
        {
            Instruction = Option(words, "goal") is { } goal ? new LocalText($"heat to {Numbers(goal)} °C") : null,
        })),
        "stop" => Done(chamber.Stop),
        _ => Words(chamber.Read()),
    };

    private static string Shaker(IShaker shaker, string[] words) => words[1] switch
    {
        "sweep" => Done(() => shaker.Start(new SineProgram("sweep", words[2], 7, 200, 900, 12, 10, 0.0008, 80))),
        "shock" => Done(() => shaker.Start(new ShockProgram("shock", words[2], 500, 0.006, 3))),
        "stop" => Done(shaker.Stop),
        _ => Words(shaker.Read()),
    };

    private static string Switch(ISwitch contact, string action) =>
        action == "read" ? contact.Read() ? "closed" : "open" : Done(() => contact.Set(action == "close"));

    private static string Words(PowerReading read) =>
        $"{read.State} {Numbers(read.Voltage, read.Current)} {read.Fault}";

    private static string Words(MeterReading read) =>
        Numbers(read.Voltage, read.Current, read.PackTemperature, read.AmbientTemperature, read.Humidity);

    private static string Words(ChamberReading read) =>
        $"{read.State} {Numbers(read.Temperature, read.Humidity, read.Setpoint)}";

    private static string Words(ShakerReading read) =>
        $"{read.State} {Numbers(read.Level, read.Frequency, read.Pulses)} {read.Fault}";

    private static string Words(Waveform? shot) => shot is null
        ? "nothing"
        : $"{Numbers(shot.Start, shot.Interval)} s; {Numbers([.. shot.Current])} A; {Numbers([.. shot.Voltage])} V";

    private static string Numbers(params double[] values) =>
        string.Join(' ', values.Select(value => (value + 0.0).ToString("G6", CultureInfo.InvariantCulture)));
}
