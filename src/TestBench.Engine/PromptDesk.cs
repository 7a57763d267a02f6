using TestBench.Core.Roles;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Engine;

/// <summary>Every prompt of a run passes here, a driver's too, so that it and its answer are recorded.</summary>
public sealed class PromptDesk(IOperator person) : IOperator
{
    private readonly Lock gate = new();
    private volatile Entry[] entries = [];

    /// <summary>Those that wait for an answer, the oldest first.</summary>
    public IReadOnlyList<Prompt> Open => [.. entries.Select(entry => entry.Prompt).Where(prompt => prompt.IsOpen)];

    public void Ask(Prompt prompt) => Ask(prompt, null);

    internal void Ask(Prompt prompt, Step? step)
    {
        lock (gate)
        {
            entries = [.. entries, new Entry(prompt, step)];
        }

        person.Ask(prompt);
    }

    internal bool WasRecorded(Prompt prompt) =>
        prompt.Reply is not null && !Array.Exists(entries, entry => entry.Prompt == prompt);

    internal void Record(Journal journal, Tracker? tracker)
    {
        foreach (var entry in entries)
        {
            if (!entry.IsLogged)
            {
                entry.IsLogged = true;
                journal.Ask(entry.Prompt, entry.Step);
            }

            if (entry.Prompt.IsOpen)
            {
                continue;
            }

            journal.Answer(entry.Prompt, tracker, entry.Step);
            lock (gate)
            {
                entries = [.. entries.Where(other => other != entry)];
            }
        }
    }

    private sealed class Entry(Prompt prompt, Step? step)
    {
        public Prompt Prompt { get; } = prompt;

        public Step? Step { get; } = step;

        public bool IsLogged { get; set; }
    }
}
