using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>The lines that a BMS prints. No call blocks, and none throws because the port is lost.</summary>
public interface ILineSource : IInstrument
{
    /// <summary>
    /// That the port is lost or dropped bytes; null while it is sound. Asked after the last line is read.
    /// </summary>
    string? Fault { get; }

    /// <summary>The next whole line, with or without its line end. It holds until the next call.</summary>
    /// <param name="time">When it arrived, on the bench's clock.</param>
    bool TryReadLine(out ReadOnlySpan<byte> line, out TimeSpan time);
}
