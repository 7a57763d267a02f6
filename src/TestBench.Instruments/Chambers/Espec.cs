using System.Globalization;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Chambers;

/// <summary>An Espec P300 or SCP-220 in constant mode. Every command is answered, a refusal with <c>NA:</c>.</summary>
internal sealed class Espec : IChamberController
{
    private const string Constant = "CONSTANT";

    private readonly TextSession session;
    private readonly string prefix;

    /// <param name="address">On an RS-485 line.</param>
    public Espec(Connection connection, int? address, string? identityHolds)
    {
        prefix = address is null ? "" : $"{address},";
        session = new TextSession(connection, new TextProtocol(IsRomVersion, "an Espec controller's ROM version")
        {
            IdentityQuery = $"{prefix}ROM?",
            IdentityHolds = identityHolds,
            Terminator = "\r\n",
            PausesAfterSetting = 3,
        });
    }

    public string? Identify() => $"Espec {session.Identify()}";

    public ChamberStatus ReadStatus() => session.Run(() =>
    {
        var monitor = Monitor();
        return new ChamberStatus(monitor.Mode is not ("OFF" or "STANDBY"), Setpoint("TEMP?"))
        {
            HasAlarm = monitor.HasAlarm,
        };
    });

    public (double Temperature, double Humidity) Measure(bool withHumidity) => session.Run(() =>
    {
        var monitor = Monitor();
        return (monitor.Temperature, withHumidity ? monitor.Humidity : double.NaN);
    });

    public void SetTemperature(double temperature) =>
        Set($"TEMP, S{Tenths(temperature)}", () => Math.Abs(Setpoint("TEMP?") - temperature) <= Chamber.SetpointSlack);

    /// <summary>The controller holds whole percent.</summary>
    public void SetHumidity(double? humidity) => Set(
        humidity is { } fraction ? $"HUMI, S{Tenths(Math.Round(fraction * 100))}" : "HUMI,SOFF",
        () => Setpoint("HUMI?").Equals(humidity is null ? double.NaN : Math.Round(humidity.Value * 100)));

    public void SetRunning(bool isRunning)
    {
        var mode = isRunning ? Constant : "STANDBY";
        Set($"MODE,{mode}", () => Ask("MODE?") == mode);
    }

    /// <summary>No other reply holds both letters and digits without a comma or a colon.</summary>
    private static bool IsRomVersion(string reply) =>
        reply.Any(char.IsAsciiLetter) && reply.Any(char.IsAsciiDigit) && !reply.AsSpan().ContainsAny(',', ':');

    private static string Tenths(double value) => (value + 0.0).ToString("0.0", CultureInfo.InvariantCulture);

    private void Set(string command, Func<bool> hasTaken) => session.Run(() =>
    {
        if (Ask(command, isSetting: true) is var reply && !reply.StartsWith("OK", StringComparison.Ordinal))
        {
            throw session.Garbled(command, reply);
        }

        if (!new Deadline(session.Peer.Timeout).Await(hasTaken))
        {
            throw session.Fail($"it did not take '{command}'");
        }
    });

    /// <returns>NaN while the loop is off.</returns>
    private double Setpoint(string query)
    {
        var reply = Ask(query);
        return reply.Split(',', StringSplitOptions.TrimEntries) is [_, var setpoint, _, _]
            ? setpoint == "OFF" ? double.NaN : Replies.Number(setpoint) ?? throw session.Garbled(query, reply)
            : throw session.Garbled(query, reply);
    }

    private (double Temperature, double Humidity, string Mode, bool HasAlarm) Monitor()
    {
        var reply = Ask("MON?");
        return reply.Split(',', StringSplitOptions.TrimEntries) is [var shown, var humidity, var mode, var count]
            && Replies.Number(shown) is { } temperature
            && Replies.Register(count) is { } alarms
            && mode is [>= 'A' and <= 'Z', ..]
                ? (temperature, Replies.Number(humidity) / 100 ?? double.NaN, mode, alarms > 0)
                : throw session.Garbled("MON?", reply);
    }

    private string Ask(string command, bool isSetting = false)
    {
        var reply = session.Query(prefix + command, isSetting);
        return reply.StartsWith("NA:", StringComparison.Ordinal)
            ? throw session.Fail($"it refused '{command}' with '{Peer.Printable(reply)}'")
            : reply;
    }
}
