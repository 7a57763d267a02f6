using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Core.Packs;

public enum BmsLineFormat
{
    Delimited,
    KeyValue,
    Json,
}

/// <summary>The form of the lines that a BMS prints on a serial port.</summary>
public sealed record BmsLines : Section
{
    [Shorthand, Description("delimited (72.1,3.5), key_value (V=72.1,I=3.5 or V: 72.1 I: 3.5) or json.")]
    public required BmsLineFormat Format { get; init; }

    [Description("The names of a delimited line's fields, in order and with none left out. c1..c20 names a series.")]
    public IReadOnlyList<Scalar> Fields { get; init; } = [];

    [Description("The character between the fields of a delimited line, or 'tab' or 'space'; by default a comma.")]
    public string? Separator { get; init; }

    [Description("The text with which every line of values starts. Other lines are skipped.")]
    public string? Prefix { get; init; }

    [Description("The text with which every line of values ends. Other lines are skipped.")]
    public string? Suffix { get; init; }

    [Description(
        "Whether the values are spread over several key_value or json lines. If not, each must hold them all.")]
    public bool SeveralLines { get; init; }

    public char SeparatorCharacter => Separator?.ToLowerInvariant() switch
    {
        "tab" => '\t',
        "space" => ' ',
        [var only] when char.IsAscii(only) && !char.IsAsciiLetterOrDigit(only) && only is not ('.' or '-') => only,
        null => ',',
        _ => '\0',
    };

    public override void Validate(DiagnosticList diagnostics)
    {
        var isDelimited = Format == BmsLineFormat.Delimited;
        string[] foreign = isDelimited ? [nameof(SeveralLines)] : [nameof(Fields), nameof(Separator)];
        RefuseKeys(foreign, $"{KeyNames.Of(Format.ToString())} lines", diagnostics);

        if (isDelimited && Fields.Count == 0)
        {
            diagnostics.Error(
                Place,
                "the fields of the delimited line have no names",
                "write 'lines: { format: delimited, fields: [v, i, c1..c4] }'");
        }

        if (SeparatorCharacter == '\0')
        {
            diagnostics.Error(
                PlaceOf(nameof(Separator)),
                $"'{Separator}' cannot separate numbers",
                "write one mark in quotes, such as \";\", or the word tab or space");
        }
    }
}
