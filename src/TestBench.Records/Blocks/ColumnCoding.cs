namespace TestBench.Records.Blocks;

/// <summary>The first byte of a stored column. Differences are between the floats' bits, so nothing is lost.</summary>
internal enum ColumnCoding : byte
{
    /// <summary>One value.</summary>
    Constant = 0,

    /// <summary>A copy of the column before it.</summary>
    AsPrevious = 1,

    /// <summary>Up to 256 distinct differences, then a zstd frame with one byte for each row that picks one.</summary>
    Palette = 2,

    /// <summary>Four zstd frames, one for each byte of the zigzag differences.</summary>
    Planes = 3,
}
