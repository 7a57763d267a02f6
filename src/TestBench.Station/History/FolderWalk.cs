namespace TestBench.Station.History;

/// <summary>
/// Finds files in the report folder. It follows no link, so nothing outside the folder is ever served.
/// </summary>
internal static class FolderWalk
{
    private static readonly EnumerationOptions Plain = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 3,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
    };

    /// <returns>Paths from the folder, with forward slashes.</returns>
    public static List<string> Find(string folder, string extension) => Directory.Exists(folder)
        ? [.. Directory.EnumerateFiles(folder, "*" + extension, Plain).Select(file => Relative(folder, file))]
        : [];

    public static string Relative(string folder, string file) =>
        Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/');
}
