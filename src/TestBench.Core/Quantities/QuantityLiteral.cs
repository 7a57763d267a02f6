namespace TestBench.Core.Quantities;

/// <summary>What the letter C after a number may mean.</summary>
public enum LetterC
{
    None,

    /// <summary>C/3 or ⅓C: always a current.</summary>
    Rate,

    /// <summary>5C or 45C: a current or a temperature, as the place expects.</summary>
    RateOrCelsius,
}

/// <summary>A quantity as it was written, before its place says what a bare C means.</summary>
public readonly record struct QuantityLiteral(Quantity Quantity, LetterC C, string Text)
{
    /// <param name="expected">The dimension that the place expects, if it expects one.</param>
    /// <param name="capacity">The pack's rated capacity in coulombs, if a pack is known.</param>
    /// <exception cref="QuantityException">The meaning of C cannot be told.</exception>
    public Quantity Resolve(Dimension? expected, double? capacity)
    {
        if (C == LetterC.None)
        {
            return Quantity;
        }

        if (C == LetterC.RateOrCelsius && expected?.Is(QuantityKind.Temperature) == true)
        {
            return new Quantity(Quantity.Value, QuantityKind.Temperature);
        }

        if (C == LetterC.RateOrCelsius && expected?.Is(QuantityKind.Current) != true)
        {
            var number = new Quantity(Quantity.Value, QuantityKind.Number);
            throw new QuantityException(
                $"'{Text}' could be a C-rate or a temperature here",
                $"write '{number} °C' for a temperature, '{number} K' for a difference or '{number}C/1' for a current");
        }

        var amperes = Quantity.Value * capacity / 3600
            ?? throw new QuantityException($"'{Text}' is a C-rate, but no capacity is known here", "write it in A");
        return double.IsInfinity(amperes)
            ? throw new QuantityException($"'{Text}' is too large", "check the number and its unit")
            : new Quantity(amperes, QuantityKind.Current);
    }
}
