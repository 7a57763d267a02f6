using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Records.Runs;

namespace TestBench.Reports.Tests;

public sealed class ReportDetailsTests
{
    [Fact]
    public void Every_detail_reaches_the_report()
    {
        const string Text = """
            report_number: LAB/2027/7
            lab: { name: Example Lab, address: 1 Example Street, contact: lab@lab.example }
            accreditation: LP-000
            customer: Example Motors
            place_of_testing: Hall two
            received_on: 2027-02-20
            condition: Sealed box
            sampling: Chosen by customer
            external_results: [Shock by a subcontractor]
            opinions: [Mounting is weak]
            replaces: { report_number: LAB/2027/3, reason: Wrong address }
            signatories: [{ name: First Signer, role: Reviewed by }, Second Signer]
            """;
        using var bench = new ReportBench();
        var options = bench.Options with { Details = Read(Text, []) };
        var run = bench.Run(Samples.Header with { DecisionRule = DecisionRule.GuardBand }, [], Samples.Brief());

        var report = string.Concat(ReportBench.Pages(options, run));

        string[] expected =
        [
            "End of report LAB/2027/7",
            "Example Lab",
            "1 Example Street",
            "lab@lab.example",
            "LP-000",
            "Example Motors",
            "Hall two",
            "2027-02-20",
            "Sealed box",
            "Chosen by customer",
            "external providers • Shock by a subcontractor",
            "interpretations • Mounting is weak",
            "replaces report LAB/2027/3: Wrong address",
            "Reviewed by Authorised by",
            "First Signer Second Signer", "DAQ-77 2026-11-05", "Guard band", "voltage ±20 mV", "2027-03-11 08:00 UTC",
        ];
        Assert.All(expected, text => Assert.Contains(text, report));
    }

    [Theory]
    [InlineData("report_number: A-1\n")]
    [InlineData("")]
    public void A_replacement_needs_a_number_of_its_own(string number)
    {
        var diagnostics = new DiagnosticList();

        Assert.Null(Read(number + "replaces: { report_number: A-1, reason: Typo }", diagnostics));
        Assert.Contains("a number of its own", diagnostics.Single().Problem);
    }

    private static ReportDetails? Read(string text, DiagnosticList diagnostics) =>
        DocumentReader.Read<ReportDetails>(SourceFile.FromText("details.yaml", text), diagnostics);
}
