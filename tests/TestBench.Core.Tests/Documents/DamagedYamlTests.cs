using System.Text;
using CsCheck;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;

namespace TestBench.Core.Tests.Documents;

public class DamagedYamlTests
{
    private static readonly Gen<string> Debris = Gen.OneOf(
        "", "{", "}", "[", "]", ",", ":", ": ", "- ", "? ", "\n", "\n  ", "\t", "\"", "'", "&a ", "*a", "<<: ", "!",
        "!<", "!%C3", "|", ">9", "#", "\n%YAML 9", "\n%TAG ", "\n---\n", "\n...\n", "\"\\U", "\"\\UFFFFFFFF\"",
        "\"\\uD800\"", "\"\\x", "\0", "1e999", "\u0085", "\U0001F50B", "@", "`");

    [Fact]
    public void DamagedTextGivesASectionOrADiagnostic() => Seeded.Check(
        Gen.Select(Gen.Int[0, Sample.Clean.Length], Gen.Int[0, 12], Debris).Array[1, 5],
        20_000,
        edits =>
        {
            var text = Sample.Clean;
            foreach (var (position, removed, inserted) in edits)
            {
                var at = Math.Min(position, text.Length);
                text = text[..at] + inserted + text[Math.Min(at + removed, text.Length)..];
            }

            AssertReadOrRefused(Encoding.UTF8.GetBytes(text));
        });

    [Fact]
    public void AHeapOfSyntaxGivesADiagnostic() => Seeded.Check(
        Debris.Array[1, 12], 20_000, parts => AssertReadOrRefused(Encoding.UTF8.GetBytes(string.Concat(parts))));

    [Fact]
    public void RandomBytesGiveADiagnostic() => Seeded.Check(Gen.Byte.Array[0, 40], 5000, AssertReadOrRefused);

    private static void AssertReadOrRefused(byte[] bytes)
    {
        var diagnostics = new DiagnosticList();

        var sample = DocumentReader.Read<Sample>(new SourceFile("damaged.yaml", bytes), diagnostics);

        Assert.Equal(sample is null, diagnostics.HasErrors);
        Assert.All(diagnostics, diagnostic => Assert.Equal("damaged.yaml", diagnostic.Place.File));
    }
}
