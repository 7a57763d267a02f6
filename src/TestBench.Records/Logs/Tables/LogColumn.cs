using System.Text.RegularExpressions;

namespace TestBench.Records.Logs.Tables;

/// <summary>A column that is read.</summary>
/// <param name="Unit">Null when the file does not give one.</param>
internal sealed partial record LogColumn(ColumnRole Role, int Index, ColumnTitle Title, ColumnUnit? Unit)
{
    /// <summary>The number in its name, as of a cell; 0 if there is none.</summary>
    public short Number { get; } = short.TryParse(Digits().Match(Title.Name).ValueSpan, out var number)
        ? number
        : default;

    public string Shown => Title.Text.Length > 0 ? LogNotes.Quote(Title.Text) : $"column {Index + 1}";

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
