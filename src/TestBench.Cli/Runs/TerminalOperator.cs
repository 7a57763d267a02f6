using System.Collections.Concurrent;
using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Engine;
using TestBench.Lab.Runs;

namespace TestBench.Cli.Runs;

/// <summary>The person at the terminal: answers prompts line by line, and may pause or abort the run.</summary>
internal sealed class TerminalOperator(
    Terminal terminal, ProgressView view, RunControl control, string name, Language language)
    : IOperator
{
    private readonly ConcurrentQueue<Prompt> asked = new();
    private readonly ConcurrentQueue<string> lines = new();
    private readonly List<Answer> answers = [];
    private Prompt? prompt;
    private Task? reading;

    public void Ask(Prompt prompt) => asked.Enqueue(prompt);

    public void Listen() => reading ??= Task.Factory.StartNew(
        () =>
        {
            while (terminal.In.ReadLine() is { } line)
            {
                lines.Enqueue(line);
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    public void Serve()
    {
        if (prompt is not { IsOpen: true })
        {
            Begin();
        }

        // At a terminal, what is typed with no prompt open must never answer the next one. Piped answers wait for
        // theirs.
        var hasEnded = reading?.IsCompleted == true;
        while ((prompt is { IsOpen: true } || terminal.IsInteractive) && lines.TryDequeue(out var line))
        {
            Take(line.Trim());
        }

        if (hasEnded && prompt is { IsOpen: true })
        {
            control.Interrupt(new LocalText(
                "A person is needed, and the terminal gives no input.",
                "Operator diperlukan, tetapi terminal tidak memberi masukan."));
        }
    }

    private void Begin()
    {
        while (asked.TryDequeue(out prompt) && !prompt.IsOpen)
        {
        }

        view.IsQuiet = prompt is not null;
        if (prompt is not null)
        {
            answers.Clear();
            view.Say($"{(terminal.IsInteractive ? "\a" : "")}\n>>> {prompt.Text.In(language)}");
            ShowQuestion(prompt);
            Listen();
        }
    }

    private void ShowQuestion(Prompt open)
    {
        var question = open.Questions.ElementAtOrDefault(answers.Count);
        var form = question?.Kind switch
        {
            null => new LocalText("Type 'done' when it is done.", "Ketik 'selesai' bila sudah."),
            QuestionKind.YesNo => new("(yes/no)", "(ya/tidak)"),
            QuestionKind.Number => Words.Say(
                $"(such as {DisplayUnits.Example(question.Dimension)})",
                $"(misalnya {DisplayUnits.Example(question.Dimension)})"),
            QuestionKind.Photo => new("(the path of a PNG or JPEG file)", "(path berkas PNG atau JPEG)"),
            _ => LocalText.Empty,
        };
        var skip = question?.IsOptional == true
            ? new LocalText("Enter skips it.", "Enter untuk melewati.")
            : LocalText.Empty;
        view.Say($"    {LocalText.Join(" ", [question?.Text ?? LocalText.Empty, form, skip]).In(language).Trim()}");
    }

    private void Take(string line)
    {
        switch (line.ToLowerInvariant())
        {
            case "abort":
                control.Abort(Words.Say($"Aborted by {name}.", $"Dibatalkan oleh {name}."));
                break;
            case "pause":
                control.Pause();
                break;
            case "continue":
                control.Continue();
                break;
            case var _ when prompt is { IsOpen: true } open:
                Answer(open, line);
                break;
        }
    }

    private void Answer(Prompt open, string line)
    {
        try
        {
            if (open.Questions.ElementAtOrDefault(answers.Count) is { } question)
            {
                answers.Add(question.Kind == QuestionKind.Photo && line != ""
                    ? Answers.Photo(
                        question,
                        Path.GetFileName(line),
                        File.ReadAllBytes(terminal.PathOf(line.Trim('"'))))
                    : Answers.Read(question, line));
            }
            else if (line.ToLowerInvariant() is not ("done" or "selesai" or "ok")
                && Core.Documents.ScalarReader.ReadYesNo(line) != true)
            {
                ShowQuestion(open);
                return;
            }
        }
        catch (Exception error)
            when (error is QuantityException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            view.Say($"    {error.Message}");
        }

        if (answers.Count < open.Questions.Count)
        {
            ShowQuestion(open);
        }
        else
        {
            open.TryAnswer(new Reply(name, [.. answers.Where(Answers.IsGiven)]));
        }
    }
}
