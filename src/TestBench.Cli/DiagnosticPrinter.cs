using TestBench.Core.Diagnostics;

namespace TestBench.Cli;

internal static class DiagnosticPrinter
{
    private const int LongestLineShown = 240;

    /// <summary>Prints each diagnostic, with its source line and a mark under the place.</summary>
    public static void Print(this TextWriter writer, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            writer.WriteLine(diagnostic);
            if (diagnostic.Place.LineText is { Length: > 0 and <= LongestLineShown } line)
            {
                writer.WriteLine($"    {line.Replace('\t', ' ')}");
                writer.WriteLine($"    {new string(' ', Math.Clamp(diagnostic.Place.Column - 1, 0, line.Length))}^");
            }
        }
    }
}
