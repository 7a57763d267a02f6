using TestBench.Core.Files;

namespace TestBench.Testing;

/// <summary>Files given as text by a test, in front of those that ship in procedures/ and rigs/.</summary>
public sealed class TestFiles : IFileSource
{
    private readonly Dictionary<(FileKind, string), SourceFile> given = [];

    public TestFiles With(FileKind kind, string name, string text)
    {
        given[(kind, name)] = SourceFile.FromText(Path.HasExtension(name) ? name : name + Extension(kind), text);
        return this;
    }

    public SourceFile? Find(FileKind kind, string name, SourceFile? from = null) =>
        given.GetValueOrDefault((kind, name))
        ?? Folders(kind).SelectMany(folder => new[] { $"{folder}/{name}{Extension(kind)}", $"{folder}/{name}" })
            .Append(name)
            .Where(path => File.Exists(Repository.Path(path)))
            .Select(path => new SourceFile(path, File.ReadAllBytes(Repository.Path(path))))
            .FirstOrDefault();

    public IReadOnlyList<string> Names(FileKind kind) =>
    [
        .. Folders(kind).Select(Repository.Path).Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*" + Extension(kind)))
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Order(StringComparer.Ordinal),
    ];

    private static string Extension(FileKind kind) => kind == FileKind.Dbc ? ".dbc" : ".yaml";

    private static IReadOnlyList<string> Folders(FileKind kind) => FileFolders.Of(kind);
}
