using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Chambers;

/// <summary>A Watlow F4T over SCPI, with temperature on loop 1 and humidity on loop 2. It has no error queue.</summary>
internal sealed class WatlowF4TScpi(Connection connection, ChamberSection section, string? identityHolds)
    : IChamberController
{
    private const string Setpoint = ":SOURCE:CLOOP1:SPOINT";

    private readonly TextSession session =
        new(
            connection,
            TextProtocol.OfMaker(["Watlow"]) with { IdentityHolds = identityHolds, PausesAfterSetting = 5 });

    private TemperatureScale scale;
    private int scaleReadOn;

    public string? Identify() => session.Identify();

    public ChamberStatus ReadStatus() => session.Run(() =>
    {
        var setpoint = ReadScale().ToCelsius(session.QueryNumber($"{Setpoint}?"));
        var isRunning = Choose($"{Output(section.RunOutput)}?", "ON", "OFF");
        return new ChamberStatus(isRunning, setpoint)
        {
            HasSensorFault = Choose(":SOURCE:CLOOP1:ERROR?", "ERROR", "NONE"),
        };
    });

    public (double Temperature, double Humidity) Measure(bool withHumidity) => session.Run(() => (
        Scale().ToCelsius(session.QueryNumber(":SOURCE:CLOOP1:PVALUE?")),
        withHumidity ? session.QueryNumber(":SOURCE:CLOOP2:PVALUE?") / 100 : double.NaN));

    public void SetTemperature(double temperature) => session.Run(() =>
        session.Set(Setpoint, Replies.Write(Scale().FromCelsius(temperature), 2), Chamber.SetpointSlack));

    public void SetHumidity(double? humidity) => session.Run(() =>
    {
        if (humidity is { } fraction)
        {
            session.Set(":SOURCE:CLOOP2:SPOINT", Replies.Write(fraction * 100, 1));
        }

        session.Set(Output(section.HumidityOutput), humidity is null ? "OFF" : "ON");
    });

    public void SetRunning(bool isRunning) =>
        session.Run(() => session.Set(Output(section.RunOutput), isRunning ? "ON" : "OFF"));

    private static string Output(int? number) => $":OUTPUT{number}:STATE";

    private TemperatureScale Scale() => scaleReadOn == session.Generation ? scale : ReadScale();

    private TemperatureScale ReadScale()
    {
        (scale, scaleReadOn) = (new TemperatureScale(Choose(":UNIT:TEMPERATURE?", "F", "C")), session.Generation);
        return scale;
    }

    private bool Choose(string query, string yes, string no) => session.Query(query) switch
    {
        var reply when reply == yes => true,
        var reply when reply == no => false,
        var reply => throw session.Garbled(query, reply),
    };
}
