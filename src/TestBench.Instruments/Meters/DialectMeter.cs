using System.Globalization;
using TestBench.Core.Roles;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scpi;

namespace TestBench.Instruments.Meters;

/// <summary>A meter with one input, or a scanning one that gives all its channels in one reply.</summary>
internal sealed class DialectMeter : IMeter
{
    private readonly DialectSession session;
    private readonly MeterDialect dialect;
    private readonly (MeterChannels Quantity, MeterInput Input)[] inputs;
    private readonly string query;
    private int configuredOn;

    public DialectMeter(
        DialectSession session, MeterDialect dialect, IEnumerable<(MeterChannels Quantity, MeterInput Input)> inputs)
    {
        (this.session, this.dialect, query) = (session, dialect, session.Fill(dialect.Read));

        // A scan runs in ascending order however its channels were listed.
        this.inputs = [.. inputs.OrderBy(input => input.Input.Channel)];
        Provides = this.inputs.Aggregate(MeterChannels.None, (all, input) => all | input.Quantity);
    }

    public string Name => session.Text.Peer.Name;

    public MeterChannels Provides { get; }

    /// <summary>Sets the channels up, which proves that they exist before a run depends on them.</summary>
    public void Prepare() => session.Text.Run(Configure);

    public MeterReading Read() => session.Text.Run(() =>
    {
        Configure();
        var reply = session.Text.Query(query);
        var fields = reply.Split(',');
        if (fields.Length != inputs.Length)
        {
            throw session.Text.Garbled(query, reply);
        }

        return new MeterReading(
            Value(MeterChannels.Voltage),
            Value(MeterChannels.Current),
            Value(MeterChannels.PackTemperature),
            Value(MeterChannels.AmbientTemperature),
            Value(MeterChannels.Humidity));

        double Value(MeterChannels quantity) =>
            Array.FindIndex(inputs, input => input.Quantity == quantity) is >= 0 and var at
                ? inputs[at].Input.Convert(Shown(fields[at]))
                : double.NaN;

        double Shown(string field) => Replies.Number(field, 'V') ?? throw session.Text.Garbled(query, reply);
    });

    private static string Number(MeterInput input) => input.Channel?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>Done on every new connection: the meter may have lost power in between.</summary>
    private void Configure()
    {
        if (configuredOn == session.Text.Generation)
        {
            return;
        }

        session.TakeControl();
        foreach (var (_, input) in inputs)
        {
            var type = (input as ThermocoupleInput)?.Thermocouple;
            session.Perform(type is null ? dialect.Voltage : dialect.Thermocouple, new Dictionary<string, Argument>
            {
                [Placeholders.Channel] = new(Number(input)),
                [Placeholders.Type] = new(type?.ToString() ?? ""),
            });
        }

        session.Perform(dialect.Scan, new Dictionary<string, Argument>
        {
            [Placeholders.Channels] = new(string.Join(',', inputs.Select(input => Number(input.Input)))),
        });
        session.Text.CheckErrors();
        configuredOn = session.Text.Generation;
    }
}
