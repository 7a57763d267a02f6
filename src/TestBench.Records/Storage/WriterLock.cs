using TestBench.Core.Diagnostics;

namespace TestBench.Records.Storage;

/// <summary>Keeps a second writer off a record. The system lets go of the lock when its process dies.</summary>
internal static class WriterLock
{
    public static bool IsTaken(string path)
    {
        var lockPath = PathOf(path);
        try
        {
            File.Open(lockPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return File.Exists(lockPath);
        }
    }

    public static IDisposable Take(string path)
    {
        var lockPath = PathOf(path);
        try
        {
            return new FileStream(
                lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            throw new InputException(
                new SourcePlace(path), "another run is writing this record", "wait for it to end, or stop it");
        }
    }

    private static string PathOf(string path)
    {
        var target = File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null;
        return (target ?? path) + "-lock";
    }
}
