namespace TestBench.Lab.Exports;

/// <summary>A form in which a record can be given to other programs.</summary>
/// <param name="Name">As <c>export --format</c> takes it.</param>
public sealed record ExportFormat(string Name, string Extension, string MediaType)
{
    /// <summary>The samples in the Battery Data Format.</summary>
    public static ExportFormat Csv { get; } = new("csv", ".bdf.csv", "text/csv");

    /// <summary>The samples in the Battery Data Format.</summary>
    public static ExportFormat Parquet { get; } = new("parquet", ".bdf.parquet", "application/vnd.apache.parquet");

    /// <summary>The verdicts.</summary>
    public static ExportFormat JUnit { get; } = new("junit", ".junit.xml", "application/xml");

    /// <summary>The CAN frames as a PEAK trace.</summary>
    public static ExportFormat Trc { get; } = new("trc", ".trc", "text/plain");

    /// <summary>The CAN frames as candump logs them.</summary>
    public static ExportFormat Candump { get; } = new("candump", ".candump.log", "text/plain");

    public static IReadOnlyList<ExportFormat> All { get; } = [Csv, Parquet, JUnit, Trc, Candump];

    /// <summary>Finds a format by its name, which may have "bdf" in front.</summary>
    public static ExportFormat? Named(string name) => name.Trim().ToLowerInvariant() switch
    {
        "bdf" or "bdf-csv" or "bdf.csv" => Csv,
        "bdf-parquet" or "bdf.parquet" => Parquet,
        var plain => All.FirstOrDefault(format => format.Name == plain),
    };
}
