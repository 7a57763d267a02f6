using TestBench.Core.Diagnostics;

namespace TestBench.Bms.Dbc;

/// <summary>A message of a DBC file.</summary>
internal sealed class Message(string name, uint id, bool isExtended, int length, SourcePlace place)
{
    public string Name { get; set; } = name;

    public uint Id { get; } = id;

    public bool IsExtended { get; } = isExtended;

    public int Length { get; } = length;

    public SourcePlace Place { get; } = place;

    public bool IsFd { get; set; } = length > 8;

    /// <summary>Seconds between two frames, if the file says.</summary>
    public double? CycleTime { get; set; }

    public List<Signal> Signals { get; } = [];

    public uint Key => FrameKeys.Of(Id, IsExtended);
}
