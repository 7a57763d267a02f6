using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Records.Logs.Tables;

/// <summary>
/// Columns that the user names, as in <c>--column "current=Strom [mA]"</c> or <c>--column time=1</c>.
/// </summary>
internal sealed class ColumnMap
{
    private static readonly SourcePlace Place = new("--column");

    private readonly List<(ColumnRole Role, ColumnTitle Title)> entries = [];

    public ColumnMap(IEnumerable<string> written)
    {
        var roles = Enum.GetValues<ColumnRole>().ToDictionary(role => KeyNames.Of(role.ToString()));
        foreach (var entry in written)
        {
            if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, { Length: > 0 } title])
            {
                throw new InputException(
                    Place, $"'{entry}' does not name a column", "write it as current=TITLE or current=3");
            }

            entries.Add(roles.TryGetValue(key.ToLowerInvariant(), out var role)
                ? (role, ColumnTitle.Of(title))
                : throw new InputException(
                    Place, $"'{key}' is not a quantity of a log", Suggestion.For(key, roles.Keys)));
        }
    }

    public IEnumerable<string> Titles => entries.Select(entry => entry.Title.Text);

    /// <summary>Time and current are given by number, so the file needs no header.</summary>
    public bool IsByNumber =>
        entries.TrueForAll(entry => NumberOf(entry.Title) is not null)
        && entries.Exists(entry => entry.Role == ColumnRole.Time)
        && entries.Exists(entry => entry.Role == ColumnRole.Current);

    /// <returns>Null unless the header has every column that is named.</returns>
    public List<LogColumn>? Find(List<ColumnTitle> titles)
    {
        var columns = new List<LogColumn>();
        foreach (var (role, given) in entries)
        {
            var index = titles.FindIndex(title => title.Text == given.Text);
            index = index >= 0 ? index : NumberOf(given) - 1 ?? titles.FindIndex(title => title.Name == given.Name);
            if (index < 0 || index >= titles.Count)
            {
                return null;
            }

            var word = given.For(role).Unit is { Length: > 0 } stated ? stated : titles[index].For(role).Unit;
            var unit = ColumnUnit.Of(role, word);
            if (unit is null && word.Length > 0 && role is ColumnRole.Time or ColumnRole.Current or ColumnRole.Voltage)
            {
                throw new InputException(
                    Place, $"the unit of '{given.Text}' is not known", "add one in brackets, as in \"current=3 [mA]\"");
            }

            columns.Add(new LogColumn(role, index, titles[index], unit));
        }

        return columns;
    }

    private static int? NumberOf(ColumnTitle title) => int.TryParse(title.Name, out var number) ? number : null;
}
