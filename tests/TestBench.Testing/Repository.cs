namespace TestBench.Testing;

/// <summary>Where the project's own files and the shared data are.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Path(string relative) => System.IO.Path.GetFullPath(relative, Root);

    /// <summary>A file in ../shared/data. A test that reads one is marked with <see cref="Need.SharedData"/>.</summary>
    public static string SharedData(string relative = "") => Path(System.IO.Path.Combine("../shared/data", relative));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(System.IO.Path.Combine(folder.FullName, "TestBench.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests run outside the repository.");
    }
}
