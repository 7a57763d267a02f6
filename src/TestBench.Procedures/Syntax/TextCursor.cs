using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Procedures.Syntax;

/// <summary>Takes the words, signs and quantities of an expression, and rests on the start of the next.</summary>
internal sealed class TextCursor
{
    private static readonly (string Typeset, string Typed)[] Signs =
        [("≤", "<="), ("≥", ">="), ("≠", "!="), ("×", "*"), ("·", "*")];

    private readonly Scalar source;

    public TextCursor(Scalar source)
    {
        this.source = source;
        Text = QuantityReader.Normalise(source.Text).TrimEnd();
        MoveTo(0);
    }

    public string Text { get; }

    public int Position { get; private set; }

    /// <summary>The last thing taken was a number with no unit.</summary>
    public bool FollowsNumber { get; private set; }

    public bool IsAtEnd => Position >= Text.Length;

    public ReadOnlySpan<char> Rest => Text.AsSpan(Position);

    public bool Take(string token)
    {
        var typeset = Array.Find(Signs, sign => sign.Typed == token && Rest.StartsWith(sign.Typeset));
        var length = typeset.Typeset?.Length ?? token.Length;
        var matches = typeset.Typeset is not null || Rest.StartsWith(token, StringComparison.OrdinalIgnoreCase);
        if (!matches || (char.IsLetter(token[0]) && IsNamePart(Position + length)))
        {
            return false;
        }

        MoveTo(Position + length);
        return true;
    }

    public string? TakeName()
    {
        if (IsAtEnd || !(char.IsLetter(Text[Position]) || Text[Position] == '_'))
        {
            return null;
        }

        var end = Position;
        while (IsNamePart(end) || (end < Text.Length && Text[end] == '.' && IsNamePart(end + 1)))
        {
            end++;
        }

        var name = Text[Position..end].ToLowerInvariant();
        MoveTo(end);
        return name;
    }

    public QuantityLiteral? TakeQuantity()
    {
        var end = Position;
        try
        {
            if (IsAtEnd || !QuantityReader.TryRead(Text, ref end, out var literal))
            {
                return null;
            }

            MoveTo(end);
            FollowsNumber = literal is { C: LetterC.None } && literal.Quantity.Dimension == default;
            return literal;
        }
        catch (QuantityException error)
        {
            throw Error(error.Problem, error.Mend);
        }
    }

    /// <summary>The "/A" of "8.75 K/A", as one such unit.</summary>
    public QuantityLiteral? TakeDividingUnit()
    {
        if (IsAtEnd || Text[Position] != '/' || Text[Position - 1] == ' ')
        {
            return null;
        }

        var word = string.Concat(Text.Skip(Position + 1).TakeWhile(letter => char.IsLetter(letter) || letter == '_'));
        var end = 0;
        if (word == "" || !QuantityReader.TryRead($"1 {word}", ref end, out var unit) || end != word.Length + 2)
        {
            return null;
        }

        MoveTo(Position + 1 + word.Length);
        return unit;
    }

    public ExpressionException Error(string problem, string mend) => ErrorAt(Position, problem, mend);

    public ExpressionException ErrorAt(int at, string problem, string mend) => new(source.PlaceAt(at), problem, mend);

    private bool IsNamePart(int index) =>
        index < Text.Length && (char.IsLetterOrDigit(Text[index]) || Text[index] == '_');

    private void MoveTo(int position)
    {
        while (position < Text.Length && char.IsWhiteSpace(Text[position]))
        {
            position++;
        }

        (Position, FollowsNumber) = (position, false);
    }
}
