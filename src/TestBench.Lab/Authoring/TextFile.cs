using System.Text;
using TestBench.Core.Diagnostics;

namespace TestBench.Lab.Authoring;

internal static class TextFile
{
    /// <exception cref="InputException">It cannot be written there.</exception>
    public static void Write(string path, string text, FileMode mode)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".");
            using var file = File.Open(path, mode, FileAccess.Write);
            file.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourcePlace(path),
                $"the file cannot be written ({error.Message.TrimEnd('.')})",
                "check the folder and its permissions");
        }
    }
}
