using System.Text.RegularExpressions;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests;

/// <summary>The examples of docs/bms.md.</summary>
public sealed partial class ManualTests
{
    private const string MoreSignals = """

        BO_ 257 More: 8 BMS
         SG_ CellOverVoltage : 0|1@1+ (1,0) [0|1] "" Bench
         SG_ ChargeOverCurrent : 1|1@1+ (1,0) [0|1] "" Bench
         SG_ DischargeOverCurrent : 2|1@1+ (1,0) [0|1] "" Bench
         SG_ T1 : 8|8@1- (1,0) [0|0] "°C" Bench
         SG_ T2 : 16|8@1- (1,0) [0|0] "°C" Bench
         SG_ HeatSinkTemperature : 24|8@1- (1,0) [0|0] "°C" Bench
        """;

    private readonly string page = File.ReadAllText(Repository.Path("docs/bms.md"));

    private List<string> Examples => [.. Yaml().Matches(page).Select(match => match.Groups[1].Value)];

    [Fact]
    public void The_CAN_example_loads_with_its_frames_to_send()
    {
        var bms = (Examples[0] + Examples[1]).Replace("my-bms.dbc", "sample", StringComparison.Ordinal);

        var protocol = SampleBms.Protocol(bms, SampleBms.Dbc + MoreSignals);

        Assert.True(protocol is { SendsFrames: true, Layout: { Cells: 4, Temperatures: 2, Extras.Count: 1 } });
        Assert.Equal(BmsAdapterKind.Pcan, Peer.Port(Examples[3]).Adapter);
    }

    [Fact]
    public void The_serial_example_reads_the_line_that_is_shown()
    {
        var port = new FakeLines();
        port.Deliver(0, page.Split('`').Single(part => part.StartsWith("$BMS,", StringComparison.Ordinal)));

        var reading = new SerialBmsLink(SampleBms.Protocol(Examples[2]), port).At(0);

        Assert.True(reading is { Voltage: 14.4, Current: -2.5, ContactorClosed: true, Cells: [3.6, ..] });
    }

    [GeneratedRegex("```yaml\n(?:bms:)?(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Yaml();
}
