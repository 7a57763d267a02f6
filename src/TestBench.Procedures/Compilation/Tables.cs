using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Syntax;

namespace TestBench.Procedures.Compilation;

/// <summary>Reads lists and tables, which may be written in place, named, or chosen with <c>if()</c>.</summary>
internal static class Tables
{
    /// <returns>The items, each with the names that it can see.</returns>
    public static IReadOnlyList<WrittenBinding>? List(this Site site, DocumentNode node) => site.Attempt(() =>
    {
        var found = site.Unfold(new WrittenBinding(node, site.Scope));
        if (found.Node == node && node is Scalar single)
        {
            // It names no list, so it must be a value: a misspelt name is not a list of one word.
            site.Compiler(single).Compile(ValueKind.Of(QuantityKind.Current));
        }

        return found.Node is ListNode list
            ? list.Items.Select(item => new WrittenBinding(item, found.Scope)).ToList()
            : [found];
    });

    /// <param name="required">How many of the columns each row must have.</param>
    /// <returns>Two or more rows of equal length, rising in the first column.</returns>
    public static IReadOnlyList<double[]>? Table(
        this Site site, DocumentNode node, int required, params QuantityKind[] columns)
    {
        var examples = columns.Select(kind => DisplayUnits.Example(Dimension.Of(kind)));
        var form = $"write two or more rows such as [{string.Join(", ", examples)}], rising in the first column";
        if (site.List(node) is not { } items)
        {
            return null;
        }

        List<double[]> rows = [];
        foreach (var item in items)
        {
            var written = (item.Node as ListNode)?.Items ?? [];
            var cells = written.OfType<Scalar>().ToList();
            var fits = cells.Count == written.Count && cells.Count >= required && cells.Count <= columns.Length
                && items.Count > 1;
            var inRow = site with { Scope = item.Scope };
            double[] row = fits ? [.. cells.Select((cell, at) => inRow.Fixed(cell, columns[at]) ?? double.NaN)] : [];
            if (!fits || (rows is [.., var last] && (last.Length != row.Length || last[0] >= row[0])))
            {
                site.Diagnostics.Error(item.Node.Place, "this row does not fit the table", form);
                return null;
            }

            rows.Add(row);
        }

        if (rows.Count == 0)
        {
            site.Diagnostics.Error(node.Place, "the table is empty", form);
        }

        return rows.Count == 0 || rows.Any(row => row.Any(double.IsNaN)) ? null : rows;
    }

    /// <summary>Follows names to what they stand for, as long as that is something written.</summary>
    private static WrittenBinding Unfold(this Site site, WrittenBinding written)
    {
        HashSet<(Scalar, Scope)> followed = [];
        while (written.Node is Scalar text)
        {
            if (!followed.Add((text, written.Scope)))
            {
                throw new ExpressionException(text.Place, $"'{text}' is defined by itself", "write a list or a value");
            }

            site.Test.Expressions.Enter(text);
            var compiler = (site with { Scope = written.Scope }).Compiler(text);
            var expression = site.Test.Expressions.Parse(text);
            while (expression is CallExpression { Function: "if", Arguments: [var condition, var yes, var no] }
                && compiler.Require(condition, ValueKind.Truth).Term.Fixed is { } holds and (0 or 1))
            {
                expression = holds == 1 ? yes : no;
            }

            if (expression is not NameExpression name || compiler.Find(name) is not WrittenBinding next)
            {
                break;
            }

            next.OnUse?.Invoke(null);
            written = next;
        }

        return written;
    }
}
