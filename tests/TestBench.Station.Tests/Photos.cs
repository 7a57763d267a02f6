using SkiaSharp;

namespace TestBench.Station.Tests;

internal static class Photos
{
    public static byte[] Png
    {
        get
        {
            using var bitmap = new SKBitmap(40, 30);
            bitmap.Erase(SKColors.Teal);
            using var data = bitmap.Encode(SKEncodedImageFormat.Png, 100);
            return data.ToArray();
        }
    }
}
