using PdfSharp.Drawing;
using PdfSharp.Pdf;
using TestBench.Core;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>Turns blocks into the bytes of a PDF.</summary>
internal static class PdfComposer
{
    // PDFsharp shares its font caches between all documents of a process.
    private static readonly Lock OneAtATime = new();

    public static byte[] Compose(PageFrame frame, IEnumerable<IBlock> content)
    {
        var blocks = content.ToList();
        FontResolver.Install();
        lock (OneAtATime)
        {
            using var document = Describe(frame);
            using var ruler = XGraphics.CreateMeasureContext(
                new XSize(Sheet.Width, Sheet.Height), XGraphicsUnit.Point, XPageDirection.Downwards);
            var measure = new TextMeasure(ruler);
            Draw(document, frame, Paginator.Paginate(blocks.SelectMany(block => block.Lay(measure))), measure);
            using var bytes = new MemoryStream();
            document.Save(bytes);
            return bytes.ToArray();
        }
    }

    private static PdfDocument Describe(PageFrame frame)
    {
        var document = new PdfDocument { Language = frame.Language.Say("en", "id") };
        document.Options.CompressContentStreams = true;
        document.Info.Title = PrintableText.OnOneLine(frame.Title);
        document.Info.Subject = PrintableText.OnOneLine(frame.Identifier);
        document.Info.Author = PrintableText.OnOneLine(frame.Author);
        document.Info.Creator = "TestBench";
        document.Info.CreationDate = frame.Issued.UtcDateTime;
        return document;
    }

    private static void Draw(
        PdfDocument document, PageFrame frame, List<List<(Slice Slice, double Top)>> pages, TextMeasure measure)
    {
        var pageNumbers = new Dictionary<Heading, int>();
        PdfOutline? chapter = null;
        foreach (var slices in pages)
        {
            var page = document.AddPage();
            (page.Width, page.Height) = (XUnit.FromPoint(Sheet.Width), XUnit.FromPoint(Sheet.Height));
            foreach (var heading in slices.Select(placed => placed.Slice.Heading).OfType<Heading>())
            {
                pageNumbers[heading] = document.PageCount;
                var siblings = heading.Level > 1 && chapter is not null ? chapter.Outlines : document.Outlines;
                var bookmark = siblings.Add(PrintableText.OnOneLine(heading.Text), page);
                chapter = heading.Level == 1 ? bookmark : chapter;
            }
        }

        foreach (var (index, slices) in pages.Index())
        {
            using var canvas = new PageCanvas(document.Pages[index], measure, pageNumbers);
            frame.Draw(canvas, index + 1, pages.Count);
            slices.ForEach(placed => placed.Slice.Draw?.Invoke(canvas, placed.Top));
        }
    }
}
