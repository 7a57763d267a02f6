using System.Globalization;
using System.Text.RegularExpressions;
using TestBench.Core.Diagnostics;
using TestBench.Records.Runs;

namespace TestBench.Lab.Files;

/// <summary>Where records and reports go: a folder for each serial number.</summary>
public static partial class ReportFolder
{
    private const int LongestName = 80;

    /// <summary>Any text as one name that is safe in a path on every platform.</summary>
    public static string SafeName(string text)
    {
        var name = Unsafe().Replace(text.Trim(), "_");
        name = name[..Math.Min(name.Length, LongestName)].Trim('.');
        return name == "" || name[0] == '-' || Reserved().IsMatch(name) ? $"_{name}" : name;
    }

    public static string PdfOf(string recordPath) => Path.ChangeExtension(recordPath, ".pdf");

    /// <summary>Makes the serial number's folder, and gives a path in it that no file has yet.</summary>
    internal static string NewRecordPath(string folder, string serial, string subject, DateTimeOffset time)
    {
        var own = Path.Combine(folder, SafeName(serial));
        var stem = Path.Combine(
            own, $"{SafeName(subject)}-{time.UtcDateTime.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}");
        try
        {
            Directory.CreateDirectory(own);
            for (var number = 1; ; number++)
            {
                var path = number == 1 ? stem : $"{stem}-{number}";
                if (!File.Exists(path + RecordReader.Extension) && TryReserve(path + ".log"))
                {
                    return path + RecordReader.Extension;
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new SourcePlace(own), $"nothing can be written here ({error.Message})", "give another --out");
        }
    }

    // Two runs that start in the same second must not choose the same name.
    private static bool TryReserve(string path)
    {
        try
        {
            File.Open(path, FileMode.CreateNew).Dispose();
            return true;
        }
        catch (IOException) when (File.Exists(path))
        {
            return false;
        }
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}._-]")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d)(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reserved();
}
