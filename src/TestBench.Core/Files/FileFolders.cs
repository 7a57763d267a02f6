namespace TestBench.Core.Files;

/// <summary>Where each kind of file lives, in the tool and in a lab's working folder.</summary>
public static class FileFolders
{
    public static IReadOnlyList<string> Of(FileKind kind) => kind switch
    {
        FileKind.Procedure => ["procedures", "procedures/campaigns", "procedures/bms"],
        FileKind.Standard => ["procedures/standards"],
        FileKind.Rig => ["rigs"],
        FileKind.Pack or FileKind.Dbc => ["rigs/packs"],
        FileKind.Dialect => ["rigs/instruments"],
        FileKind.SimulatedUnit => ["rigs/simulated/units"],
        FileKind.SimulatedCell => ["rigs/simulated/cells"],
        FileKind.Fault => ["rigs/simulated/faults"],
        _ => [],
    };
}
