using TestBench.Core.Diagnostics;

namespace TestBench.Core.Documents;

/// <summary>
/// A map in a YAML file, declared as a record: each <c>init</c> property is a key, <c>required</c> makes it
/// compulsory and <c>[Description]</c> explains it. The reader and the JSON Schemas both come from these records.
/// </summary>
public abstract record Section
{
    private readonly Dictionary<string, SourcePlace> places = [];

    public SourcePlace Place { get; internal set; } = new("(built in)");

    /// <summary>Where the value of a property was written, or the section's own place if it was not.</summary>
    public SourcePlace PlaceOf(string propertyName) => places.GetValueOrDefault(propertyName, Place);

    public bool Has(string propertyName) => places.ContainsKey(propertyName);

    /// <summary>Checks what spans several keys. Runs once the section was read without error.</summary>
    public virtual void Validate(DiagnosticList diagnostics)
    {
    }

    /// <summary>Reports each of some keys that was written where it has no effect.</summary>
    /// <param name="where">Such as "a flag".</param>
    public void RefuseKeys(IEnumerable<string> propertyNames, string where, DiagnosticList diagnostics)
    {
        foreach (var name in propertyNames.Where(Has))
        {
            diagnostics.Error(PlaceOf(name), $"'{KeyNames.Of(name)}' has no effect on {where}", "remove it");
        }
    }

    internal void NotePlace(string propertyName, SourcePlace place) => places[propertyName] = place;
}
