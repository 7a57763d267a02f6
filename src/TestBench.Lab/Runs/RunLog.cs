using System.Collections.Concurrent;
using System.Globalization;
using Serilog;
using Serilog.Events;
using TestBench.Engine;
using TestBench.Instruments.Transports;
using TestBench.Records.Runs;

namespace TestBench.Lab.Runs;

/// <summary>
/// The text log beside a record. It is written on a thread of its own, so a slow disk holds up no scan.
/// </summary>
internal sealed class RunLog : IDisposable
{
    private readonly BlockingCollection<Action<ILogger>> waiting = new(boundedCapacity: 100_000);
    private Thread? writer;

    /// <summary>What was logged before this is written now.</summary>
    public void Open(string recordPath)
    {
        writer = new Thread(() => WriteAll(Path.ChangeExtension(recordPath, ".log")))
        {
            IsBackground = true,
            Name = "log",
        };
        writer.Start();
    }

    public void Write(RecordEvent happened)
    {
        var isTrouble = happened.Kind is EventKind.LimitCrossed or EventKind.Instrument or EventKind.Paused;
        Add(log => log.Write(
            isTrouble ? LogEventLevel.Warning : LogEventLevel.Information,
            "{Time:l} {Kind} {Step:l}: {Text:l}",
            happened.Time.ToString(@"d\.hh\:mm\:ss\.f", CultureInfo.InvariantCulture),
            happened.Kind,
            happened.Step ?? "",
            happened.Text.En.ReplaceLineEndings(" ")));
    }

    public void Write(DialogueLine line) => Add(log => log.Debug("{Dialogue:l}", line.ToString()));

    public void Write(RunOutcome outcome) => Add(log => log.Write(
        outcome.Fault is null && outcome.MayBeLive.Count == 0 ? LogEventLevel.Information : LogEventLevel.Error,
        outcome.Fault,
        "{Ending}: {Why:l} Outputs that may be live: {MayBeLive}",
        outcome.Ending,
        outcome.Why.En,
        outcome.MayBeLive));

    public void Warn(string text) => Add(log => log.Warning("{Text:l}", text));

    public void Dispose()
    {
        waiting.CompleteAdding();
        writer?.Join();
    }

    private void Add(Action<ILogger> entry)
    {
        try
        {
            waiting.TryAdd(entry);
        }
        catch (InvalidOperationException)
        {
            // A driver that was hung has spoken after the run's end.
        }
    }

    private void WriteAll(string path)
    {
        using var log = new LoggerConfiguration()
            .MinimumLevel.Debug()
            .WriteTo.File(
                path,
                formatProvider: CultureInfo.InvariantCulture,
                buffered: true,
                flushToDiskInterval: TimeSpan.FromSeconds(1))
            .CreateLogger();
        foreach (var entry in waiting.GetConsumingEnumerable())
        {
            entry(log);
        }
    }
}
