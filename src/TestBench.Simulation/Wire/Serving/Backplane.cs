using TestBench.Core.Time;

namespace TestBench.Simulation.Wire.Serving;

/// <summary>
/// What the simulated instruments share: the one lock around the bench, its time, and their timers. With a wall clock
/// the bench follows it at <paramref name="speed"/>.
/// </summary>
internal sealed class Backplane(IClock bench, IClock? wall = null, double speed = 1)
{
    private readonly Lock gate = new();
    private readonly List<Countdown> running = [];
    private readonly TimeSpan benchOrigin = bench.Now;
    private readonly TimeSpan wallOrigin = wall?.Now ?? TimeSpan.Zero;

    /// <summary>The bench's time has moved. Raised under the lock, like <see cref="Noticed"/>.</summary>
    public event Action? Stepped;

    /// <summary>A line for whoever watches the bench: a refused command, or a watchdog that ran out.</summary>
    public event Action<string>? Noticed;

    public TimeSpan BenchTime => bench.Now;

    public double Speed => speed;

    /// <summary>Takes the lock, with the bench brought up to the present.</summary>
    public Lock.Scope Enter()
    {
        var scope = gate.EnterScope();
        try
        {
            if (wall is not null)
            {
                AdvanceTo(benchOrigin + (wall.Now - wallOrigin) * speed);
            }

            return scope;
        }
        catch
        {
            scope.Dispose();
            throw;
        }
    }

    /// <summary>Moves simulated time, stopping at each timer so that it acts at its own moment.</summary>
    public void AdvanceTo(TimeSpan time, CancellationToken cancellation = default)
    {
        using var scope = gate.EnterScope();
        while (bench.Now < time && !cancellation.IsCancellationRequested)
        {
            Step(Earliest() is { } first && first.Deadline < time ? first.Deadline : time, cancellation);
        }
    }

    public void Notice(string line) => Noticed?.Invoke(line);

    public void Watch(Countdown countdown) => running.Add(countdown);

    public void Forget(Countdown countdown) => running.Remove(countdown);

    private void Step(TimeSpan to, CancellationToken cancellation)
    {
        bench.WaitUntil(to, cancellation);
        while (Earliest() is { } first && first.Deadline <= bench.Now)
        {
            first.Expire();
        }

        Stepped?.Invoke();
    }

    private Countdown? Earliest()
    {
        Countdown? first = null;
        foreach (var countdown in running)
        {
            first = first is null || countdown.Deadline < first.Deadline ? countdown : first;
        }

        return first;
    }
}
