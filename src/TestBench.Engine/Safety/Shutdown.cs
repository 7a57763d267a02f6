using TestBench.Engine.Outputs;

namespace TestBench.Engine.Safety;

/// <summary>
/// Brings the bench to its safe state. Every output is told at once, each on its own line, in the order of
/// <see cref="LiveBench.Outputs"/>; the BMS keeps its supply until the sources are off.
/// </summary>
internal sealed class Shutdown(LiveBench bench, EngineOptions options)
{
    private static readonly TimeSpan LongestWaitForPerson = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan UrgentWaitForPerson = TimeSpan.FromMinutes(1);

    private readonly TimeSpan tick = options.Tick;

    /// <returns>The outputs that were not read back as off in time.</returns>
    public IReadOnlyList<string> Run()
    {
        var now = options.Clock.Now;
        bench.Power.ForceOff(now);
        bench.Shaker?.ForceOff(now);
        bench.Climate?.ForceOff(now);
        List<Output> others = [.. bench.Outputs.Where(output => output != bench.Auxiliary)];
        Confirm(others, awaited: bench.Auxiliary is null ? others : bench.Power.Outputs);
        if (bench.Auxiliary is { } supply)
        {
            supply.ForceOff(options.Clock.Now);
            List<Output> rest = [.. bench.Outputs.Except(bench.Power.Outputs)];
            Confirm(rest, awaited: rest);
        }

        return [.. NotOff().Select(NameOf)];
    }

    /// <summary>
    /// Gives a person time to stop their chamber or shaker, unless something else is live and must be told at once.
    /// </summary>
    /// <returns>The outputs that are still not read back as off.</returns>
    public IReadOnlyList<string> AwaitPerson(bool isUrgent)
    {
        var (clock, start, rest) = (options.Clock, options.Clock.Now, NotOff());
        TimeSpan Patience() => isUrgent || options.Control.IsStopping ? UrgentWaitForPerson : LongestWaitForPerson;
        while (rest.TrueForAll(output => output.IsUnconfirmed) && rest.Count > 0 && options.Desk.Open.Count > 0
            && clock.Now - start < Patience())
        {
            Confirm(rest, awaited: rest, mayRetry: false);
            rest = NotOff();
        }

        // The last answer may have come after the last reading.
        if (rest.TrueForAll(output => output.IsUnconfirmed) && options.Desk.Open.Count == 0)
        {
            Confirm(rest, awaited: rest, mayRetry: false);
        }

        return [.. NotOff().Select(NameOf)];
    }

    private static string NameOf(Output output) =>
        output is Source { Contactor: { } contactor } source
            ? $"{source.Name}, whose contactor {(contactor.IsOff ? "is open" : "may be closed")}"
            : output.Name;

    private List<Output> NotOff() => [.. bench.Outputs.Where(output => !output.IsOff)];

    private void Confirm(List<Output> outputs, IReadOnlyList<Output> awaited, bool mayRetry = true)
    {
        var clock = options.Clock;
        var (deadline, retryAt) = (clock.Now + options.StaleAfter, clock.Now + options.StaleAfter / 2);
        while (!awaited.All(output => output.IsOff) && clock.Now < deadline)
        {
            clock.WaitUntil(clock.Now + (clock.IsRealTime ? tick : 10 * tick), CancellationToken.None);
            var now = clock.Now;
            bench.Tick(now, beats: false);
            var isRetry = mayRetry && now >= retryAt;
            retryAt = isRetry ? TimeSpan.MaxValue : retryAt;
            foreach (var output in outputs.Where(output => !output.IsOff))
            {
                if (isRetry)
                {
                    output.ForceOff(now);
                }
                else if (output.Lines[0] is { Refusal: null } line)
                {
                    // Asking an instrument that refused to stop would only keep its watchdog from doing so.
                    line.Poll(now);
                }
            }
        }
    }
}
