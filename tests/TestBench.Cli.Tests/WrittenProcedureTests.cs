namespace TestBench.Cli.Tests;

/// <summary>Procedures of a lab's own, run on the simulator.</summary>
public sealed class WrittenProcedureTests : IDisposable
{
    private const string Overcharge = """
        title: { en: Overcharge protection, id: Proteksi overcharge }
        clause: "5.2.2"
        steps:
          - use: parts/prepare-fault-test
          - id: fault
            charge: { current: standard.overcharge.current, voltage: 120 % * pack.max_voltage }
            scan: 100 ms
            until:
              tripped: pack_interrupted for 10 s
              too_hot: temperature >= 55 °C
          - use: standard-cycle
          - { id: observe, rest: 1 h }
        criteria:
          - id: interrupts-charge
            require: fault.ended == tripped and fault.trip_voltage <= pack.max_voltage + 1 %
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData(ExitCode.Pass)]
    [InlineData(ExitCode.Fail, "--fault", "late-overvoltage-trip")]
    [InlineData(ExitCode.Inconclusive, "--fault", "charger-trips")]
    [InlineData(ExitCode.Inconclusive, "--fault", "power-cable-opens")]
    public void A_short_overcharge_test_tells_the_pack_from_the_bench(int exitCode, params string[] options) =>
        AssertRun(exitCode, Overcharge, options);

    [Fact]
    public void What_a_rehearsal_cannot_know_is_said()
    {
        tool.Folder.Write("procedures/mine.yaml", """
            steps:
              - ask: { text: Look, questions: { sound: { text: Is it sound? } } }
                criteria: [{ id: sound, require: sound }]
              - rest: 1 min
                plots: [{ title: By charge, x: soc, y: voltage }]
            """);

        var outcome = tool.Run("run", "mine", "--pack", "reference-motorcycle", "--rig", "sim");

        Assert.Equal(ExitCode.Pass, outcome.ExitCode);
        Assert.Contains("'sound' has no 'rehearsal'", outcome.Out + outcome.Error, StringComparison.Ordinal);
        Assert.Contains("The plot 'By charge' has no points", outcome.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_criterion_alongside_a_step_that_ends_at_once_is_not_left_out() => AssertRun(
        ExitCode.Inconclusive,
        """
        steps:
          - rest: 0 s
            alongside: [{ rest: 1 min, criteria: [{ id: beside, require: temperature < 0 °C }] }]
          - rest: 2 min
        criteria: [{ id: other, require: temperature > 0 °C }]
        """);

    [Fact]
    public void An_optional_criterion_whose_value_is_missing_is_not_left_out() => AssertRun(
        ExitCode.Inconclusive,
        """
        steps:
          - { rest: 5 s, criteria: [{ id: uncounted, throughout: soc > 5 %, optional: yes }] }
          - rest: 2 min
        criteria: [{ id: other, require: temperature > 0 °C }]
        """);

    [Theory]
    [InlineData("flowing")]
    [InlineData("has(bms.heater)")]
    public void The_general_rules_cannot_pass_a_test_whose_own_criteria_were_all_left_out(string when) => AssertRun(
        ExitCode.Inconclusive, $"steps: [rest: 2 min]\ncriteria: [{{ id: own, when: {when}, require: yes }}]");

    [Fact]
    public void The_shortest_tests_can_pass() => AssertRun(
        ExitCode.Pass, "steps: [rest: 2 s]\ncriteria: [{ id: warm, require: temperature > 0 °C }]");

    private void AssertRun(int exitCode, string yaml, params string[] options)
    {
        tool.Folder.Write("mine.yaml", yaml);

        var outcome = tool.Run(["run", "mine.yaml", "--pack", "molina-24s", "--rig", "sim", .. options]);

        Assert.True(outcome.ExitCode == exitCode, outcome.Out + outcome.Error);
    }
}
