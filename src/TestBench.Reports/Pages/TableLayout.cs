using System.Globalization;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>Cuts a table into lines, so that even a row taller than a page is shown whole.</summary>
internal sealed class TableLayout(IReadOnlyList<Column> columns, TextMeasure measure)
{
    private const double SidePadding = 4;
    private const double RowPadding = 2;
    private const int LinesNeverAlone = 3;

    private readonly double pointsPerShare = Sheet.TextWidth / columns.Sum(column => column.Share);

    public IEnumerable<Slice> Lay(IEnumerable<Row> rows)
    {
        var titles = new Row([.. columns.Select(column => new Cell(column.Title, Tone.Accent, IsBold: true))]);
        List<Slice> head = columns.Any(column => column.Title.Length > 0)
            ? [.. Lay(titles with { Tone = Tone.Accent })]
            : [new Slice(0.4, (canvas, top) => canvas.Rule(top + 0.4))];
        var body = rows.SelectMany(Lay).ToList();
        var isShort = body.Sum(slice => slice.Height) < Sheet.Height / 6;
        bool Keeps(Slice slice, int index) =>
            slice.KeepsWithNext || isShort || index < LinesNeverAlone - 1 || index >= body.Count - LinesNeverAlone;

        return
        [
            .. head.Select(slice => slice with { KeepsWithNext = true }),
            .. body.Select((slice, index) => slice with { Repeats = head, KeepsWithNext = Keeps(slice, index) }),
            new Slice(7),
        ];
    }

    private IEnumerable<Slice> Lay(Row row)
    {
        var lines = CellLines(row).Concat(NoteLines(row)).ToList();
        return lines.Select((line, index) =>
        {
            var isLast = index == lines.Count - 1;
            var above = index == 0 ? RowPadding : 0;
            var height = above + line.Height + (isLast ? RowPadding + 0.4 : 0);
            return new Slice(height, (canvas, top) =>
            {
                if (row.Tone is { } tone)
                {
                    canvas.Fill(Palette.Wash(tone), Sheet.Left, top, Sheet.TextWidth, height + (isLast ? 0 : 1));
                }

                line.Draw?.Invoke(canvas, top + above);
                if (isLast)
                {
                    canvas.Rule(top + height);
                }
            })
            {
                KeepsWithNext = Slice.Keeps(index, lines.Count),
            };
        });
    }

    private IEnumerable<Slice> CellLines(Row row)
    {
        var texts = row.Cells.Select((cell, column) => measure.Lines(cell.Text, cell.Style, WidthOf(column))).ToList();
        return Enumerable.Range(0, texts.Max(lines => lines.Count)).Select(line =>
            new Slice(TextStyle.Cell.LineHeight, (canvas, top) =>
            {
                for (var column = 0; column < texts.Count; column++)
                {
                    if (line < texts[column].Count)
                    {
                        Draw(canvas, row.Cells[column], texts[column][line], column, top);
                    }
                }
            }));
    }

    private IEnumerable<Slice> NoteLines(Row row) => string.IsNullOrWhiteSpace(row.Note)
        ? []
        : new Paragraph(row.Note, TextStyle.Small with { Tone = row.Tone ?? Tone.Muted })
            .LayBetween(Sheet.Left + 3 * SidePadding, Sheet.Right - SidePadding, measure);

    private void Draw(PageCanvas canvas, Cell cell, string line, int column, double top)
    {
        var left = Sheet.Left + columns.Take(column).Sum(before => before.Share) * pointsPerShare + Indent(column);
        if (cell.PageOf is { } heading)
        {
            line = canvas.PageOf(heading).ToString(CultureInfo.InvariantCulture);
            canvas.Link(heading, left, top, WidthOf(column), cell.Style.LineHeight);
        }

        var indent = columns[column].IsNumeric ? WidthOf(column) - measure.Width(line, cell.Style) : 0;
        canvas.Text(line, cell.Style, left + indent, top);
    }

    private double WidthOf(int column) => columns[column].Share * pointsPerShare - Indent(column) - SidePadding;

    // Text that follows a column set to the right would run into it.
    private double Indent(int column) =>
        column > 0 && columns[column - 1].IsNumeric && !columns[column].IsNumeric ? 3 * SidePadding : SidePadding;
}
