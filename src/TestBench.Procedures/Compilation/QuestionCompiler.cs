using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

internal static class QuestionCompiler
{
    /// <param name="answers">Gains the name of each answer that an expression can use.</param>
    public static AskAction Compile(Site site, AskSection ask, Step step, Dictionary<string, Binding> answers)
    {
        var (questions, slots) = (new List<Question>(), new Dictionary<string, int>());
        foreach (var (written, section) in ask.Questions)
        {
            if (site.Name(written, section.Place) is not { } id)
            {
                continue;
            }

            if (ask.Questions.Keys.First(other => KeyNames.Normalise(other) == id) != written)
            {
                site.Diagnostics.Error(section.Place, $"two questions are called '{id}'", "give one another name");
            }

            var kind = section.Kind ?? (section.Unit is null ? QuestionKind.YesNo : QuestionKind.Number);
            var type = kind == QuestionKind.YesNo ? ValueKind.Truth : ValueKind.Of(DimensionOf(site, section));
            var isAsked = site.Holds(section.When);
            if (kind is QuestionKind.YesNo or QuestionKind.Number)
            {
                slots[id] = site.Test.Expressions.NewSlot();
                Term answer = isAsked ? new Stored(step, slots[id]) : Constant.Unknown;
                site.DefineResult(id, section.Place, answers[id] = new ValueBinding(new Typed(answer, type)));
            }

            if (isAsked)
            {
                questions.Add(new Question(id, kind, site.Text(section.Text, section.Place))
                {
                    Dimension = type.Dimension,
                    IsOptional = section.Optional,
                    Rehearsal = section.Rehearsal is null ? null : site.Value(section.Rehearsal, type)?.Term.Fixed,
                });
            }
        }

        return new AskAction(site.Text(ask.Text, ask.Place), questions, ask.Task) { Slots = slots };
    }

    private static Dimension DimensionOf(Site site, QuestionSection section)
    {
        if (section.Unit is not { } unit)
        {
            return default;
        }

        try
        {
            var one = QuantityReader.ParseLiteral($"1 {unit.Text}");
            return one.Resolve(Dimension.Of(QuantityKind.Temperature), null).Dimension;
        }
        catch (QuantityException)
        {
            site.Diagnostics.Error(unit.Place, $"'{unit}' is not a unit", "write one such as V, A, Ω, °C or kg");
            return default;
        }
    }
}
