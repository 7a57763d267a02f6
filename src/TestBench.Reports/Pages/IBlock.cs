namespace TestBench.Reports.Pages;

/// <summary>Something that a document is made of, such as a paragraph or a table.</summary>
internal interface IBlock
{
    IEnumerable<Slice> Lay(TextMeasure measure);
}
