using PdfSharp.Fonts;
using SkiaSharp;

namespace TestBench.Reports.Typography;

/// <summary>Gives PDFsharp and ScottPlot the report's face. Both keep their resolver for the whole process.</summary>
internal sealed class FontResolver : IFontResolver, ScottPlot.IFontResolver
{
    private const string BoldFace = Typeface.Family + " Bold";

    private static readonly Lazy<FontResolver> Installed = new(() =>
    {
        var resolver = new FontResolver();
        GlobalFontSettings.FontResolver = resolver;
        ScottPlot.Fonts.FontResolvers.Insert(0, resolver);
        ScottPlot.Fonts.Default = Typeface.Family;
        return resolver;
    });

    public static void Install() => _ = Installed.Value;

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? BoldFace : Typeface.Family);

    public byte[] GetFont(string faceName) => Typeface.File(faceName == BoldFace);

    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => Typeface.Of(bold);

    public SKTypeface CreateTypeface(
        string fontName, ScottPlot.FontWeight weight, ScottPlot.FontSlant slant, ScottPlot.FontSpacing spacing) =>
        Typeface.Of(weight == ScottPlot.FontWeight.Bold);
}
