using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Rigs;

/// <summary>A rig file that was read and checked, with its dialects. Nothing is connected until it is opened.</summary>
public sealed class RigDefinition
{
    private RigDefinition(string name, RigFile file, RigInstruments instruments)
    {
        var summary = new RigSummary(file, instruments);
        (File, Instruments) = (file, instruments);
        (Facts, Roles, Measures) = (summary.Facts(name), summary.Roles, summary.Measures);
    }

    public RigFile File { get; }

    /// <summary>Each instrument's identity is the rig file's description of it.</summary>
    public RigFacts Facts { get; }

    public RigRoles Roles { get; }

    /// <summary>What the meters give between them.</summary>
    public MeterChannels Measures { get; }

    /// <summary>Each host and port or serial port that the rig takes, spelled one way, for locking it.</summary>
    public IEnumerable<string> Addresses =>
        Instruments.All.Select(instrument => instrument.Address?.ToString()).OfType<string>().Distinct();

    internal RigInstruments Instruments { get; }

    /// <returns>The rig, or null after reporting what is wrong.</returns>
    public static RigDefinition? Load(SourceFile source, IFileSource files, DiagnosticList diagnostics)
    {
        var before = diagnostics.ErrorsReported;
        if (DocumentReader.Read<RigFile>(source, diagnostics) is not { } file)
        {
            return null;
        }

        var resolved = file.Instruments.Select(entry =>
            RigInstrument.Resolve(entry.Key, entry.Value, source, files, diagnostics));
        var instruments = new RigInstruments([.. resolved.OfType<RigInstrument>()]);
        new RoleCheck(file, instruments, diagnostics).Run();
        new WiringCheck(file, instruments, diagnostics).Run();
        return diagnostics.ErrorsReported == before ? new RigDefinition(source.Name, file, instruments) : null;
    }
}
