using System.Text;
using TestBench.Bms.Can;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests;

/// <summary>A four-cell pack whose BMS each test declares.</summary>
internal static class SampleBms
{
    public const string Dbc = """
        BO_ 256 Pack: 8 BMS
         SG_ Voltage : 0|16@1+ (0.01,0) [0|655] "V" Bench
         SG_ Current : 16|16@1- (0.1,0) [-3000|3000] "A" Bench
         SG_ Soc : 32|8@1+ (0.5,0) [0|100] "%" Bench
         SG_ State : 40|8@1+ (1,0) [0|255] "" Bench
         SG_ Faults : 48|8@1+ (1,0) [0|255] "" Bench
         SG_ Bleeding : 56|4@1+ (1,0) [0|15] "" Bench

        BO_ 2147484161 Cells: 8 BMS
         SG_ Page M : 0|8@1+ (1,0) [0|1] "" Bench
         SG_ Heat : 48|8@1+ (1,-40) [-40|215] "degC" Bench
         SG_ Cell1 m0 : 15|16@0+ (1,0) [0|5000] "mV" Bench
         SG_ Cell2 m0 : 31|16@0+ (1,0) [0|5000] "mV" Bench
         SG_ Ok1 m0 : 40|1@1+ (1,0) [0|1] "" Bench
         SG_ Ok2 m0 : 41|1@1+ (1,0) [0|1] "" Bench
         SG_ Cell3 m1 : 15|16@0+ (1,0) [0|5000] "mV" Bench
         SG_ Cell4 m1 : 31|16@0+ (1,0) [0|5000] "mV" Bench
         SG_ Ok3 m1 : 40|1@1+ (1,0) [0|1] "" Bench
         SG_ Ok4 m1 : 41|1@1+ (1,0) [0|1] "" Bench

        BO_ 54 Broadcast: 3 BMS
         SG_ CellId : 0|8@1+ (1,0) [0|255] "" Bench
         SG_ Voltage : 8|16@1+ (0.0001,0) [0|6] "V" Bench

        BO_ 768 Request: 2 Bench
         SG_ Mode : 0|2@1+ (1,0) [0|3] "" BMS
         SG_ Alive : 4|2@1+ (1,0) [0|3] "" BMS
         SG_ Limit : 8|8@1+ (0.5,0) [0|127] "A" BMS

        VAL_ 256 State 0 "Idle" 1 "Drive" 2 "Charge" 3 "Fault" 255 "SNA";
        VAL_ 768 Mode 0 "Sleep" 2 "Run";
        """;

    public const string CanMap = """
        dbc: sample
        voltage: { signal: Pack.Voltage, not_available: 0xFFFF }
        current: { signal: Current, not_available: 0x8000 }
        positive_current: discharge
        soc: { signal: Soc, not_available: 255 }
        contactor: { signal: State, true_when: [Drive, Charge], not_available: SNA }
        alarms:
          over_voltage: { signal: Faults, bit: 0, not_available: 0xFF }
          over_current: { signal: Faults, bit: 1..2, not_available: 0xFF }
        cells: { signal: Cell1..Cell4, valid: Ok1..Ok4 }
        temperatures: { signal: Heat, not_available: 0xFF }
        balancing: { signal: Bleeding, bit: 0..3 }
        """;

    private static string PackText(int cells) => $$"""
        title: Sample
        chemistry: nmc
        cells_in_series: {{cells}}
        capacity: 10 Ah
        nominal_voltage: {{3600 * cells}} mV
        cycling: { charge_voltage: {{4 * cells}} V, charge_current: 5 A, end_current: 1 A, empty_voltage: {{3 * cells}} V }
        limits: { max_charge_current: 10 A, max_discharge_current: 20 A }

        """;

    public static BmsProtocol Protocol(string bms = CanMap, string dbc = Dbc)
    {
        var diagnostics = new DiagnosticList();
        return Load(bms, dbc, diagnostics) ?? throw new InputException(diagnostics);
    }

    public static BmsProtocol? Load(string? bms, string dbc, DiagnosticList diagnostics, int cells = 4)
    {
        var text = PackText(cells)
            + (bms is null ? "" : "bms:\n  " + bms.ReplaceLineEndings("\n  "));
        var file = SourceFile.FromText("pack.yaml", text);
        return DocumentReader.Read<Pack>(file, diagnostics) is { } pack
            ? BmsProtocol.Load(pack, file, new TestFiles().With(FileKind.Dbc, "sample", dbc), diagnostics)
            : null;
    }

    /// <summary>A frame as candump spells it.</summary>
    public static CanFrame Frame(string text, double seconds = 0)
    {
        var kind = FrameText.ReadCompact(Encoding.ASCII.GetBytes(text), TimeSpan.FromSeconds(seconds), out var frame);
        return kind == TextKind.Frame ? frame : throw new ArgumentException("This is no frame.", nameof(text));
    }

    public static string Text(this CanFrame frame) =>
        $"{FrameText.IdOf(frame)}{(frame.IsFd ? "##0" : "#")}{Convert.ToHexString(frame.Data)}";

    public static string[] Texts(this ReadOnlySpan<CanFrame> frames) => [.. frames.ToArray().Select(Text)];

    public static BmsReading At(this IBmsLink link, double seconds) => link.Read(TimeSpan.FromSeconds(seconds));

    public static double[] Rounded(this double[] values) => [.. values.Select(value => Math.Round(value, 6))];
}
