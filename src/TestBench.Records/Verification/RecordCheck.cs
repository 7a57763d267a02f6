using TestBench.Core.Diagnostics;

namespace TestBench.Records.Verification;

/// <summary>What verifying a record found.</summary>
/// <param name="Digest">The final link that the record states, in hexadecimal.</param>
/// <param name="Problems">Each thing that was changed, removed or moved, in words.</param>
public sealed record RecordCheck(string Digest, long Entries, IReadOnlyList<string> Problems)
{
    public bool IsSound => Problems.Count == 0;

    public void ThrowIfChanged(string path)
    {
        if (!IsSound)
        {
            throw new InputException(
                new SourcePlace(path),
                $"this record is not as it was written: {Problems[0]}",
                "restore it from a copy; 'testbench verify' lists every change");
        }
    }
}
