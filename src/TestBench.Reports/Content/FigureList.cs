using System.Globalization;
using TestBench.Reports.Pages;
using TestBench.Reports.Plots;

namespace TestBench.Reports.Content;

/// <summary>Draws and numbers a report's figures, and keeps them to be written as PNG files.</summary>
internal sealed class FigureList(ReportContext report)
{
    private readonly List<(string Kind, Picture Picture)> drawn = [];

    /// <param name="kind">A fixed word for the file's name; never a user's text.</param>
    public Illustration Add(string kind, Figure figure, string caption)
    {
        var picture = FigureRenderer.Render(figure with { Stamp = report.SimulatedMark });
        drawn.Add((kind, picture));
        return new Illustration(picture, $"{report.Say("Figure", "Gambar")} {drawn.Count}. {caption}");
    }

    public IReadOnlyList<string> WriteBeside(string pdfPath)
    {
        var stem = Path.ChangeExtension(pdfPath, null);
        var paths = new List<string>();
        foreach (var (kind, picture) in drawn)
        {
            paths.Add(string.Create(CultureInfo.InvariantCulture, $"{stem}-{paths.Count + 1:00}-{kind}.png"));
            AtomicFile.Write(paths[^1], picture.Bytes);
        }

        return paths;
    }
}
