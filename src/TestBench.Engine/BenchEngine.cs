using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Engine.Running;
using TestBench.Engine.Safety;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;

namespace TestBench.Engine;

/// <summary>What the bench finds with every source off and the BMS powered.</summary>
/// <param name="Voltage">NaN if the pack is not connected or no voltage is read.</param>
/// <param name="Trouble">An instrument or link that does not answer, or a pressed emergency stop.</param>
public sealed record FirstLook(
    double Voltage, double TerminalVoltage, double Temperature, bool BmsReports, string? Trouble);

/// <summary>Runs plans on an open bench, from one thread. It leaves the bench safe on every way out.</summary>
public sealed class BenchEngine(EngineOptions options) : IDisposable
{
    private readonly TimeSpan longestLook = TimeSpan.FromSeconds(15 * options.Pace + options.BmsSilentAfter);
    private readonly Scanner scanner = new(options);
    private bool mayBeLive;

    /// <summary>Switches every source off, powers the BMS, and waits a little for the pack to show itself.</summary>
    public FirstLook Look()
    {
        var (bench, sampler, start) = (scanner.Bench, scanner.Sampler, options.Clock.Now);
        mayBeLive = true;
        bench.Power.ForceOff(start);
        bench.Shaker?.ForceOff(start);
        bench.Auxiliary?.Set(true, start);
        FirstLook look;
        do
        {
            scanner.Wait(0.25 * options.Pace);
            scanner.Read();
            var reports = sampler.Bms is not { } bms || (bms.LinkIsSound && HasEveryValue(bms));
            look = new FirstLook(
                sampler[Channel.Voltage],
                sampler[Channel.TerminalVoltage],
                sampler[Channel.Temperature],
                reports,
                Trouble());
        }
        while (!IsWhole(look) && scanner.Now - start < longestLook && !options.Control.IsStopping);
        return options.Control.IsStopping && !IsWhole(look)
            ? look with { Trouble = "the run was stopped before the bench had seen the pack" }
            : look;
    }

    /// <summary>Runs the plan, or the rest of it, and then makes the bench safe. It does not throw.</summary>
    public RunOutcome Run(RunPlan plan, IRecordSink record, ResumePoint? resume = null)
    {
        mayBeLive = true;
        var start = resume is null ? TimeSpan.Zero : resume.EndedAt + resume.Gap;
        var journal = new Journal(record, start - scanner.Now);
        var loop = new RunLoop(scanner, journal, plan);
        var outcome = Attempt(() => loop.Run(resume));
        MakeSafe();
        journal.MoveTo(options.Clock.Now);
        var halted = Attempt(() => loop.Halt(outcome));
        var live = new Shutdown(scanner.Bench, options).AwaitPerson(isUrgent: outcome.Ending != RunEnding.Completed);
        journal.MoveTo(options.Clock.Now);
        var ending = outcome.Fault is null ? halted : outcome;
        var closing = Attempt(() => loop.Close(ending with { MayBeLive = live }));
        return (ending.Fault is null ? closing : ending) with { MayBeLive = live };
    }

    /// <summary>Makes the bench safe, unless nothing has been switched since it last was.</summary>
    /// <returns>The outputs that were not read back as off.</returns>
    public IReadOnlyList<string> Leave() => mayBeLive ? MakeSafe() : [];

    public void Dispose()
    {
        Leave();
        scanner.Dispose();
    }

    internal IReadOnlyList<string> MakeSafe()
    {
        var live = new Shutdown(scanner.Bench, options).Run();
        mayBeLive = false;
        return live;
    }

    private static RunOutcome Attempt(Func<RunOutcome> work)
    {
        try
        {
            return work();
        }
        catch (RecordWriteException error)
        {
            return new RunOutcome(RunEnding.Interrupted, Words.Say(
                $"The record could not be written: {error.Message}", $"Rekaman tidak dapat ditulis: {error.Message}"));
        }
        catch (Exception error)
        {
            var why = Words.Say($"An internal error: {error.Message}", $"Galat internal: {error.Message}");
            return new RunOutcome(RunEnding.Interrupted, why) { Fault = error };
        }
    }

    private bool HasEveryValue(BmsReading bms)
    {
        var layout = options.Bench.Bms?.Layout ?? BmsLayout.Nothing;
        return !bms.Cells.Concat(bms.Temperatures).Any(double.IsNaN)
            && !(layout.HasVoltage && double.IsNaN(bms.Voltage))
            && !(layout.HasCurrent && double.IsNaN(bms.Current))
            && !(layout.HasContactor && bms.ContactorClosed is null);
    }

    private bool IsWhole(FirstLook look) =>
        look is { BmsReports: true, Trouble: null }
        && !double.IsNaN(look.Temperature)
        && (!double.IsNaN(look.Voltage) || (scanner.Bench.Measured & MeterChannels.Voltage) == 0);

    private string? Trouble()
    {
        var bench = scanner.Bench;
        var stuck = bench.Power.Outputs.FirstOrDefault(output => !output.IsOff);
        return bench.IsEmergencyStopPressed ? "the emergency stop is pressed"
            : bench.FindLost(scanner.Now - options.StaleAfter) is { } lost
                ? $"the {lost.Name} does not answer ({lost.Failure})"
            : stuck is not null ? $"the {stuck.Name} could not be read back as off"
            : scanner.Sampler.Bms is { LinkIsSound: false } bms ? $"the link to the BMS is down ({bms.LinkFault})"
            : null;
    }
}
