using TestBench.Bms.Can;
using TestBench.Core.Roles;

namespace TestBench.Bms.Logs;

/// <summary>Reads the lines of one log in order, and remembers what its header says.</summary>
internal interface ILogSyntax
{
    /// <summary>A line of this format, for a message about one that is not.</summary>
    string Example { get; }

    /// <param name="line">Not empty, and with no blanks at its ends.</param>
    /// <param name="bus">The interface or channel that the line names, if it names one.</param>
    TextKind Read(ReadOnlySpan<byte> line, out CanFrame frame, out ReadOnlySpan<byte> bus);
}
