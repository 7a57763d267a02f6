using TestBench.Core;
using TestBench.Engine;
using TestBench.Lab.Runs;
using TestBench.Reports;

namespace TestBench.Cli.Runs;

/// <summary>
/// A run at the terminal. The engine has a thread of its own, so a blocked terminal cannot hold up a scan.
/// </summary>
internal sealed class Sitting : IDisposable
{
    private readonly Terminal terminal;
    private readonly bool isJson;
    private readonly RunControl control = new();
    private readonly StopSignals signals;
    private readonly ProgressView progress;
    private readonly TerminalOperator person;

    public Sitting(
        Terminal terminal, bool isJson, string? name, Language language, ReportDetails? details, bool logsDialogue)
    {
        (this.terminal, this.isJson) = (terminal, isJson);
        signals = new StopSignals(control);
        progress = new ProgressView(isJson ? terminal.Error : terminal.Out, terminal.IsInteractive, language);
        person = new TerminalOperator(terminal, progress, control, name ?? Environment.UserName, language);
        Host = new RunHost
        {
            Control = control,
            Person = person,
            OnEvent = progress.Follow,
            Language = language,
            Details = details,
            LogsDialogue = logsDialogue,
        };
    }

    public RunHost Host { get; }

    public void Announce(Preparation run) => PlanPrinter.Notices(progress.Writer, run);

    /// <returns>The exit code.</returns>
    public int Attend(RunSession session)
    {
        if (terminal.IsInteractive)
        {
            progress.Say(
                "Ctrl-C stops the run so that it can be resumed. Or type pause, continue or abort, and Enter.");
            person.Listen();
        }

        var running = Task.Factory.StartNew(
            session.Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (Task.WaitAny([running], TimeSpan.FromMilliseconds(100)) < 0)
            {
                progress.Show(session);
                person.Serve();
            }

            progress.Show(session);
            progress.Clear();
        }
        catch (Exception error)
        {
            // The rig must stay open until the engine has made it safe.
            control.Interrupt(Words.Say($"The terminal failed: {error.Message}", $"Terminal gagal: {error.Message}"));
        }

        return Conclude(running.GetAwaiter().GetResult());
    }

    public void Dispose()
    {
        signals.Dispose();
        control.Dispose();
    }

    private int Conclude(FinishedRun finished)
    {
        var (outcome, result) = (finished.Outcome, finished.Result);
        var isUnsafe = outcome.MayBeLive.Count > 0 || outcome.Fault is not null;
        try
        {
            if (result is not null)
            {
                new ResultPrinter(terminal, isJson, Host.Language).Print(result, finished.RecordPath, finished.Report);
            }

            terminal.Error.Print(finished.Problems);
            PrintTrouble(outcome);
        }
        catch (IOException)
        {
            // The terminal was closed. The record and the exit code still tell.
        }

        return isUnsafe ? ExitCode.Unsafe
            : result is null ? ExitCode.Inconclusive
            : ResultPrinter.ExitCodeOf(result.Verdict);
    }

    private void PrintTrouble(RunOutcome outcome)
    {
        if (outcome.Fault is { } fault)
        {
            terminal.Error.WriteLine($"testbench: internal error: {fault}");
        }
        else if (outcome.Ending != RunEnding.Completed)
        {
            terminal.Error.WriteLine(
                $"The run was {outcome.Ending.ToString().ToLowerInvariant()}. {outcome.Why.In(Host.Language)}");
        }

        if (outcome.MayBeLive.Count > 0)
        {
            var bar = new string('!', 78);
            terminal.Error.WriteLine($"\n{bar}\nDANGER: THE SAFE STATE IS NOT CONFIRMED. These outputs may be LIVE:");
            terminal.Error.WriteLine(string.Concat(outcome.MayBeLive.Select(output => $"  - the {output}\n")));
            terminal.Error.WriteLine($"Switch them off by hand now, or press the emergency stop.\n{bar}");
        }
    }
}
