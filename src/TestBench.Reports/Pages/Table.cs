namespace TestBench.Reports.Pages;

/// <summary>A table that breaks across pages and repeats its head. Columns with no titles give no head.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IEnumerable<Row> Rows) : IBlock
{
    /// <summary>Names with their values, one pair to a row.</summary>
    public static Table OfFacts(IEnumerable<(string Name, string Value)> facts) => new(
        [new Column("", 3), new Column("", 7)],
        facts.Select(fact => new Row(Cell.Label(fact.Name), fact.Value)));

    /// <summary>Names with their values, two pairs to a row.</summary>
    public static Table OfFactPairs(IEnumerable<(string Name, string Value)> facts) => new(
        [new Column("", 17), new Column("", 37), new Column("", 17), new Column("", 29)],
        facts.Chunk(2).Select(
            pair => new Row([.. pair.SelectMany(fact => new[] { Cell.Label(fact.Name), fact.Value })])));

    public IEnumerable<Slice> Lay(TextMeasure measure) => new TableLayout(Columns, measure).Lay(Rows);
}

/// <param name="Share">Its width, in proportion to the other columns' shares.</param>
/// <param name="IsNumeric">Set to the right.</param>
internal sealed record Column(string Title, double Share, bool IsNumeric = false);
