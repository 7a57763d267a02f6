using System.Runtime.InteropServices;
using TestBench.Core;
using TestBench.Engine;

namespace TestBench.Cli.Runs;

/// <summary>Turns Ctrl-C, Ctrl-Z, SIGTERM and a closed terminal into an orderly stop that can be resumed.</summary>
internal sealed class StopSignals : IDisposable
{
    private static readonly TimeSpan LongestDelayOfClosing = TimeSpan.FromSeconds(4.5);

    private readonly List<PosixSignalRegistration> registrations;
    private readonly TaskCompletionSource ended = new();

    public StopSignals(RunControl control)
        : this(control.Interrupt)
    {
    }

    public StopSignals(Action<LocalText> interrupt)
    {
        PosixSignal[] signals =
        [
            PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT,
            .. OperatingSystem.IsWindows() ? Array.Empty<PosixSignal>() : [PosixSignal.SIGTSTP],
        ];
        registrations =
            [.. signals.Select(signal => PosixSignalRegistration.Create(signal, context => Stop(context, interrupt)))];
    }

    public void Dispose()
    {
        ended.TrySetResult();
        registrations.ForEach(registration => registration.Dispose());
    }

    private void Stop(PosixSignalContext context, Action<LocalText> interrupt)
    {
        context.Cancel = true;
        var name = context.Signal == PosixSignal.SIGINT ? "Ctrl-C" : context.Signal.ToString();
        interrupt(Words.Say($"Stopped by {name}.", $"Dihentikan oleh {name}."));

        // When its window is closed or it shuts down, Windows ends the process as soon as this returns.
        if (OperatingSystem.IsWindows() && context.Signal is PosixSignal.SIGHUP or PosixSignal.SIGTERM)
        {
            ended.Task.Wait(LongestDelayOfClosing);
        }
    }
}
