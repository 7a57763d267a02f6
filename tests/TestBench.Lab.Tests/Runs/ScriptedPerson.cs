using System.Globalization;
using System.Text.RegularExpressions;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine;
using TestBench.Instruments.People;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

/// <summary>
/// Stands between the person-operated drivers and the simulator's instruments: reads each prompt, and after a while
/// does as it says and confirms.
/// </summary>
internal sealed class ScriptedPerson : IOperator
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(40);

    private readonly List<(Prompt Prompt, TimeSpan Due)> waiting = [];
    private Bench bench;
    private IClock clock;

    /// <summary>What they set, as a multiple of the current that they are told.</summary>
    public double CurrentFactor { get; init; } = 1;

    /// <summary>They neither follow nor confirm a prompt that starts with this.</summary>
    public string Ignores { get; init; }

    /// <summary>They follow a prompt that starts with this, but do not confirm it.</summary>
    public string LeavesUnconfirmed { get; init; }

    public EngineOptions Adapt(EngineOptions options)
    {
        (bench, clock) = (options.Bench, options.Clock);
        var desk = new PromptDesk(this);
        return options with
        {
            Desk = desk,
            Clock = new WorkingClock(clock, Work),
            Bench = bench with
            {
                Charger = new PersonPower("charger", "the charger", isLoad: false, new Attendant(desk)),
                Load = new PersonPower("torkel", "the TORKEL", isLoad: true, new Attendant(desk)),
                Chamber = new PersonChamber("chamber", "the chamber", new Attendant(desk)),
                Shaker = new PersonShaker("shaker", "the shaker", new Attendant(desk)),
            },
        };
    }

    public void Ask(Prompt prompt)
    {
        if (!Starts(prompt, Ignores))
        {
            waiting.Add((prompt, clock.Now + Delay));
        }
    }

    private static bool Starts(Prompt prompt, string words) =>
        words is not null && prompt.Text.En.StartsWith(words, StringComparison.Ordinal);

    private static double Number(Prompt prompt, string unit) =>
        Regex.Match(prompt.Text.En, $@"([\d.]+)\s{unit}") is { Success: true } match
            ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : 0;

    private void Work()
    {
        while (waiting is [var (prompt, due), ..] && due <= clock.Now)
        {
            waiting.RemoveAt(0);
            if (prompt.IsOpen)
            {
                Follow(prompt);
            }

            if (!Starts(prompt, LeavesUnconfirmed))
            {
                prompt.TryAnswer(new Reply(
                    "script", [.. prompt.Questions.Select(one => new Answer(one.Id, one.Rehearsal ?? double.NaN))]));
            }
        }
    }

    private void Follow(Prompt prompt)
    {
        var command = new PowerCommand(CurrentFactor * Number(prompt, "A"), Number(prompt, "V"));
        var shocks = new ShockProgram("shock", "z", Number(prompt, "m/s²"), 0.006, 3);
        (string Words, Action Do)[] tasks =
        [
            ("Set the charger", () => bench.Charger.Start(command)),
            ("Set the TORKEL", () => bench.Load.Start(command)),
            ("the chamber:", () => bench.Chamber.Set(new ChamberSetting(Number(prompt, "°C")))),
            ("On the shaker", () => bench.Shaker.Start(shocks)),
            ("Confirm when the shaker has finished", bench.Shaker.Stop),
            ("Switch the charger off", bench.Charger.Stop),
            ("Switch the TORKEL off", bench.Load.Stop),
            ("Switch the chamber off", bench.Chamber.Stop),
        ];
        tasks.Single(task => Starts(prompt, task.Words)).Do();
    }

    private sealed class WorkingClock(IClock inner, Action work) : IClock
    {
        public TimeSpan Now => inner.Now;

        public DateTimeOffset UtcNow => inner.UtcNow;

        public bool IsRealTime => inner.IsRealTime;

        public void WaitUntil(TimeSpan time, CancellationToken cancellation)
        {
            inner.WaitUntil(time, cancellation);
            work();
        }
    }
}
