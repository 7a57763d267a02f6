using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles the content of a procedure file into a group.</summary>
internal static class FileCompiler
{
    /// <returns>The names of its steps and measurements.</returns>
    public static Dictionary<string, Binding> Compile(Site site, ProcedureFile file, Step group)
    {
        Judgements.DefineNames(site, file);
        var unmet = file.Needs.Where(need => site.Truth(need.Require) is 0 or double.NaN).ToList();
        if (unmet.Count > 0)
        {
            throw new InputException([.. unmet.Select(Refusal)]);
        }

        foreach (var deviation in file.Deviations.Where(deviation => site.Truth(deviation.When) != 0))
        {
            var text = site.Text(deviation.Text, deviation.Place);
            site.Test.Notes.Deviate(text.En, text);
        }

        var members = StepCompiler.CompileAll(site, file.Steps, group);
        new Judgements(site, group, members).Compile(file);
        return members;
    }

    /// <summary>The file sees only its parameters; their values see what the <c>use</c> step sees.</summary>
    public static Dictionary<string, Binding>? Use(Site caller, StepSection section, Scalar name, Step group)
    {
        if (caller.Test.Shelf.Find(name, caller.File) is not { } procedure)
        {
            return null;
        }

        var (source, file) = procedure;
        RefuseCycle(caller, name, source);
        RefuseUnknown(caller, procedure, section.With);
        var site = caller with { File = source, Scope = new Scope(), Chain = [.. caller.Chain, source.Path] };
        foreach (var (written, declared) in file.Parameters)
        {
            var given = section.With.FirstOrDefault(one => KeyNames.Same(one.Key, written)).Value;
            if ((given ?? declared.Value) is null)
            {
                caller.Diagnostics.Error(
                    name.Place, $"'{name}' needs '{written}'", $"add 'with: {{ {written}: VALUE }}'");
            }

            var binding = given is null
                ? new Parameter(KeyNames.Normalise(written), declared).Bind(site.Scope, site.Test.Notes)
                : Parameter.BindGiven(given, caller.Scope, declared, site.Scope);
            site.Define(written, declared.Place, binding);
        }

        group.Title = site.Text(procedure.Heading.Title, file.Place);
        return Compile(site, file, group);
    }

    public static void RefuseUnknown(Site site, Procedure procedure, IReadOnlyDictionary<string, DocumentNode> with)
    {
        var known = procedure.File.Parameters.Keys.ToList();
        foreach (var (name, value) in with.Where(given => !known.Exists(key => KeyNames.Same(key, given.Key))))
        {
            site.Diagnostics.Error(
                value.Place, $"'{procedure.Source.Name}' has no parameter '{name}'", Suggestion.For(name, known));
        }
    }

    private static Diagnostic Refusal(NeedSection need) =>
        new(Severity.Error, need.Place, need.Problem, need.Mend) { IsUnmetNeed = true };

    private static void RefuseCycle(Site caller, Scalar name, SourceFile source)
    {
        if (caller.Chain.Contains(source.Path))
        {
            var cycle = string.Join(" → ", caller.Chain.SkipWhile(path => path != source.Path).Append(source.Path));
            throw new InputException(name.Place, $"the files use each other in a cycle: {cycle}", "remove one 'use'");
        }

        if (caller.Chain.Count > InputLimits.UseDepth)
        {
            throw new InputException(
                name.Place, $"'use' is nested more than {InputLimits.UseDepth} deep", "put some of the files together");
        }
    }
}
