namespace TestBench.Core;

/// <summary>The languages of reports and of the station.</summary>
public enum Language
{
    English,
    Indonesian,
}

public static class LanguageExtensions
{
    public static string Say(this Language language, string english, string indonesian) =>
        language == Language.Indonesian ? indonesian : english;
}

/// <summary>Words for a person, in English and, where it was written, in Indonesian.</summary>
public sealed record LocalText(string En, string? Id = null)
{
    public static LocalText Empty { get; } = new("");

    public static LocalText YesOrNo(bool isYes) => isYes ? new("yes", "ya") : new("no", "tidak");

    public string In(Language language) => language == Language.Indonesian ? Id ?? En : En;

    /// <summary>Builds a text once for each language, so that its parts follow the language too.</summary>
    public static LocalText Compose(Func<Language, string> build) =>
        new(build(Language.English), build(Language.Indonesian));

    public static LocalText Join(string separator, IEnumerable<LocalText> parts) =>
        Compose(language => string.Join(separator, parts.Select(part => part.In(language))));

    public override string ToString() => En;
}
