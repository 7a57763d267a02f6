using TestBench.Bms.Tests.Logs;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;

namespace TestBench.Bms.Tests.Proposals;

public sealed class SignalMapProposalTests
{
    private readonly DiagnosticList diagnostics = [];

    [Fact]
    public void Values_series_and_codes_are_found_by_name_and_unit()
    {
        var proposal = Propose("""
            BO_ 1 Status: 8 BMS
             SG_ MaxVoltage : 0|16@1+ (0.01,0) [0|0] "V" X
             SG_ PackVoltage : 16|16@1+ (0.01,0) [0|0] "V" X
             SG_ PackCurrent : 32|16@1- (0.1,0) [0|0] "A" X
             SG_ SoC : 48|8@1+ (1,0) [0|0] "" X
             SG_ RelayState : 56|2@1+ (1,0) [0|0] "" X
             SG_ CellOverVoltage : 58|1@1+ (1,0) [0|0] "" X
             SG_ IsolationFault : 59|1@1+ (1,0) [0|0] "" X
            BO_ 2 Cells: 8 BMS
             SG_ Cell2 : 16|16@1+ (1,0) [0|0] "mV" X
             SG_ Cell1 : 0|16@1+ (1,0) [0|0] "mV" X
             SG_ Temp1 : 32|8@1- (1,0) [0|0] "C" X
             SG_ Temp2 : 40|8@1- (1,0) [0|0] "C" X
             SG_ Bal1 : 48|1@1+ (1,0) [0|0] "" X
             SG_ Bal2 : 49|1@1+ (1,0) [0|0] "" X
            BA_ "Baudrate" 250000;
            BA_ "GenMsgCycleTime" BO_ 2 2500;
            VAL_ 1 RelayState 0 "Open" 1 "Closed";
            VAL_ 1 PackCurrent -32768 "SNA";
            """);

        Assert.Equal(
            "bms: dbc: sample bitrate: 250000 period: 2.5 s voltage: PackVoltage "
            + "current: signal: PackCurrent not_available: SNA positive_current: discharge "
            + "soc: signal: SoC unit: '%' contactor: { signal: RelayState, true_when: [Closed] } "
            + "alarms: over_voltage: CellOverVoltage "
            + "cells: Cell1..Cell2 balancing: Bal1..Bal2 temperatures: Temp1..Temp2",
            string.Join(
                ' ',
                proposal.Yaml.Split('\n').Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0)));
        Assert.Equal(2, proposal.CellsInSeries);
        Assert.Contains("# other: [IsolationFault]", proposal.Yaml, StringComparison.Ordinal);
    }

    [FactNeeding(Need.SharedData)]
    public void Of_foxBMS_the_messages_that_it_sends_are_proposed_for_as_many_cells_as_the_pack_has()
    {
        var yaml = Propose(Shared("foxbms"), cells: 18).Yaml;

        Assert.Contains("voltage: BatteryVoltage", yaml, StringComparison.Ordinal);
        Assert.Contains("current: f_PackValuesP0.Current", yaml, StringComparison.Ordinal);
        Assert.Contains("signal: f_CellVoltages.CellVoltage_000..CellVoltage_017", yaml, StringComparison.Ordinal);
        Assert.Contains("CellVoltage_017_invalidFlag, true_when: 1", yaml, StringComparison.Ordinal);
    }

    [TheoryNeeding(Need.SharedData)]
    [MemberData(nameof(SharedLogTests.Named), ".dbc", MemberType = typeof(SharedLogTests))]
    public void A_proposal_loads_as_it_stands_or_warns_that_it_found_nothing(string name)
    {
        using var culture = new CultureScope("de-DE");
        var proposal = SignalMapProposal.From(SourceFile.FromText("x.dbc", Shared(name)), "sample", diagnostics);
        if (proposal is null
            || diagnostics.Any(one => one.Problem.StartsWith("no signal is named", StringComparison.Ordinal)))
        {
            Assert.StartsWith("ct_", name, StringComparison.Ordinal);
            return;
        }

        var protocol =
            SampleBms.Load(proposal.Yaml["bms:\n".Length..], Shared(name), diagnostics, proposal.CellsInSeries ?? 4);

        Assert.True(protocol is not null, string.Join('\n', diagnostics));
    }

    private static string Shared(string name) =>
        TextDecoding.Decode(File.ReadAllBytes(Repository.SharedData($"can/{name}.dbc")));

    private SignalMapProposal Propose(string dbc, int? cells = null) =>
        SignalMapProposal.From(SourceFile.FromText("x.dbc", dbc), "sample", diagnostics, cells)
        ?? throw new InputException(diagnostics);
}
