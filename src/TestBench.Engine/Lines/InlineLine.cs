namespace TestBench.Engine.Lines;

/// <summary>On a simulated clock a call takes no time, so it is made at once and a run is repeatable.</summary>
internal sealed class InlineLine<T>(string role, string instrument, Func<T> read, T unknown)
    : Line<T>(role, instrument, unknown)
{
    public override void Send(Action command, TimeSpan now)
    {
        IsSettled = false;
        Refusal = Insist(command, isWanted: () => true);

        Poll(now);
    }

    public override void Poll(TimeSpan now)
    {
        try
        {
            Last = read();
            (IsSettled, Failure, UnansweredSince) = (true, null, null);
            Readings++;
        }
        catch (Exception error)
        {
            Failure = error.Message;
            UnansweredSince ??= now;
        }
    }
}
