namespace TestBench.Core.Roles;

/// <summary>An instruction to confirm, with any questions. Safe across threads; the first reply wins.</summary>
public sealed class Prompt(LocalText text, IReadOnlyList<Question> questions, OperatorTask task = OperatorTask.None)
{
    private readonly Lock gate = new();
    private volatile Reply? reply;
    private volatile bool isOpen = true;

    public LocalText Text { get; } = text;

    public IReadOnlyList<Question> Questions { get; } = questions;

    public OperatorTask Task { get; } = task;

    public Reply? Reply => reply;

    /// <summary>False once it was answered or withdrawn.</summary>
    public bool IsOpen => isOpen;

    /// <returns>False if it was answered or withdrawn before.</returns>
    public bool TryAnswer(Reply given) => TryClose(given);

    public void Withdraw() => TryClose(null);

    private bool TryClose(Reply? given)
    {
        lock (gate)
        {
            if (!isOpen)
            {
                return false;
            }

            reply = given;
            isOpen = false;
            return true;
        }
    }
}
