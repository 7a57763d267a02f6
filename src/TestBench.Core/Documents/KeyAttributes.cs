using TestBench.Core.Quantities;

namespace TestBench.Core.Documents;

/// <summary>The <c>double</c> (or each one of a list or map) is written with a unit and held in SI units.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class UnitAttribute(QuantityKind kind) : Attribute
{
    public QuantityKind Kind { get; } = kind;
}

/// <summary>The number must be above zero.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class PositiveAttribute : Attribute;

/// <summary>A single value or list written in place of the whole section is the value of this key.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ShorthandAttribute : Attribute;

/// <summary>This key gives the capacity by which C-rates in the rest of the file become currents.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class RatedCapacityAttribute : Attribute;
