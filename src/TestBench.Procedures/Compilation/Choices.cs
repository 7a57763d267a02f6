using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles <c>if</c>.</summary>
internal static class Choices
{
    /// <returns>The ids of the steps in its branches; one that is in both means whichever ran.</returns>
    public static Dictionary<string, Binding> Compile(Site site, StepSection section, Scalar written, Step choice)
    {
        RefuseUnknown(site, written);
        choice.Title = new LocalText($"If {written}", $"Jika {written}");
        var condition = site.Condition(written)?.Term ?? Constant.Unknown;
        if (condition.Fixed is 0 or 1)
        {
            return StepCompiler.CompileAll(site, condition.Fixed == 1 ? section.Then : section.Else, choice);
        }

        choice.Kind = GroupKind.Choice;
        AddDecision(site, choice, "decide", condition, written);
        List<(Step Round, Dictionary<string, Binding> Names)> branches =
            [Branch("then", new("Then", "Maka"), section.Then)];
        if (section.Else.Count > 0)
        {
            branches.Add(Branch("else", new("Otherwise", "Jika tidak"), section.Else));
        }

        var names = new Dictionary<string, Binding>();
        foreach (var name in branches.SelectMany(branch => branch.Names.Keys).Distinct())
        {
            var rounds = branches.Where(branch => branch.Names.ContainsKey(name))
                .Select(branch => (branch.Round, Binding: branch.Names[name]))
                .ToList();
            names[name] = rounds.Count == 1 ? rounds[0].Binding : new RoundsBinding(choice, rounds);
            site.Scope.Define(name, names[name]);
        }

        return names;

        (Step, Dictionary<string, Binding>) Branch(string name, LocalText title, IReadOnlyList<StepSection> steps)
        {
            var group = site.Test.NewChild(choice, name, section.Place);
            group.Title = title;
            return (group, StepCompiler.CompileGroup(site.Inner(), steps, group));
        }
    }

    public static void AddDecision(Site site, Step parent, string name, Term condition, Scalar written)
    {
        var decision = site.Test.NewChild(parent, name, written.Place);
        (decision.Action, decision.Title) = (new DecideAction(condition, written.Text), new LocalText($"{written}?"));
        site.Test.Close(decision);
    }

    public static void RefuseUnknown(Site site, Scalar written)
    {
        if (site.Condition(written) is { IsNeverKnown: true } condition)
        {
            var (problem, mend) = Site.Lack(condition);
            site.Diagnostics.Error(written.Place, $"this choice {problem}", mend);
        }
    }
}
