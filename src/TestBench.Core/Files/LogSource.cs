using System.IO.Compression;

namespace TestBench.Core.Files;

/// <summary>A log on disk, gzipped or not, which a logger or a spreadsheet may still have open.</summary>
public sealed class LogSource
{
    private readonly string path;

    public LogSource(string path)
    {
        this.path = path;

        // Until this is set, the head is that of the file as it lies on disk.
        IsPacked = Head(2) is [0x1F, 0x8B];
    }

    public bool IsPacked { get; }

    /// <summary>The first bytes of its content; fewer if it is shorter.</summary>
    public byte[] Head(int length)
    {
        using var stream = Open();
        var head = new byte[length];
        return head[..stream.ReadAtLeast(head, length, throwOnEndOfStream: false)];
    }

    /// <summary>Its content, with no buffer of its own.</summary>
    public Stream Open()
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        return IsPacked ? new GZipStream(file, CompressionMode.Decompress) : file;
    }
}
