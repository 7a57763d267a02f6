using System.Collections.Concurrent;
using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Time;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;

namespace TestBench.Cli.Runs;

/// <summary>Prints a run's events as lines and, at a terminal, keeps one live line under them.</summary>
internal sealed class ProgressView(TextWriter writer, bool isLive, Language language)
{
    private const int PlainStatusMilliseconds = 10_000;

    private readonly ConcurrentQueue<RecordEvent> events = new();
    private long statusDue = Environment.TickCount64 + PlainStatusMilliseconds;
    private int shownLength;

    public TextWriter Writer => writer;

    /// <summary>The live line is left out while a person types an answer.</summary>
    public bool IsQuiet { get; set; }

    public void Follow(RecordEvent happened) => events.Enqueue(happened);

    public void Say(string line)
    {
        Clear();
        Write(line + Environment.NewLine);
    }

    public void Show(RunSession session)
    {
        // A simulation that runs flat out passes thousands of steps in seconds, so only its outline is shown.
        var isOutline = session is { Simulated: not null, Preparation.Request.Speed: null };
        while (events.TryDequeue(out var happened))
        {
            if (IsShown(happened, isOutline, session.Preparation.Plan.Tests.Count > 1))
            {
                var indent = happened.Kind == EventKind.TestStarted ? "" : "  ";
                Say($"{ClockText.Of(happened.Time),10}  {indent}{happened.Text.In(language)}");
            }
        }

        if (session.View is not { } view || IsQuiet)
        {
            return;
        }

        if (isLive)
        {
            var line = Status(view);
            line = line[..Math.Min(line.Length, Math.Max(Console.WindowWidth, 40) - 1)];
            Write($"\r{line.PadRight(shownLength)}");
            shownLength = line.Length;
        }
        else if (Environment.TickCount64 >= statusDue)
        {
            statusDue = Environment.TickCount64 + (isOutline ? 1 : 6) * PlainStatusMilliseconds;
            Say(Status(view));
        }
    }

    public void Clear()
    {
        Write(shownLength == 0 ? "" : $"\r{new string(' ', shownLength)}\r");
        shownLength = 0;
    }

    private static bool IsShown(RecordEvent happened, bool isOutline, bool isCampaign) => happened.Kind switch
    {
        EventKind.TestStarted or EventKind.LimitCrossed or EventKind.Instrument => true,
        EventKind.Paused or EventKind.Resumed => true,
        EventKind.TestEnded => happened.Flag(EventData.Cut),
        EventKind.StepStarted when happened.Step is { } path && !happened.Flag(EventData.Routine) =>
            !isOutline || !(isCampaign || path.Contains('/')),
        EventKind.Pack => !isOutline,
        _ => false,
    };

    private static string Number(RunView view, Channel channel, string format, double scale = 1) =>
        float.IsNaN(view.Row[(int)channel])
            ? "—"
            : (scale * view.Row[(int)channel]).ToString(format, System.Globalization.CultureInfo.InvariantCulture);

    private string Status(RunView view) =>
        $"{ClockText.Of(view.Time),10}  {Number(view, Channel.Voltage, "0.00")} V  "
        + $"{Number(view, Channel.Current, "0.00")} A  "
        + $"{Number(view, Channel.Temperature, "0.0")} °C  SOC {Number(view, Channel.Soc, "0", 100)} %  "
        + $"~{ClockText.Of(view.Left)} left  {(view.Hold ?? view.Step?.Title)?.In(language).ReplaceLineEndings(" ")}";

    private void Write(string text)
    {
        try
        {
            writer.Write(text);
        }
        catch (IOException)
        {
            // A closed terminal stops the run through its signal; until then the run must go on being watched.
        }
    }
}
