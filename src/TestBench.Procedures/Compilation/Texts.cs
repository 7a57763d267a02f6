using System.Text.RegularExpressions;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Syntax;

namespace TestBench.Procedures.Compilation;

/// <summary>Puts values in the place of <c>{NAME}</c>. Braces around anything else stay as they are.</summary>
internal static partial class Texts
{
    public static LocalText Text(this Site site, LocalText text, SourcePlace place) =>
        $"{text.En}{text.Id}".Contains('{', StringComparison.Ordinal)
            ? LocalText.Compose(language => Placeholder().Replace(
                text.In(language), match => Show(site, match.Groups[1].Value, place)?.In(language) ?? match.Value))
            : text;

    /// <summary>An expression as it was written, with each name of a fixed quantity replaced by its value.</summary>
    public static string Resolved(this Site site, Scalar source) => NameInExpression().Replace(source.Text, match =>
    {
        var (context, compiler) = (site.Test.Expressions, site.Compiler(source));
        var name = new NameExpression(0, match.Value.ToLowerInvariant().Split('.'));
        context.BeginExpression();
        var value = compiler.Find(name) is null ? null : context.Probe(() => compiler.Compile(name, null));
        return value is { Type.IsQuantity: true, Term.Fixed: not (null or double.NaN) } ? value.Show().En : match.Value;
    });

    private static LocalText? Show(Site site, string written, SourcePlace place)
    {
        var source = new Scalar(written, place);
        var name = new NameExpression(0, written.ToLowerInvariant().Split('.'));
        var binding = site.Compiler(source).Find(name);
        if (binding is null)
        {
            WarnOfSlip(site, name, place);
            return null;
        }

        if (binding is WrittenBinding start && Words(site, start) is { } words)
        {
            return words;
        }

        var value = site.Attempt(() => site.Compiler(source).Compile(ValueKind.Of(QuantityKind.Current)));
        return value?.Term.Fixed is null ? new LocalText(written) : value.Show();
    }

    private static void WarnOfSlip(Site site, NameExpression name, SourcePlace place)
    {
        var owner = name with { Parts = [.. name.Parts.SkipLast(1)] };
        var known = owner.Parts.Count == 0
            ? site.Scope.Names
            : site.Compiler(new Scalar(name.Text, place)).Find(owner)?.MemberNames ?? [];
        if (Suggestion.Closest(name.Parts[^1], known) is { } meant)
        {
            site.Diagnostics.Warning(place, $"{{{name.Text}}} is printed as it stands", $"did you mean '{meant}'?");
        }
    }

    // A text in two languages, words that name nothing, and 45C, which has two meanings, are shown as written.
    private static LocalText? Words(Site site, WrittenBinding written)
    {
        for (var depth = 0; depth < InputLimits.UseDepth && written.Node is Scalar text; depth++)
        {
            var name = new NameExpression(0, text.Text.ToLowerInvariant().Split('.', InputLimits.ExpressionNesting));
            switch ((site with { Scope = written.Scope }).Compiler(text).Find(name))
            {
                case WrittenBinding next:
                    written = next;
                    break;
                case null when PlainWords().IsMatch(text.Text) || BareC().IsMatch(text.Text):
                    return new LocalText(text.Text);
                default:
                    return null;
            }
        }

        return written.Node is MapNode map && map["en"] is Scalar english
            ? new LocalText(english.Text, (map["id"] as Scalar)?.Text)
            : null;
    }

    [GeneratedRegex(@"\{([A-Za-z_][\w.]{0,200})\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"(?<![\w.°]|\d )[A-Za-z_][\w.]{0,200}(?![\w.(])")]
    private static partial Regex NameInExpression();

    [GeneratedRegex(@"^[-+]?\p{L}(?:[\p{L}\d' ]|(?<! )-)*$")]
    private static partial Regex PlainWords();

    [GeneratedRegex(@"^[-−+]?[\d.,]+\s?[Cc]$")]
    private static partial Regex BareC();
}
