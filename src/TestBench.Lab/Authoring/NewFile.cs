using System.Text.RegularExpressions;
using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Lab.Files;
using TestBench.Lab.Rigs;

namespace TestBench.Lab.Authoring;

/// <summary>A kind of file that can be started from a template, or from a copy of another.</summary>
/// <param name="Kind">The name of its template and its schema.</param>
public sealed partial record NewFile(string Kind, FileKind FileKind)
{
    public static IReadOnlyList<NewFile> All { get; } =
    [
        new("pack", FileKind.Pack),
        new("rig", FileKind.Rig),
        new("procedure", FileKind.Procedure),
        new("dialect", FileKind.Dialect),
        new("details", FileKind.ReportDetails),
    ];

    /// <summary>The file to copy in place of the template.</summary>
    public string? From { get; init; }

    /// <summary>The DBC from which a pack's signal map is proposed.</summary>
    public string? Dbc { get; init; }

    /// <summary>A pack's cells in series; by default as many as the DBC has room for.</summary>
    public int? Cells { get; init; }

    /// <summary>The chemistry that a pack's example voltages suit; by default NMC.</summary>
    public Chemistry? Chemistry { get; init; }

    private string Folder => FileFolders.Of(FileKind) is [var usual, ..] ? usual + "/" : "";

    /// <summary>Writes the file, and its schema if that is missing. Nothing that exists is overwritten.</summary>
    /// <returns>Its path from the working folder.</returns>
    /// <exception cref="InputException">The name is unfit or taken, or a file cannot be read or written.</exception>
    public string Write(string name, FileCatalog files, DiagnosticList diagnostics)
    {
        name = YamlEnding().Replace(name.Trim(), "");
        RefuseUnfit(name, files);
        var text = From is null ? FromTemplate(name, files, diagnostics) : Copy(Require(FileKind, From, files));
        var path = $"{Folder}{name}.yaml";
        TextFile.Write(Path.Combine(files.WorkingFolder, path), text, FileMode.CreateNew);

        var schemas = Path.Combine(files.WorkingFolder, FileSchema.Folder);
        var pointedTo = Pointer().Match(text).Groups["name"].Value;
        if (!File.Exists(Path.Combine(schemas, pointedTo)))
        {
            FileSchema.All.FirstOrDefault(schema => schema.FileName == pointedTo)?.WriteInto(schemas);
        }

        return path;
    }

    private void RefuseUnfit(string name, FileCatalog files)
    {
        var place = new SourcePlace($"new {Kind}");
        if (!FitName().IsMatch(name))
        {
            throw new InputException(
                place, $"'{name}' cannot name a file", $"write letters, digits and hyphens, such as my-{Kind}");
        }

        // A template that hid a built-in file would silently take its place in every run.
        if (files.Find(FileKind, name) is { } taken)
        {
            throw new InputException(place, $"'{name}' is already the name of {taken.Path}", "choose another name");
        }

        if (FileKind == FileKind.Rig && SimulatedRigs.Has(name))
        {
            throw new InputException(place, $"'{name}' is the name of the simulated bench", "choose another name");
        }

        var describesPack = Dbc is not null || Cells is not null || Chemistry is not null;
        if (describesPack && (FileKind != FileKind.Pack || From is not null))
        {
            throw new InputException(
                place, "--dbc, --cells and --chemistry go only with a new pack, not a copy", "leave them out");
        }

        if (Cells is < 1 or > PackTemplate.MostCells)
        {
            throw new InputException(place, $"no pack has {Cells} cells", $"write from 1 to {PackTemplate.MostCells}");
        }
    }

    private string FromTemplate(string name, FileCatalog files, DiagnosticList diagnostics)
    {
        using var resource = typeof(NewFile).Assembly.GetManifestResourceStream($"templates/{Kind}.yaml");
        using var reader = new StreamReader(resource ?? throw new InvalidOperationException($"No template: {Kind}."));
        var text = reader.ReadToEnd().Replace("<name>", name, StringComparison.Ordinal);
        return FileKind == FileKind.Pack
            ? PackTemplate.Fill(text, ProposeMap(files, diagnostics), Cells, Chemistry ?? default)
            : text;
    }

    private SignalMapProposal? ProposeMap(FileCatalog files, DiagnosticList diagnostics)
    {
        if (Dbc is null)
        {
            return null;
        }

        var dbc = Require(FileKind.Dbc, Dbc, files);
        return SignalMapProposal.From(dbc, PathFromFolder(dbc, files.WorkingFolder), diagnostics, Cells)
            ?? throw new InputException(diagnostics);
    }

    private string PathFromFolder(SourceFile file, string workingFolder) =>
        FileCatalog.IsBuiltIn(file)
            ? Path.GetFileName(file.Path)
            : Path.GetRelativePath(Path.Combine(workingFolder, Folder), Path.Combine(workingFolder, file.Path))
                .Replace('\\', '/');

    private string Copy(SourceFile original)
    {
        var up = string.Concat(Enumerable.Repeat("../", Folder.Count(letter => letter == '/')));
        return Pointer().Replace(original.ReadText(), $"${{lead}}{up}{FileSchema.Folder}/${{name}}");
    }

    private SourceFile Require(FileKind kind, string name, FileCatalog files) =>
        files.Require(kind, name, $"new {Kind}");

    // Windows keeps CON, NUL, COM1 and the like for devices.
    [GeneratedRegex(@"\A(?!(?i:con|prn|aux|nul|com\d|lpt\d)(\.|\z))[\p{L}0-9][\p{L}0-9._-]{0,63}\z")]
    private static partial Regex FitName();

    [GeneratedRegex(@"\.[Yy][Aa]?[Mm][Ll]\z")]
    private static partial Regex YamlEnding();

    [GeneratedRegex(@"\A(?<lead># yaml-language-server: \$schema=)\S*/(?<name>[\w-]+\.json)")]
    private static partial Regex Pointer();
}
