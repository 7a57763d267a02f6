using System.Globalization;
using System.Text.Json;
using TestBench.Core.Roles;
using TestBench.Instruments.Transports;
using static TestBench.Instruments.Shakers.VibrationViewClient;

namespace TestBench.Instruments.Shakers;

/// <summary>A Vibration Research controller, which runs profiles that were prepared on it.</summary>
/// <param name="profiles">The file for each programme, by NAME/AXIS or NAME; null if they are named NAME-AXIS.</param>
internal sealed class VibrationView(VibrationViewClient client, IReadOnlyDictionary<string, string>? profiles) : IShaker
{
    private const double Gravity = 9.80665;

    private ShakerProgram? running;
    private double levelScale = double.NaN;

    public string Name => client.Peer.Name;

    /// <summary>
    /// It gives no identity; that it answers as VibrationVIEW and has its hardware is what can be checked.
    /// </summary>
    public void CheckReady()
    {
        if (!Flag(client.Call(HttpMethod.Get, "isready"), "result"))
        {
            throw client.Peer.Fault("VibrationVIEW runs, but its controller is not ready");
        }
    }

    public void Start(ShakerProgram program)
    {
        var file = ProfileFiles.For(program, profiles)
            ?? throw client.Peer.Fault($"the rig names no profile for '{program.Name}/{program.Axis}'");
        running = null;
        client.Call(HttpMethod.Post, $"runtest?filename={Uri.EscapeDataString(file)}");
        var status = default(Status);
        if (!new Deadline(client.Peer.Timeout).Await(() => (status = ReadStatus()).IsMoving))
        {
            throw client.Peer.Fault($"'{file}' did not start: {status.StopCode}");
        }

        levelScale = ScaleOf(Text(client.Ask("controlunit")));
        running = program;
    }

    /// <summary>The level then ramps down, during which the shaker still reads as on.</summary>
    public void Stop()
    {
        running = null;
        try
        {
            client.Call(HttpMethod.Post, "stoptest");
        }
        catch (InstrumentException)
        {
            // It may refuse only because nothing runs.
            if (!IsKnownToStand())
            {
                client.Call(HttpMethod.Post, "stoptest");
            }
        }
    }

    public ShakerReading Read()
    {
        var status = ReadStatus();
        var moving = status.IsStarting ? OutputState.Pending : OutputState.On;
        if (running is null)
        {
            return new ShakerReading(status.IsMoving ? moving : OutputState.Off, double.NaN, double.NaN, double.NaN);
        }

        var pulses = running is ShockProgram ? Pulses() : double.NaN;
        var isComplete = running is ShockProgram shocks && !status.IsAborted && !(pulses < shocks.Pulses);
        if (!status.IsMoving && !isComplete)
        {
            return new ShakerReading(OutputState.Tripped, double.NaN, double.NaN, pulses, status.StopCode);
        }

        var control = client.Ask("control");
        var level = Number(
            control.ValueKind == JsonValueKind.Array ? control.EnumerateArray().FirstOrDefault() : control);
        var frequency = running is SineProgram ? Number(client.Ask("sinefrequency")) : double.NaN;
        return new ShakerReading(
            status.IsMoving ? moving : OutputState.Finished, level * levelScale, frequency, pulses);
    }

    /// <summary>A level in a unit that is not known here is no reading.</summary>
    private static double ScaleOf(string unit) => unit.Split(' ')[0].ToUpperInvariant() switch
    {
        "G" => Gravity,
        "M/S²" or "M/S2" or "M/S^2" => 1,
        _ => double.NaN,
    };

    private static double Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : double.NaN;

    private bool IsKnownToStand()
    {
        try
        {
            return !ReadStatus().IsMoving;
        }
        catch (InstrumentException)
        {
            return false;
        }
    }

    /// <summary>The field's first number is the pulses given, and its last those scheduled.</summary>
    private double Pulses()
    {
        var field = Text(client.Ask("reportfield?field=Pulses"));
        var digits = string.Concat(field.SkipWhile(letter => !char.IsAsciiDigit(letter)).TakeWhile(char.IsAsciiDigit));
        return int.TryParse(digits, CultureInfo.InvariantCulture, out var count) ? count : double.NaN;
    }

    private Status ReadStatus()
    {
        var data = client.Call(HttpMethod.Get, "allstatus");
        var stopCode = Text(Member(Member(data, "status"), "stop_code"));
        return new Status(Flag(data, "is_running"), Flag(data, "is_starting"), Flag(data, "is_aborted"), stopCode);
    }

    private bool Flag(JsonElement data, string name) => Member(data, name) switch
    {
        { ValueKind: JsonValueKind.True or JsonValueKind.False } flag => flag.GetBoolean(),
        { ValueKind: JsonValueKind.Number } flag => Number(flag) != 0,
        _ => throw client.Peer.Fault($"its reply does not say '{name}'"),
    };

    private readonly record struct Status(bool IsRunning, bool IsStarting, bool IsAborted, string? StopCode)
    {
        public bool IsMoving => IsRunning || IsStarting;
    }
}
