using TestBench.Instruments.Scpi;

namespace TestBench.Instruments.Scopes;

/// <summary>What an oscilloscope says of a trace: the reply to <c>:WAV:PRE?</c>.</summary>
internal sealed record Preamble(
    int Points,
    double XIncrement,
    double XOrigin,
    double XReference,
    double YIncrement,
    double YOrigin,
    double YReference)
{
    private const int MostPoints = 25_000_000;

    public double Start => XOrigin - XReference * XIncrement;

    /// <summary>Every field is read as a real number, since makers differ on which are whole.</summary>
    public static Preamble? Parse(string reply)
    {
        var fields = Array.ConvertAll(reply.Split(','), field => Replies.Number(field) ?? double.NaN);
        return fields is [_, _, >= 1 and <= MostPoints, _, > 0, _, _, > 0, _, _] && fields.All(double.IsFinite)
            ? new Preamble((int)fields[2], fields[4], fields[5], fields[6], fields[7], fields[8], fields[9])
            : null;
    }
}
