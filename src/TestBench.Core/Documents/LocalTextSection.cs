using System.ComponentModel;

namespace TestBench.Core.Documents;

/// <summary>How a <see cref="LocalText"/> is written: plain text, or one text for each language.</summary>
internal sealed record LocalTextSection : Section
{
    [Shorthand, Description("The text in English.")]
    public string? En { get; init; }

    [Description("The text in Indonesian.")]
    public string? Id { get; init; }

    public LocalText ToText() => new((En ?? Id ?? "").Trim(), Id?.Trim());
}
