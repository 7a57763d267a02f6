using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace TestBench.Records.Storage;

/// <summary>The SHA-256 rules of a record. They are part of the format, so they never change.</summary>
internal sealed class Chain : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    /// <summary>The link before the first entry.</summary>
    public static byte[] Start => new byte[SHA256.HashSizeInBytes];

    public byte[] ContentHash(Entry entry)
    {
        AddField(Encoding.UTF8.GetBytes(entry.Kind));
        AddField(Encoding.UTF8.GetBytes(entry.Name));
        AddNumber(entry.Ticks);
        AddField(entry.Info);
        AddField(entry.Body);
        return hash.GetHashAndReset();
    }

    public byte[] Link(byte[] previous, byte[] contentHash)
    {
        hash.AppendData(previous);
        hash.AppendData(contentHash);
        return hash.GetHashAndReset();
    }

    /// <summary>The final link, which closes the chain over the rows that are not yet in a block.</summary>
    public byte[] Digest(byte[] lastLink, long entries, byte[] tailHash)
    {
        AddNumber(entries);
        return Link(lastLink, tailHash);
    }

    public void Dispose() => hash.Dispose();

    private void AddField(ReadOnlySpan<byte> bytes)
    {
        AddNumber(bytes.Length);
        hash.AppendData(bytes);
    }

    private void AddNumber(long number)
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        BinaryPrimitives.WriteInt64LittleEndian(bytes, number);
        hash.AppendData(bytes);
    }
}
