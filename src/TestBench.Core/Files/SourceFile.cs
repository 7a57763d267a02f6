using System.Text;
using TestBench.Core.Diagnostics;

namespace TestBench.Core.Files;

/// <summary>An input file, byte for byte as it was read.</summary>
/// <param name="Path">The path that messages show.</param>
public sealed record SourceFile(string Path, byte[] Content)
{
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path.Replace('\\', '/'));

    public SourcePlace Place => new(Path);

    public static SourceFile FromText(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));

    public string ReadText() => TextDecoding.Decode(Content);
}
