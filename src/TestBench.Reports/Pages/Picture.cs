using SkiaSharp;

namespace TestBench.Reports.Pages;

/// <summary>An opaque 8-bit RGB image that this project encoded, so a PDF can hold its bytes as they are.</summary>
internal sealed class Picture
{
    private const int LongestPhotoSide = 1400;
    private const long MostPhotoPixels = 60_000_000;

    private Picture(SKData? encoded, SKSizeI size, bool isJpeg)
    {
        using (encoded)
        {
            Bytes = encoded?.ToArray() ?? throw new InvalidOperationException("A picture could not be encoded.");
        }

        (Width, Height, IsJpeg) = (size.Width, size.Height, isJpeg);
    }

    /// <summary>A PNG or JPEG file.</summary>
    public byte[] Bytes { get; }

    public int Width { get; }

    public int Height { get; }

    public bool IsJpeg { get; }

    public static Picture Png(int width, int height, Action<SKCanvas> draw)
    {
        using var surface = Paint(width, height, draw);
        using var pixels = surface.PeekPixels();

        // Plots are mostly flat colour, which needs no filter and little searching.
        var options = new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 3);
        return new Picture(pixels.Encode(options), pixels.Size, isJpeg: false);
    }

    /// <summary>A photo turned upright and scaled down for the page, or null if it is damaged.</summary>
    public static Picture? Photo(byte[] file)
    {
        using var stream = new SKMemoryStream(file);
        using var codec = SKCodec.Create(stream);
        if (codec is null)
        {
            return null;
        }

        var scale = Math.Min(1, (float)LongestPhotoSide / Math.Max(codec.Info.Width, codec.Info.Height));
        var decoded = codec.GetScaledDimensions(scale);
        if ((long)decoded.Width * decoded.Height > MostPhotoPixels)
        {
            return null;
        }

        using var bitmap = new SKBitmap(decoded.Width, decoded.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        if (codec.GetPixels(bitmap.Info, bitmap.GetPixels()) != SKCodecResult.Success)
        {
            return null;
        }

        var size = new SKSize(Math.Max(1, codec.Info.Width * scale), Math.Max(1, codec.Info.Height * scale));
        return Upright(bitmap, size.ToSizeI(), codec.EncodedOrigin);
    }

    private static Picture Upright(SKBitmap bitmap, SKSizeI size, SKEncodedOrigin origin)
    {
        var degrees = origin switch
        {
            SKEncodedOrigin.RightTop => 90,
            SKEncodedOrigin.BottomRight => 180,
            SKEncodedOrigin.LeftBottom => 270,
            _ => 0,
        };
        var (width, height) = degrees % 180 == 0 ? (size.Width, size.Height) : (size.Height, size.Width);
        using var image = SKImage.FromBitmap(bitmap);
        using var surface = Paint(width, height, canvas =>
        {
            canvas.Translate(width / 2f, height / 2f);
            canvas.RotateDegrees(degrees);
            var place = SKRect.Create(-size.Width / 2f, -size.Height / 2f, size.Width, size.Height);
            canvas.DrawImage(image, place, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        });
        using var pixels = surface.PeekPixels();
        return new Picture(pixels.Encode(SKEncodedImageFormat.Jpeg, quality: 82), pixels.Size, isJpeg: true);
    }

    private static SKSurface Paint(int width, int height, Action<SKCanvas> draw)
    {
        var surface = SKSurface.Create(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        draw(surface.Canvas);
        return surface;
    }
}
