using TestBench.Core.Documents;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles one procedure as a test, under the standard's rules.</summary>
internal sealed class TestCompiler(TestBuilder test, Settings settings)
{
    public TestPlan Compile(Procedure procedure, Procedure? rules, IReadOnlyDictionary<string, DocumentNode> with)
    {
        var (source, file) = procedure;
        var root = test.NewStep(null, "", source.Place);
        root.Title = procedure.Heading.Title;
        var site = test.Top with { File = source, Scope = new Scope(), Chain = [source.Path] };
        FileCompiler.RefuseUnknown(site, procedure, with);
        foreach (var (written, section) in file.Parameters)
        {
            var given = with.FirstOrDefault(one => KeyNames.Same(one.Key, written)).Value;
            var declared = new Parameter(KeyNames.Normalise(written), section) { Given = given };
            var parameter = settings.ApplyToTests(declared);
            if ((parameter.Given ?? section.Value) is null)
            {
                test.Diagnostics.Error(
                    section.Place, $"'{written}' has no value", $"give one with --set {written}=VALUE");
            }

            site.Define(written, section.Place, parameter.Bind(site.Scope, test.Notes));
        }

        if (file.Steps.Count == 0 && !test.Diagnostics.HasErrors)
        {
            test.Diagnostics.Error(file.Place, "the procedure has no steps", "add 'steps:' with a list of them");
        }

        FileCompiler.Compile(site, file, root);
        if (!test.Checks.Any(check => check.IsCriterion) && !test.Diagnostics.HasErrors)
        {
            var (problem, mend) = test.OwnCriteria.Count == 0
                ? ("the procedure has no criteria of its own", "add 'criteria:' to say what a PASS means")
                : ("none of the procedure's criteria applies to this pack, so it cannot pass", "check their 'when'");
            test.Diagnostics.Warning(file.Place, problem, mend);
        }

        if (rules is not null)
        {
            AddRules(rules, root, [.. file.Criteria.Concat(file.Conditions).Select(check => check.Id)]);
        }

        test.Close(root);
        return test.Build(procedure.Heading);
    }

    // A check of the procedure's own takes the place of the rule with the same id.
    private void AddRules(Procedure rules, Step root, HashSet<string> replaced)
    {
        var site = test.Top with { File = rules.Source, Scope = new Scope() };
        test.RuleIds.UnionWith(rules.File.Criteria.Concat(rules.File.Conditions).Select(check => check.Id));
        var file = rules.File with
        {
            Steps = [],
            Criteria = [.. rules.File.Criteria.Where(check => !replaced.Contains(check.Id))],
            Conditions = [.. rules.File.Conditions.Where(check => !replaced.Contains(check.Id))],
        };
        FileCompiler.Compile(site, file, root);
    }
}
