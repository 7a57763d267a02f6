using TestBench.Core.Diagnostics;

namespace TestBench.Core.Files;

/// <summary>The kinds of file that are looked up by name, each under its own folder.</summary>
public enum FileKind
{
    /// <summary>procedures/, procedures/bms/ and procedures/campaigns/; parts are named "parts/NAME".</summary>
    Procedure,

    /// <summary>procedures/standards/</summary>
    Standard,

    /// <summary>rigs/</summary>
    Rig,

    /// <summary>rigs/packs/</summary>
    Pack,

    /// <summary>rigs/packs/, with the extension .dbc</summary>
    Dbc,

    /// <summary>rigs/instruments/</summary>
    Dialect,

    /// <summary>rigs/simulated/units/: how a specimen behaves, named as its pack.</summary>
    SimulatedUnit,

    /// <summary>rigs/simulated/cells/</summary>
    SimulatedCell,

    /// <summary>rigs/simulated/faults/</summary>
    Fault,

    /// <summary>Lab and customer details for a dossier.</summary>
    ReportDetails,
}

/// <summary>Finds input files by path or name: on disk for a run, inside the record for a later judgement.</summary>
public interface IFileSource
{
    /// <param name="from">The file that names it, if any; its folder is searched first.</param>
    SourceFile? Find(FileKind kind, string name, SourceFile? from = null);

    IReadOnlyList<string> Names(FileKind kind);
}

public static class FileSourceExtensions
{
    /// <summary>Finds a file, or reports at <paramref name="place"/> that there is none.</summary>
    public static SourceFile? Require(
        this IFileSource files,
        FileKind kind,
        string name,
        SourceFile? from,
        SourcePlace place,
        DiagnosticList diagnostics)
    {
        var file = files.Find(kind, name, from);
        if (file is null)
        {
            var known = files.Names(kind);
            var what = Documents.KeyNames.Of(kind.ToString()).Replace('_', ' ');
            diagnostics.Error(
                place,
                $"there is no {what} file '{name}'",
                known.Count == 0 ? "give the path of a file that exists" : Suggestion.For(name, known));
        }

        return file;
    }

    /// <summary>Finds a file that the user names, for work that cannot begin without it.</summary>
    /// <param name="option">Where it was named, such as "--pack".</param>
    /// <exception cref="InputException">There is none.</exception>
    public static SourceFile Require(this IFileSource files, FileKind kind, string name, string option)
    {
        var diagnostics = new DiagnosticList();
        return files.Require(kind, name, null, new SourcePlace(option), diagnostics)
            ?? throw new InputException(diagnostics);
    }
}
