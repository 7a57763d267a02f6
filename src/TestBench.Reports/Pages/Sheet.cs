namespace TestBench.Reports.Pages;

/// <summary>An A4 page and its margins, in points from the top left corner.</summary>
internal static class Sheet
{
    public const double Width = 595.28;
    public const double Height = 841.89;
    public const double Left = 48;
    public const double Right = Width - 42;
    public const double Top = 58;
    public const double Bottom = Height - 52;
    public const double TextWidth = Right - Left;
}
