using TestBench.Core.Roles;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Scpi;

namespace TestBench.Instruments.Supplies;

/// <param name="Current">Positive charges the pack.</param>
/// <param name="Trip">The trips that the instrument reports, if any.</param>
internal readonly record struct OutputSample(bool IsOn, double Voltage, double Current, string? Trip);

/// <summary>Reads a charger or load in as few messages as its dialect allows.</summary>
internal sealed class OutputReader
{
    private readonly TextSession text;
    private readonly OutputDialect output;
    private readonly string? joined;
    private readonly string[] queries;
    private readonly Dictionary<ReplyValue, int> positions = new(ReferenceEqualityComparer.Instance);

    public OutputReader(DialectSession session, OutputDialect output)
    {
        (text, this.output) = (session.Text, output);

        // The state comes last: a trip between two queries then shows as a trip, not as a pack that opened.
        ReplyValue[] values = [output.Voltage, output.Current, output.State, .. output.Trips.Values];
        queries = [.. values.Select(value => session.Fill(value.Query)).Distinct()];
        joined = session.Dialect.Join is { } join ? string.Join(join.Trim(), queries) : null;
        foreach (var value in values)
        {
            positions[value] = Array.IndexOf(queries, session.Fill(value.Query));
        }
    }

    public bool IsOn() => Flag(output.State, text.Query(queries[positions[output.State]]));

    public OutputSample Sample()
    {
        var replies = joined is null ? Array.ConvertAll(queries, query => text.Query(query)) : AskAll(joined);
        var current = Number(output.Current, replies[positions[output.Current]], 'A');
        string? trips = null;
        foreach (var (name, value) in output.Trips)
        {
            if (Flag(value, replies[positions[value]]))
            {
                trips = trips is null ? name : $"{trips}, {name}";
            }
        }

        return new OutputSample(
            Flag(output.State, replies[positions[output.State]]),
            Number(output.Voltage, replies[positions[output.Voltage]], 'V'),
            output.SinkIsPositive ? 0 - current : current,
            trips);
    }

    private static string? Pick(ReplyValue value, string reply) =>
        value.Field is { } field ? Replies.Field(reply, field) : reply;

    private string[] AskAll(string message)
    {
        var reply = text.Query(message);
        var replies = reply.Split(';', StringSplitOptions.TrimEntries);
        return replies.Length == queries.Length ? replies : throw text.Garbled(message, reply);
    }

    private double Number(ReplyValue value, string reply, char unit) =>
        (Pick(value, reply) is { } field ? Replies.Number(field, unit) : null)
            ?? throw Garbled(value, reply);

    private InstrumentException Garbled(ReplyValue value, string reply)
    {
        var fields = reply.Split(',').Length;
        var hint = (value.Field is null ? fields > 1 : value.Field > fields)
            ? $" (the reply's fields number {fields}: see 'field' on line {value.Place.Line} of the dialect)"
            : "";
        return text.Garbled(value.Query, reply, hint);
    }

    private bool Flag(ReplyValue value, string reply)
    {
        var field = Pick(value, reply) ?? "";
        var flag = value.Bits.Count == 0 ? Replies.Switch(field)
            : Replies.Register(field) is { } register ? value.Bits.Any(bit => (register >> bit & 1) == 1)
            : null;
        return flag ?? throw Garbled(value, reply);
    }
}
