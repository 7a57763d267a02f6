using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Bms.Dbc;

/// <summary>What follows the keyword in each statement that bears on decoding.</summary>
internal static partial class DbcSyntax
{
    private const string Id = "(?<id>[0-9]{1,10})";
    private const string Name = @"(?<name>(?>[^\s:""]+))";
    private const string Real = @"(?>[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)";
    private const string Text = @"""(?<text>(?>(?:\\""|[^""])*))""";

    [GeneratedRegex($@"^{Id}\s+{Name}\s*:\s*(?<length>[0-9]{{1,4}})\b")]
    public static partial Regex Message { get; }

    [GeneratedRegex(
        $@"^{Name}(?>\s*)(?:m(?<when>[0-9]{{1,18}}))?(?<selects>[Mm])?\s*:\s*"
        + @"(?<start>[0-9]{1,4})\s*\|\s*(?<length>[0-9]{1,4})\s*@\s*(?<order>[01])\s*(?<sign>[-+])\s*"
        + $@"\(\s*(?<factor>{Real})\s*,\s*(?<offset>{Real})\s*\)\s*(?:\[[^\]]*\]\s*)?(?:""(?<unit>[^""\n]*)"")?")]
    public static partial Regex Signal { get; }

    /// <summary>The start of VAL_, SIG_VALTYPE_ and SG_MUL_VAL_.</summary>
    [GeneratedRegex($@"^{Id}\s+{Name}[\s:]*(?<rest>.*)", RegexOptions.Singleline)]
    public static partial Regex AboutSignal { get; }

    [GeneratedRegex($@"\G\s*(?<raw>{Real})\s*{Text}")]
    public static partial Regex Choice { get; }

    [GeneratedRegex($@"^{Name}(?:[\s,]+(?<first>[0-9]{{1,18}})\s*-\s*(?<last>[0-9]{{1,18}}))+\s*$")]
    public static partial Regex MultiplexerValues { get; }

    [GeneratedRegex($@"^""(?<key>\w+)""\s*(?:BO_\s+{Id}|SG_\s+{Id}\s+{Name})\s+(?:{Text}|(?<number>{Real}))")]
    public static partial Regex Attribute { get; }

    [GeneratedRegex(@"^""VFrameFormat""\s+""\w*_FD""")]
    public static partial Regex FdByDefault { get; }

    [GeneratedRegex(@"^""Baudrate""\s+(?<number>[1-9][0-9]{3,6})$")]
    public static partial Regex Bitrate { get; }

    public static double RealOf(this Match match, string group) =>
        double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    public static long WholeOf(this Match match, string group) => match.Groups[group].Whole();

    public static long Whole(this Capture capture) => long.Parse(capture.ValueSpan, CultureInfo.InvariantCulture);
}
