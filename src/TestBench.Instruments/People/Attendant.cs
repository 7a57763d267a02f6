using TestBench.Core;
using TestBench.Core.Roles;

namespace TestBench.Instruments.People;

/// <summary>The operator, as one instrument sees them: one instruction at a time, and never waited for.</summary>
internal sealed class Attendant(IOperator person)
{
    private const string PulsesQuestion = "pulses";

    private Prompt? prompt;

    public bool HasConfirmed => prompt?.Reply is not null;

    /// <summary>A prompt that someone else withdrew was not confirmed, so it still counts as waiting.</summary>
    public bool IsWaiting => prompt is not null && !HasConfirmed;

    /// <summary>The number that was asked for; NaN until it is given.</summary>
    public double Number =>
        prompt?.Reply?.Answers.FirstOrDefault(answer => answer.QuestionId == PulsesQuestion)?.Value ?? double.NaN;

    /// <summary>Replaces an earlier instruction that is still open.</summary>
    public void Tell(LocalText instruction, params Question[] questions)
    {
        Withdraw();
        prompt = new Prompt(instruction, questions);
        person.Ask(prompt);
    }

    public void AskForPulses(ShockProgram shocks) => Tell(
        new LocalText(
            $"Confirm when the shaker has finished the shocks on face {shocks.Axis}.",
            $"Konfirmasi setelah meja getar menyelesaikan kejut pada sisi {shocks.Axis}."),
        new Question(
            PulsesQuestion,
            QuestionKind.Number,
            new LocalText("How many shocks did it give at full level?", "Berapa kejut yang diberikan di level penuh?"))
        {
            Rehearsal = shocks.Pulses,
        });

    public void Withdraw()
    {
        prompt?.Withdraw();
        prompt = null;
    }
}
