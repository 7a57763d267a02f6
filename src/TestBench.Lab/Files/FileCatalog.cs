using System.Reflection;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;

namespace TestBench.Lab.Files;

/// <summary>
/// Finds a file by path or name: beside the file that names it, then in the working folder and its procedures/ and
/// rigs/ folders, then among those built into the tool.
/// </summary>
public sealed class FileCatalog(string workingFolder) : IFileSource
{
    /// <summary>Starts the path of a file that is built into the tool.</summary>
    public const string BuiltInPrefix = "built-in:";

    private static readonly Assembly Tool = typeof(FileCatalog).Assembly;

    private static readonly Dictionary<string, string> BuiltIn =
        Tool.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public string WorkingFolder { get; } = Path.GetFullPath(workingFolder);

    public static bool IsBuiltIn(SourceFile file) => file.Path.StartsWith(BuiltInPrefix, StringComparison.Ordinal);

    public SourceFile? Find(FileKind kind, string name, SourceFile? from = null)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Contains('\0', StringComparison.Ordinal))
        {
            return null;
        }

        name = name.Trim().Replace('\\', '/');
        string[] spellings = Path.HasExtension(name) && Extensions(kind).Any(HasEnding)
            ? [name]
            : [.. Extensions(kind).Select(extension => name + extension), name];
        var onDisk = FoldersOnDisk(kind, from)
            .SelectMany(folder => spellings.Select(spelling => Path.GetFullPath(spelling, folder)))
            .FirstOrDefault(path => File.Exists(path) && !IsSameFile(path, from, kind));
        if (onDisk is not null)
        {
            return Read(onDisk, kind);
        }

        return FoldersBuiltIn(kind, from)
            .SelectMany(folder => spellings.Select(spelling => $"{folder}/{spelling}"))
            .Where(BuiltIn.ContainsKey)
            .Select(ReadBuiltIn)
            .FirstOrDefault();

        bool HasEnding(string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
    }

    public IReadOnlyList<string> Names(FileKind kind)
    {
        var folders = FileFolders.Of(kind);
        var shipped = BuiltIn.Keys.Where(path => folders.Contains(FolderOf(path)));
        var local = folders.Select(folder => Path.Combine(WorkingFolder, folder))
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder));
        return
        [
            .. shipped.Concat(local)
                .Where(path => Extensions(kind).Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
                .Select(path => Path.GetFileNameWithoutExtension(path))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>The built-in file that a name would find if no folder had one.</summary>
    internal static SourceFile? BuiltInLike(FileKind kind, string name) => FileFolders.Of(kind)
        .Select(folder => $"{folder}/{name}.yaml")
        .Where(BuiltIn.ContainsKey)
        .Select(ReadBuiltIn)
        .FirstOrDefault();

    private static string[] Extensions(FileKind kind) => kind switch
    {
        FileKind.Dbc => [".dbc"],
        _ => [".yaml", ".yml"],
    };

    private static string FolderOf(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    private static IEnumerable<string> FoldersBuiltIn(FileKind kind, SourceFile? from) =>
        from is not null && IsBuiltIn(from) && kind is FileKind.Procedure or FileKind.Dbc
            ? FileFolders.Of(kind).Prepend(FolderOf(from.Path[BuiltInPrefix.Length..]))
            : FileFolders.Of(kind);

    private IEnumerable<string> FoldersOnDisk(FileKind kind, SourceFile? from)
    {
        var usual = FileFolders.Of(kind).Select(folder => Path.Combine(WorkingFolder, folder));
        if (kind == FileKind.SimulatedUnit)
        {
            // A unit is named as its pack, so a bare name in the working folder would find the pack file itself.
            return usual;
        }

        if (from is not null && IsBuiltIn(from))
        {
            // A stray file in the working folder must not become a part of a standard's test.
            return usual;
        }

        usual = usual.Prepend(WorkingFolder);
        return from is null ? usual : usual.Prepend(Path.GetDirectoryName(FullPath(from)) ?? WorkingFolder);
    }

    // A rig "charger.yaml" may name the dialect "charger". A procedure that names itself is a cycle, reported later.
    private bool IsSameFile(string path, SourceFile? from, FileKind kind) =>
        kind != FileKind.Procedure && from is not null && !IsBuiltIn(from) && path == FullPath(from);

    private string FullPath(SourceFile file) => Path.GetFullPath(file.Path, WorkingFolder);

    private SourceFile Read(string path, FileKind kind)
    {
        var relative = Path.GetRelativePath(WorkingFolder, path);
        var shown = relative.StartsWith("..", StringComparison.Ordinal) ? path : relative.Replace('\\', '/');
        var limit = kind == FileKind.Dbc ? InputLimits.DbcBytes : InputLimits.YamlBytes;
        try
        {
            return new FileInfo(path).Length <= limit
                ? new SourceFile(shown, File.ReadAllBytes(path))
                : throw new InputException(
                    new SourcePlace(shown),
                    $"the file is larger than {limit >> 20} MiB",
                    "check that it is the right file");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourcePlace(shown), $"the file cannot be read ({error.Message})", "check its permissions");
        }
    }

    private static SourceFile ReadBuiltIn(string path)
    {
        using var content = new MemoryStream();
        using var resource = Tool.GetManifestResourceStream(BuiltIn[path]);
        resource?.CopyTo(content);
        return new SourceFile(BuiltInPrefix + path, content.ToArray());
    }
}
