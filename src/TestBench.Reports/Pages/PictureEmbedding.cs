using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace TestBench.Reports.Pages;

/// <summary>
/// Puts pictures on a page without decoding them. PDF reads JPEG and the data of a PNG as they are, whereas PDFsharp's
/// own import would unpack and repack each plot and keep its pixels until the document is saved.
/// </summary>
internal static class PictureEmbedding
{
    public static void Add(PdfPage page, IReadOnlyList<(Picture Picture, XRect Place)> pictures)
    {
        if (pictures.Count == 0)
        {
            return;
        }

        var images = new PdfDictionary(page.Owner);
        var commands = new StringBuilder();
        foreach (var (picture, place) in pictures)
        {
            var name = string.Create(CultureInfo.InvariantCulture, $"/Picture{images.Elements.Count}");
            images.Elements.SetReference(name, CreateImage(page.Owner, picture));
            var bottom = Sheet.Height - place.Bottom;
            commands.Append(
                CultureInfo.InvariantCulture,
                $"q {place.Width:F2} 0 0 {place.Height:F2} {place.X:F2} {bottom:F2} cm {name} Do Q\n");
        }

        page.Resources.Elements["/XObject"] = images;
        page.Contents.AppendContent().CreateStream(Encoding.ASCII.GetBytes(commands.ToString()));
    }

    private static PdfDictionary CreateImage(PdfDocument document, Picture picture)
    {
        var image = new PdfDictionary(document);
        document.Internals.AddObject(image);
        image.Elements.SetName("/Type", "/XObject");
        image.Elements.SetName("/Subtype", "/Image");
        image.Elements.SetInteger("/Width", picture.Width);
        image.Elements.SetInteger("/Height", picture.Height);
        image.Elements.SetInteger("/BitsPerComponent", 8);
        image.Elements.SetName("/ColorSpace", "/DeviceRGB");
        image.Elements.SetName("/Filter", picture.IsJpeg ? "/DCTDecode" : "/FlateDecode");
        if (!picture.IsJpeg)
        {
            var rows = new PdfDictionary(document);
            rows.Elements.SetInteger("/Predictor", 15);
            rows.Elements.SetInteger("/Colors", 3);
            rows.Elements.SetInteger("/Columns", picture.Width);
            image.Elements["/DecodeParms"] = rows;
        }

        image.CreateStream(picture.IsJpeg ? picture.Bytes : ImageData(picture.Bytes));
        return image;
    }

    // After its signature a PNG is chunks of length, type, data and checksum.
    private static byte[] ImageData(ReadOnlySpan<byte> png)
    {
        using var data = new MemoryStream(png.Length);
        for (var rest = png[8..]; !rest.IsEmpty;)
        {
            var length = BinaryPrimitives.ReadInt32BigEndian(rest);
            if (rest[4..8].SequenceEqual("IDAT"u8))
            {
                data.Write(rest.Slice(8, length));
            }

            rest = rest[(length + 12)..];
        }

        return data.ToArray();
    }
}
