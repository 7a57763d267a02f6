using TestBench.Core.Diagnostics;

namespace TestBench.Records.Storage;

/// <summary>Keeps a second writer off a record. The system lets go of the lock when its process dies.</summary>
internal static class WriterLock
{
    public static IDisposable Take(string path)
    {
        var target = File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null;
        var lockPath = (target ?? path) + "-lock";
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
}
