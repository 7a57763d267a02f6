namespace TestBench.Records.Logs.Tables;

/// <summary>Whose export a log is.</summary>
/// <param name="IsKnown">
/// Its maker documents that values are SI and that a signed current charges when positive.
/// </param>
internal sealed record LogLayout(string Name, bool IsKnown)
{
    public const string Maccor = "Maccor";
    public const string Neware = "Neware";

    /// <summary>Each with names of which its header has at least two.</summary>
    private static readonly (string Layout, string[] Marks)[] Known =
    [
        (Maccor, ["rec", "cyc", "cyclec", "cyclep", "amphr", "mamphr", "dpttime", "es"]),
        ("Digatron", ["progtime", "programduration", "ahaccu", "whaccu", "cyclelevel", "ahdch"]),
        ("Basytec", ["dataset", "tstep", "ahstep", "cyccount"]),
        ("BioLogic", ["ecell", "ewe", "ns", "qqo", "nschanges", "oxred", "qdischarge"]),
        ("Bitrode", ["amphours", "watthours", "loopcounter1", "dataacquisitionflag", "exclude", "loop"]),
        (Neware, ["cumulativetime", "totaltime", "datapoint", "dchgcap", "steptype", "recordid", "realtime"]),
        (Neware, ["recordindex", "recordnumber", "relativetime", "absolutetime", "realtime"]),
        ("Arbin", ["datapoint", "cycleindex", "dischargecapacity"]),
    ];

    public static LogLayout Of(IReadOnlyList<ColumnTitle> titles)
    {
        var whole = titles.Select(title => title.Text.ToUpperInvariant()).ToList();
        if (whole.Contains("TEST TIME / S") || whole.Contains("TEST_TIME_SECOND"))
        {
            return new LogLayout("Battery Data Format", IsKnown: true);
        }

        var name =
            Known.FirstOrDefault(known => known.Marks.Count(mark => titles.Any(t => t.Name == mark)) >= 2).Layout;
        return new LogLayout(name ?? "table", name is not null);
    }
}
