using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using TestBench.Core.Quantities;

namespace TestBench.Core.Documents;

/// <summary>One key of a <see cref="Section"/>, as its property declares it.</summary>
public sealed class SectionKey
{
    private SectionKey(PropertyInfo property)
    {
        Property = property;
        Name = KeyNames.Of(property.Name);
        Kind = property.GetCustomAttribute<UnitAttribute>()?.Kind;
    }

    public PropertyInfo Property { get; }

    public string Name { get; }

    public QuantityKind? Kind { get; }

    public Type ValueType => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    public string? Description => Property.GetCustomAttribute<DescriptionAttribute>()?.Description;

    public bool IsRequired => Property.IsDefined(typeof(RequiredMemberAttribute));

    public bool IsShorthand => Property.IsDefined(typeof(ShorthandAttribute));

    public bool MustBePositive => Property.IsDefined(typeof(PositiveAttribute));

    public static IReadOnlyList<SectionKey> Of(Type sectionType) =>
    [
        .. sectionType.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true })
            .Select(property => new SectionKey(property)),
    ];
}
