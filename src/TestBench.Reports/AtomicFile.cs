using TestBench.Core.Diagnostics;

namespace TestBench.Reports;

/// <summary>Writes a file so that a reader finds either the old one or the whole new one.</summary>
public static class AtomicFile
{
    /// <exception cref="InputException">It cannot be written there.</exception>
    public static void Write(string path, byte[] content) => Write(path, stream => stream.Write(content));

    /// <exception cref="InputException">It cannot be written there.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        var draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = File.Create(draft))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourcePlace(path),
                $"the file cannot be written ({error.Message.TrimEnd('.')})",
                "close it if a viewer has it open, and check the folder and the free space");
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
