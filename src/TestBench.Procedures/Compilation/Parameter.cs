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
        var about = LocalText.Compose(language => Declared.About?.In(language).TrimEnd('.') ?? Name);
        var name = Declared.About is null ? "" : $" ({Name})";
        if (isChanged && !Declared.Choice && !Declared.Provisional)
        {
            var declared = Show(Declared.Value);
            notes.Deviate(Name, Words.Say(
                $"{about}: {shown} in place of {declared}{name}.", $"{about}: {shown}, bukan {declared}{name}."));
        }
        else if (Declared.Provisional && !isChanged)
        {
            notes.Deviate(Name, Words.Say($"Provisional: {about}{name}.", $"Sementara: {about}{name}."));
        }
        else if (Declared.Assumed || Declared.Choice || isChanged)
        {
            notes.Assume(Name, Words.Say($"{about}: {shown}{name}.", $"{about}: {shown}{name}."));
        }
    }
}
