using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;

namespace TestBench.Procedures.Compilation;

/// <summary>A parameter of a standard or a test, and what a report must say once it is used.</summary>
internal sealed record Parameter(string Name, ParameterSection Declared)
{
    private const int LongestShown = 120;

    /// <summary>The value that was given in place of the declared one.</summary>
    public DocumentNode? Given { get; init; }

    public static WrittenBinding BindGiven(DocumentNode given, Scope caller, ParameterSection declared, Scope scope) =>
        new(given, caller)
        {
            IsGiven = true,
            Replaced = declared.Value is { } usual ? new WrittenBinding(usual, scope) : null,
        };

    public Binding Bind(Scope scope, TestNotes notes)
    {
        if ((Given ?? Declared.Value) is not { } node)
        {
            return new BrokenBinding();
        }

        var binding = Given is null ? new WrittenBinding(node, scope) : BindGiven(node, scope, Declared, scope);
        return binding with { OnUse = value => Note(node, value, notes) };
    }

    private static string Spell(DocumentNode? node) => node switch
    {
        Scalar scalar => scalar.Text,
        ListNode list => $"[{string.Join(", ", list.Items.Select(Spell))}]",
        MapNode map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{entry.Key}: {Spell(entry.Value)}"))}}}",
        _ => "",
    };

    private static LocalText Show(DocumentNode? node) =>
        Spell(node) is { Length: <= LongestShown } text ? new(text) : new("a table", "sebuah tabel");

    private void Note(DocumentNode node, Typed? value, TestNotes notes)
    {
        var isChanged = Given is not null && Declared.Value is not null && Spell(Given) != Spell(Declared.Value);
        var shown = value?.Term.Fixed is null or double.NaN ? Show(node) : value.Show();
        var about = Declared.About is { } text
            ? LocalText.Compose(language => $"{text.In(language).TrimEnd('.')} ({Name})")
            : new LocalText(Name);
        if (isChanged && !Declared.Choice && !Declared.Provisional)
        {
            var declared = Show(Declared.Value);
            notes.Deviate(Name, new LocalText(
                $"{about.En}: {shown.En} in place of {declared.En}.",
                $"{about.In(Language.Indonesian)}: {shown.In(Language.Indonesian)}, "
                    + $"bukan {declared.In(Language.Indonesian)}."));
        }
        else if (Declared.Provisional && !isChanged)
        {
            notes.Deviate(Name, new($"Provisional: {about.En}.", $"Sementara: {about.In(Language.Indonesian)}."));
        }
        else if (Declared.Assumed || Declared.Choice || isChanged)
        {
            notes.Assume(Name, LocalText.Compose(language => $"{about.In(language)}: {shown.In(language)}."));
        }
    }
}
