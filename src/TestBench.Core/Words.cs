using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using TestBench.Core.Quantities;

namespace TestBench.Core;

/// <summary>An interpolated sentence in one language, in which texts and quantities follow that language.</summary>
[InterpolatedStringHandler]
public readonly struct Words
{
    private readonly List<object?> parts;

    public Words(int literalLength, int formattedCount) => parts = new(Math.Min(literalLength, 1) + 2 * formattedCount);

    /// <summary>One sentence, in English and in Indonesian.</summary>
    public static LocalText Say(Words english, Words indonesian) =>
        new(english.In(Language.English), indonesian.In(Language.Indonesian));

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted<T>(T value) => parts.Add(value);

    private string In(Language language)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            text.Append(part switch
            {
                LocalText local => local.In(language),
                Quantity quantity => quantity.ToString(language),
                TimeSpan time => new Quantity(time.TotalSeconds, QuantityKind.Time).ToString(language),
                _ => Convert.ToString(part, CultureInfo.InvariantCulture),
            });
        }

        return text.ToString();
    }
}
