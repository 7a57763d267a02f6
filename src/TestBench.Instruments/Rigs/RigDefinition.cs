using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Shakers;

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

    /// <summary>The file still names a host that is reserved for documentation.</summary>
    public bool IsExample =>
        Addresses.Any(address => address.Split(':')[0].EndsWith(".example", StringComparison.OrdinalIgnoreCase));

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

    /// <summary>Connects to every instrument and checks its identity. Nothing is switched on or off.</summary>
    /// <exception cref="InputException">Names each instrument that cannot be reached or is the wrong one.</exception>
    public OpenRig Open(RigOptions options)
    {
        var diagnostics = new DiagnosticList();
        var rig = OpenWhatAnswers(options, diagnostics);
        if (diagnostics.HasErrors)
        {
            rig.Dispose();
            throw new InputException(diagnostics);
        }

        return rig;
    }

    /// <summary>Like <see cref="Open"/>, but reports the instruments that fail and goes on with the others.</summary>
    public OpenRig OpenWhatAnswers(RigOptions options, DiagnosticList diagnostics) => new(this, options, diagnostics);

    /// <summary>
    /// Reports a programme for which the shaker's controller has no profile, before a run comes to it.
    /// </summary>
    public void CheckProfile(ShakerProgram program, DiagnosticList diagnostics)
    {
        if (File.Shaker is { } shaker
            && Instruments[shaker].Driver.Kind == DriverKind.VibrationView
            && ProfileFiles.For(program, shaker.Profiles) is null)
        {
            diagnostics.Error(
                shaker.PlaceOf(nameof(shaker.Profiles)),
                $"the shaker has no profile for {program.Describe()}",
                $"prepare one on the controller, and add '{program.Name}/{program.Axis}: FILE' under 'profiles'");
        }
    }
}
