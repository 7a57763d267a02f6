namespace TestBench.Records.Logs.Tables;

/// <summary>What cyclers call their states.</summary>
internal static class StateWords
{
    private static readonly string[] Discharging = ["dch", "disch", "dsg", "pengosongan"];
    private static readonly string[] Charging = ["chg", "chrg", "charg", "pengisian"];

    public static SegmentKind? KindOf(string text) => ColumnTitle.Reduce(text) switch
    {
        "r" or "rest" or "pau" or "pause" or "ocv" or "idle" or "istirahat" or "diam" or "jeda" => SegmentKind.Rest,
        "d" or "dis" => SegmentKind.Discharge,
        "c" or "cha" or "isi" => SegmentKind.Charge,
        var word when Discharging.Any(word.Contains) => SegmentKind.Discharge,
        var word when Charging.Any(word.Contains) => SegmentKind.Charge,
        _ => null,
    };
}
