using TestBench.Bms.Dbc;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Bms.Can;

/// <summary>Finds a DBC file's messages and signals by the names that a pack file gives.</summary>
/// <param name="flaws">The file's warnings. One is passed on where it may be why a name is not found.</param>
internal sealed class DbcCatalog(
    string path, IReadOnlyList<Message> messages, IReadOnlyList<Diagnostic> flaws, DiagnosticList diagnostics)
    : IFieldCatalog
{
    private readonly ILookup<string, CanField> fields = messages
        .SelectMany(message => message.Signals.Select(signal => new CanField(message, signal)))
        .ToLookup(field => field.Name, StringComparer.OrdinalIgnoreCase);

    public Field? Find(Scalar name, Field? near = null) => Find(name, (near as CanField)?.Message);

    public CanField? Find(Scalar name, Message? near)
    {
        var dot = name.Text.LastIndexOf('.');
        var message = dot < 0 ? null : FindMessage(name with { Text = name.Text[..dot] });
        if (dot >= 0 && message is null)
        {
            return null;
        }

        var bare = name.Text[(dot + 1)..].Trim();
        var found = fields[bare].Where(field => message is null || field.Message == message).ToList();
        found = Prefer(Prefer(found, field => field.Message == near), field => field.Name == bare);
        if (found is not [var only])
        {
            Explain(name with { Text = bare }, message, found);
            return null;
        }

        if (only.Signal.Bits.Bytes > only.Message.Length)
        {
            diagnostics.Error(
                name.Place, $"{only.Name} does not fit in its message", $"mend its bits at {only.Signal.Place}");
            return null;
        }

        return only;
    }

    public Field? Indexed(Field field, Scalar index, Scalar value)
    {
        var indexed = (CanField)field;
        if (Find(index, indexed.Message) is not { } selector || selector.RawOf(value, diagnostics) is not { } raw)
        {
            return null;
        }

        if (selector.Message != indexed.Message)
        {
            diagnostics.Error(
                index.Place, $"{index} is not in {indexed.Message.Name}", "name a signal of that message");
            return null;
        }

        return new CanField(
            indexed.Message, indexed.Signal, new Selection(selector.Signal, selector.Signal.BitsOf(raw)));
    }

    public Message? FindMessage(Scalar name)
    {
        var wanted = name.Text.Trim();
        var found = messages.Where(message => message.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)).ToList();
        switch (Prefer(found, message => message.Name == wanted))
        {
            case [var only]:
                return only;
            case []:
                ReportMissing(name, $"{path} has no message '{wanted}'", messages.Select(message => message.Name));
                return null;
            default:
                diagnostics.Error(name.Place, $"{path} has several messages named {wanted}", "rename one in the DBC");
                return null;
        }
    }

    private void Explain(Scalar name, Message? message, List<CanField> found)
    {
        var choices = found.Select(field => $"{field.Message.Name}.{field.Name}").Distinct().ToList();
        if (found.Count == 0)
        {
            var known = message?.Signals.Select(signal => signal.Name) ?? fields.Select(same => same.Key);
            ReportMissing(name, $"{message?.Name ?? path} has no signal '{name}'", known);
        }
        else
        {
            diagnostics.Error(
                name.Place,
                $"{path} has {found.Count} signals named {name}",
                choices.Count > 1 ? $"write one of: {string.Join(", ", choices)}" : "rename one in the DBC");
        }
    }

    private void ReportMissing(Scalar name, string problem, IEnumerable<string> known)
    {
        diagnostics.AddRange(
            flaws.Where(flaw => flaw.Place.LineText?.Contains(name.Text, StringComparison.Ordinal) == true));
        diagnostics.Error(name.Place, problem, NameSeries.MendFor(name.Text, [.. known]));
    }

    private static List<T> Prefer<T>(List<T> all, Predicate<T> isBetter) =>
        all.FindAll(isBetter) is { Count: > 0 } better ? better : all;
}
