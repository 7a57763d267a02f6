using PdfSharp.WPFonts;
using SkiaSharp;

namespace TestBench.Reports.Typography;

/// <summary>The one face of pages and plots. It ships with PDFsharp, so a report needs no installed font.</summary>
internal static class Typeface
{
    public const string Family = "TestBench Sans";

    private static readonly SKTypeface Regular = Load(isBold: false);
    private static readonly SKTypeface Bold = Load(isBold: true);

    public static byte[] File(bool isBold) => isBold ? FontDataHelper.SegoeWPBold : FontDataHelper.SegoeWP;

    public static SKTypeface Of(bool isBold) => isBold ? Bold : Regular;

    public static bool Has(int codePoint) => Regular.ContainsGlyph(codePoint) && Bold.ContainsGlyph(codePoint);

    private static SKTypeface Load(bool isBold) => SKTypeface.FromData(SKData.CreateCopy(File(isBold)));
}
