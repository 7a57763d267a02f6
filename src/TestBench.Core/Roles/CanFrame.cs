using System.Runtime.CompilerServices;

namespace TestBench.Core.Roles;

/// <summary>One CAN data frame, classic or FD. It holds its bytes inline, so a busy bus allocates nothing.</summary>
public readonly struct CanFrame
{
    public const int MaxLength = 64;

    private readonly Payload payload;
    private readonly byte length;

    public CanFrame(TimeSpan time, uint id, bool isExtended, ReadOnlySpan<byte> data, bool isFd = false)
    {
        Time = time;
        Id = id;
        IsExtended = isExtended;
        IsFd = isFd || data.Length > 8;
        data.CopyTo(payload);
        length = (byte)data.Length;
    }

    public TimeSpan Time { get; init; }

    public uint Id { get; }

    public bool IsExtended { get; }

    public bool IsFd { get; }

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public ReadOnlySpan<byte> Data => ((ReadOnlySpan<byte>)payload)[..length];

    [InlineArray(MaxLength)]
    private struct Payload
    {
        private byte first;
    }
}
