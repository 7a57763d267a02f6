using System.Text.RegularExpressions;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Syntax;

namespace TestBench.Procedures.Compilation;

/// <summary>Puts values in the place of <c>{NAME}</c>. Braces around anything that is no known name stay as they are.</summary>
internal static partial class Texts
{
    public static LocalText Text(this Site site, LocalText text, SourcePlace place) =>
        text.En.Contains('{', StringComparison.Ordinal)
            ? LocalText.Compose(language => Placeholder().Replace(
                text.In(language), match => Show(site, match.Groups[1].Value, place)?.In(language) ?? match.Value))
            : text;

    /// <summary>An expression as it was written, with its value in the place of each name of a fixed quantity.</summary>
    public static string Resolved(this Site site, Scalar source) => NameInExpression().Replace(source.Text, match =>
    {
        try
        {
            site.Test.Expressions.Size = default;
            var compiler = site.Compiler(source);
            var name = new NameExpression(0, match.Value.ToLowerInvariant().Split('.'));
            return compiler.Find(name) is not null && compiler.Compile(name, null) is { Type.IsQuantity: true, Term.Fixed: not (null or double.NaN) } value
                ? value.Show().En
                : match.Value;
        }
        catch (ExpressionException)
        {
            return match.Value;
        }
    });

    private static LocalText? Show(Site site, string written, SourcePlace place)
    {
        var source = new Scalar(written, place);
        var name = new NameExpression(0, written.ToLowerInvariant().Split('.'));
        var binding = site.Compiler(source).Find(name);
        if (binding is null)
        {
            return null;
        }

        if (binding is WrittenBinding start && Words(site, start) is { } words)
        {
            return words;
        }

        var value = site.Attempt(() => site.Compiler(source).Compile(ValueKind.Of(QuantityKind.Current)));
        return value?.Term.Fixed is null ? new LocalText(written) : value.Show();
    }

    // A value that is a text in two languages, or words that name nothing, is shown as it was written.
    private static LocalText? Words(Site site, WrittenBinding written)
    {
        for (var depth = 0; depth < Core.Files.InputLimits.UseDepth && written.Node is Scalar text; depth++)
        {
            var name = new NameExpression(0, text.Text.ToLowerInvariant().Split('.'));
            switch ((site with { Scope = written.Scope }).Compiler(text).Find(name))
            {
                case WrittenBinding next:
                    written = next;
                    break;
                case null when PlainWords().IsMatch(text.Text):
                    return new LocalText(text.Text);
                default:
                    return null;
            }
        }

        return written.Node is MapNode map && map["en"] is Scalar english
            ? new LocalText(english.Text, (map["id"] as Scalar)?.Text)
            : null;
    }

    [GeneratedRegex(@"\{([A-Za-z_][\w.]*)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"(?<![\w.°]|\d )[A-Za-z_][\w.]*(?![\w.(])")]
    private static partial Regex NameInExpression();

    [GeneratedRegex(@"^[-+]?\p{L}(?:[\p{L}\d' ]|(?<! )-)*$")]
    private static partial Regex PlainWords();
}
