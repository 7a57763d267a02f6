using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Bms.Mapping;

/// <summary>Something in a frame or a line that holds a raw number.</summary>
internal abstract class Field
{
    public abstract string Name { get; }

    public virtual string Unit => "";

    public virtual double Factor => 1;

    public virtual double Offset => 0;

    public virtual int BitCount => 53;

    /// <summary>The raw number that a pack file means by a value, or null after reporting that there is none.</summary>
    public abstract double? RawOf(Scalar written, DiagnosticList diagnostics);

    /// <summary>Whether every frame or line that holds <paramref name="value"/> holds this field too.</summary>
    public virtual bool ComesWith(Field value) => true;
}

/// <summary>The fields that a pack file may name. Each call gives null after reporting what is wrong.</summary>
internal interface IFieldCatalog
{
    /// <param name="near">A field whose message is searched first.</param>
    Field? Find(Scalar name, Field? near = null);

    /// <summary>The field in just those frames in which another signal has a given value.</summary>
    Field? Indexed(Field field, Scalar index, Scalar value);
}

/// <summary>What a field held: its number, and its bits, which a double cannot hold beyond 53.</summary>
internal readonly record struct RawValue(double Number, ulong Bits);
