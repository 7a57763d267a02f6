using TestBench.Core.Diagnostics;
using TestBench.Records.Storage;

namespace TestBench.Records.Verification;

/// <summary>Tells whether a record is still as it was written.</summary>
public static class RecordVerifier
{
    private const int DigestDigits = 64;

    /// <param name="digest">The digest printed on a report. Only this shows up a chain that was made anew.</param>
    /// <exception cref="InputException">The file cannot be read as a record, or the digest is not one.</exception>
    public static RecordCheck Verify(string path, string? digest = null)
    {
        var expected = digest is null ? null : Normalise(digest);
        using var source = RecordSource.Open(path);
        var check = source.ReadSnapshot(ChainCheck.Run);
        return expected is null || expected == check.Digest
            ? check
            : check with
            {
                Problems =
                [
                    .. check.Problems,
                    "its digest is not the one given: it is another record, was resumed since, or was rewritten",
                ],
            };
    }

    // A digest copied from a page comes in groups or over two lines.
    private static string Normalise(string digest)
    {
        var digits = string.Concat(digest.Where(c => !char.IsWhiteSpace(c) && c != '-')).ToLowerInvariant();
        return digits.Length == DigestDigits && digits.All(char.IsAsciiHexDigit)
            ? digits
            : throw new InputException(
                new SourcePlace("--digest"),
                $"'{digest}' is not a digest",
                $"give all {DigestDigits} hexadecimal digits that the report prints");
    }
}
