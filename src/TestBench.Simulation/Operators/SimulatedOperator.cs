using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;

namespace TestBench.Simulation.Operators;

/// <summary>
/// Does each task and answers at once: as for a sound pack, unless the behaviour gives another answer.
/// </summary>
internal sealed class SimulatedOperator(Specimen specimen, World world) : IOperator
{
    private const string Name = "simulated operator";

    private readonly List<(string Id, Quantity? Value)> overrides =
        [.. specimen.Behaviour.Answers.Select(answer => (answer.Key, specimen.Levels.Answer(answer.Value)))];

    public void Ask(Prompt prompt)
    {
        if (prompt.TryAnswer(new Reply(Name, [.. prompt.Questions.Select(AnswerTo).OfType<Answer>()])))
        {
            world.Perform(prompt.Task);
        }
    }

    // A number that the procedure gives no rehearsal value for, and a photo, are not made up.
    private Answer? AnswerTo(Question question) => question.Kind switch
    {
        QuestionKind.YesNo => new Answer(question.Id, Override(question) ?? question.Rehearsal ?? 1),
        QuestionKind.Number when (Override(question) ?? question.Rehearsal) is { } value =>
            new Answer(question.Id, value),
        QuestionKind.Note when !question.IsOptional =>
            new Answer(question.Id, double.NaN, "Simulated: nothing to note."),
        _ => null,
    };

    private double? Override(Question question)
    {
        if (overrides.Find(answer => KeyNames.Same(answer.Id, question.Id)).Value is not { } given)
        {
            return null;
        }

        var isPerVolt =
            given.Dimension.Is(QuantityKind.ResistancePerVolt) && question.Dimension.Is(QuantityKind.Resistance);
        return isPerVolt ? given.Value * specimen.Pack.TopVoltage : given.Value;
    }
}
