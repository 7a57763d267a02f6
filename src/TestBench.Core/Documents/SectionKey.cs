using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using TestBench.Core.Quantities;

namespace TestBench.Core.Documents;

/// <summary>One key of a <see cref="Section"/>, as its property declares it.</summary>
public sealed class SectionKey
{
    // A type's keys never change, and reading them again for each file took longer than the rest of the reading.
    private static readonly ConcurrentDictionary<Type, IReadOnlyList<SectionKey>> Known = [];

    private SectionKey(PropertyInfo property)
    {
        Property = property;
        Name = KeyNames.Of(property.Name);
        Kind = property.GetCustomAttribute<UnitAttribute>()?.Kind;
        IsRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        IsShorthand = property.IsDefined(typeof(ShorthandAttribute));
        MustBePositive = property.IsDefined(typeof(PositiveAttribute));
        IsCapacity = property.IsDefined(typeof(RatedCapacityAttribute));
    }

    public PropertyInfo Property { get; }

    public string Name { get; }

    public QuantityKind? Kind { get; }

    public Type ValueType => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    public string? Description => Property.GetCustomAttribute<DescriptionAttribute>()?.Description;

    public bool IsRequired { get; }

    public bool IsShorthand { get; }

    public bool MustBePositive { get; }

    internal bool IsCapacity { get; }

    public static IReadOnlyList<SectionKey> Of(Type sectionType) => Known.GetOrAdd(sectionType, Read);

    private static IReadOnlyList<SectionKey> Read(Type sectionType) =>
    [
        .. sectionType.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true })
            .Select(property => new SectionKey(property)),
    ];
}
