using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Chambers;

/// <summary>
/// A Weiss or Vötsch chamber in manual mode. A request is a command's number, the chamber's, and arguments.
/// </summary>
internal sealed class WeissSimServ : IChamberController
{
    private const char Separator = '\u00B6';
    private const string Accepted = "1";
    private const int GetInformation = 99997;
    private const int GetStatus = 10012;
    private const int SetSetpoint = 11001;
    private const int GetSetpoint = 11002;
    private const int GetValue = 11004;
    private const int SetDigitalOutput = 14001;
    private const int GetDigitalOutput = 14003;
    private const int Temperature = 1;
    private const int Humidity = 2;
    private const int StartOutput = 1;
    private const uint RunningBit = 2;
    private const uint AlarmBit = 8;

    private readonly TextSession session;
    private readonly ChamberSection section;
    private readonly int chamber;

    public WeissSimServ(Connection connection, ChamberSection section, int chamber, string? identityHolds)
    {
        (this.section, this.chamber) = (section, chamber);
        session = new TextSession(connection, new TextProtocol(IsInformation, "a SimServ chamber's type")
        {
            IdentityQuery = Request(GetInformation, 1),
            IdentityHolds = identityHolds,
            Terminator = "\r",
        });
    }

    public string? Identify() => $"Weiss {session.Identify()[2..].Replace(Separator, ' ')}";

    public ChamberStatus ReadStatus() => session.Run(() =>
    {
        var status = Status();
        return new ChamberStatus((status & RunningBit) != 0, Number(GetSetpoint, Temperature))
        {
            HasAlarm = (status & AlarmBit) != 0,
        };
    });

    public (double Temperature, double Humidity) Measure(bool withHumidity) =>
        session.Run(
            () => (Number(GetValue, Temperature), withHumidity ? Number(GetValue, Humidity) / 100 : double.NaN));

    public void SetTemperature(double temperature) => SetVariable(Temperature, temperature);

    public void SetHumidity(double? humidity)
    {
        if (humidity is { } fraction)
        {
            SetVariable(Humidity, fraction * 100);
        }

        var (output, state) = (section.HumidityOutput ?? 0, humidity is null ? 0 : 1);
        Set(Request(SetDigitalOutput, output, state), () => Number(GetDigitalOutput, output) == state);
    }

    public void SetRunning(bool isRunning) =>
        Set(Request(SetDigitalOutput, StartOutput, isRunning ? 1 : 0), () => (Status() & RunningBit) != 0 == isRunning);

    private static bool IsInformation(string reply) =>
        reply.Split(Separator) is [Accepted, { Length: > 0 } text, ..] && Replies.Number(text) is null;

    private string Request(int command, params double[] arguments) =>
        string.Join(Separator, arguments.Prepend(chamber).Prepend(command).Select(value => Replies.Write(value, 1)));

    private void SetVariable(int variable, double value) => Set(
        Request(SetSetpoint, variable, value),
        () => Math.Abs(Number(GetSetpoint, variable) - value) <= Chamber.SetpointSlack);

    private void Set(string request, Func<bool> hasTaken) => session.Run(() =>
    {
        Ask(request);
        if (!new Deadline(session.Peer.Timeout).Await(hasTaken))
        {
            throw session.Fail($"it did not take '{request}'");
        }
    });

    private uint Status()
    {
        var request = Request(GetStatus);
        var value = Ask(request);
        return Replies.Register(value) ?? throw session.Garbled(request, value);
    }

    private double Number(int command, int index)
    {
        var request = Request(command, index);
        var value = Ask(request);
        return Replies.Number(value) ?? throw session.Garbled(request, value);
    }

    private string Ask(string request)
    {
        var reply = session.Query(request);
        return reply.Split(Separator, 2) is [Accepted, .. var rest]
            ? string.Concat(rest)
            : throw session.Fail($"it refused '{request}' with '{Peer.Printable(reply)}'");
    }
}
