using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles the steps of a list, and makes each one's name known to those after it.</summary>
internal static class StepCompiler
{
    private const double FastestScan = 0.01;
    private const double SlowestScan = 1;

    /// <returns>The steps by their ids. A group with no id lends the ids of its own steps.</returns>
    public static Dictionary<string, Binding> CompileAll(Site site, IReadOnlyList<StepSection> sections, Step parent)
    {
        var names = new Dictionary<string, Binding>();
        foreach (var section in sections)
        {
            foreach (var (name, binding) in Compile(site.Inner(), section, parent))
            {
                if (!names.TryAdd(name, binding))
                {
                    var place = section.Id?.Place ?? section.Place;
                    site.Diagnostics.Error(place, $"two steps here are called '{name}'", "give one of them another id");
                }

                site.Scope.Define(name, binding);
            }
        }

        return names;
    }

    /// <summary>Compiles steps into a group of their own.</summary>
    public static Dictionary<string, Binding> CompileGroup(Site site, IReadOnlyList<StepSection> sections, Step group)
    {
        var names = CompileAll(site, sections, group);
        site.Test.Close(group);
        return names;
    }

    private static Dictionary<string, Binding> Compile(Site site, StepSection section, Step parent)
    {
        var id = section.Id is null ? null : site.Name(section.Id.Text, section.Id.Place);
        if (id is not null && site.Test.Expressions.BuiltIn.GetValueOrDefault(id) is GroupBinding)
        {
            site.RefuseBuiltIn(id, section.PlaceOf(nameof(section.Id)));
        }

        Judgements.DefineNames(site, section);
        if (section.If is { } written && site.Condition(written)?.Term.Fixed is { } holds && IsBare(section))
        {
            // A choice that is settled before the run leaves no trace in the plan.
            Choices.RefuseUnknown(site, written);
            return CompileAll(site, holds == 1 ? section.Then : section.Else, parent);
        }

        var step = site.Test.NewChild(parent, id ?? NameOf(section), section.Place);
        (step.Id, step.OnGap, step.IsFaulty) = (id, section.OnGap, !section.IsSound);
        step.Scan = ScanOf(site, section.Scan) ?? step.Scan;
        var (members, lends) = CompileBody(site, section, step);
        var lent = lends ? new Dictionary<string, Binding>(members) : [];
        new Judgements(site, step, members).Compile(section);
        step.Title = section.Title is null ? step.Title : site.Text(section.Title, section.Place);
        step.HasOwnTitle = (section.Title is not null || section.Use is not null) && step.Title.En != "";
        site.Test.Close(step);
        var behind = step.IsFaulty ? new BrokenBinding() : StepNames.Of(step);
        return id is null ? lent : new() { [id] = new GroupBinding(members) { Behind = behind } };
    }

    private static (Dictionary<string, Binding> Members, bool Lends) CompileBody(
        Site site, StepSection section, Step step)
    {
        if (section.Use is { } file)
        {
            var used = FileCompiler.Use(site, section, file, step);
            foreach (var (name, binding) in used ?? [])
            {
                site.Scope.Define(name, binding);
            }

            step.IsFaulty |= used is null;
            return (used ?? [], false);
        }

        if (section.Repeat is not null || section.ForEach is not null)
        {
            return (new Loops(site, section, step).Compile(), false);
        }

        if (section.If is { } condition)
        {
            return (Choices.Compile(site, section, condition, step), true);
        }

        if (section.Steps is { } steps)
        {
            step.Title = new LocalText("Steps", "Langkah-langkah");
            return (CompileAll(site, steps, step), true);
        }

        return (new ActionCompiler(site, section, step).Compile(), false);
    }

    private static bool IsBare(StepSection section) =>
        SectionKey.Of(typeof(StepSection)).Select(key => key.Property.Name).Where(section.Has)
            .All(key => key is nameof(section.If) or nameof(section.Then) or nameof(section.Else));

    private static string NameOf(StepSection section) =>
        section.Use is { } file
            ? Path.GetFileNameWithoutExtension(file.Text.Replace('\\', '/'))
            : KeyNames.Of(section.KindKey);

    private static double? ScanOf(Site site, Scalar? written)
    {
        var scan = written is null ? null : site.Fixed(written, QuantityKind.Time);
        if (written is null || scan is null or (>= FastestScan and <= SlowestScan))
        {
            return scan;
        }

        site.Diagnostics.Error(
            written.Place, "a scan takes from 10 ms to 1 s, so that the supervisor keeps watch", "write 100 ms or 1 s");
        return null;
    }
}
