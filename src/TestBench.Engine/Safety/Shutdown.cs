using TestBench.Engine.Outputs;

namespace TestBench.Engine.Safety;

/// <summary>
/// Brings the bench to its safe state. Every output is told at once, each on its own line, in the order of
/// <see cref="LiveBench.Outputs"/>; the BMS keeps its supply until the sources are off.
/// </summary>
internal sealed class Shutdown(LiveBench bench, EngineOptions options)
{
    private readonly TimeSpan tick = TimeSpan.FromMilliseconds(20) * options.Pace;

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

        return [.. bench.Outputs.Where(output => !output.IsOff).Select(NameOf)];
    }

    private static string NameOf(Output output) =>
        output is Source { Contactor: { } contactor } source
            ? $"{source.Name}, whose contactor {(contactor.IsOff ? "is open" : "may be closed")}"
            : output.Name;

    private void Confirm(List<Output> outputs, IReadOnlyList<Output> awaited)
    {
        var clock = options.Clock;
        var (deadline, retryAt) = (clock.Now + options.StaleAfter, clock.Now + options.StaleAfter / 2);
        while (!awaited.All(output => output.IsOff) && clock.Now < deadline)
        {
            clock.WaitUntil(clock.Now + (clock.IsRealTime ? tick : 10 * tick), CancellationToken.None);
            var now = clock.Now;
            bench.Tick(now, beats: false);
            var isRetry = now >= retryAt;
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
