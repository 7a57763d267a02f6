namespace TestBench.Cli.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private const string Criteria = "criteria: [{ id: full, title: It is full, require: voltage > 80 V }]\n";

    private static readonly string[] OnSimulator = ["--pack", "reference-motorcycle", "--rig", "sim"];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("use: parts/nowhere", "mine.yaml:2:10: there is no procedure file 'parts/nowhere'; ")]
    [InlineData("{ rest: 1 h, titel: A }", "mine.yaml:2:18: 'titel' is not a key of 'steps'; did you mean 'title'?")]
    [InlineData("rest: 5 V", "mine.yaml:2:11: '5 V' is a voltage, not a time; write it like '30 min'")]
    [InlineData("charge: C/3", "mine.yaml:2:5: this 'charge' step has no end; add 'until: CONDITION' or 'for: TIME'")]
    public void A_mistake_exits_2_with_its_place_and_mend_before_anything_runs(string step, string message)
    {
        tool.Folder.Write("mine.yaml", $"steps:\n  - {step}\n{Criteria}");

        foreach (var outcome in new[] { Run("check"), Run("graph"), Run("run", OnSimulator) })
        {
            Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
            Assert.StartsWith(message, outcome.Error);
            Assert.Contains($"  - {step}", outcome.Error);
        }

        Assert.False(Directory.Exists(tool.Folder["reports"]));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("run")]
    public void A_missing_file_exits_2_with_the_nearest_name(string command)
    {
        var outcome = tool.Run([command, "overcharg", .. OnSimulator]);

        Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
        Assert.Contains("did you mean 'overcharge'?", outcome.Error);
    }

    [Fact]
    public void The_mistakes_of_all_files_are_reported_at_once()
    {
        tool.Folder.Write("mine.yaml", $"steps: [rest: 5 V, rest: 5 A]\n{Criteria}");
        tool.Folder.Write("other.yaml", "tests: [nowhere]");

        var lines = Run("check", "other.yaml").Error.Split('\n').Where(line => line is [not ' ', ..]);

        Assert.Equal(["mine.yaml:1:15", "mine.yaml:1:26", "other.yaml:1:9"], lines.Select(line => line.Split(": ")[0]));
    }

    [Fact]
    public void Without_a_pack_a_procedure_is_checked_for_one_that_meets_its_needs()
    {
        tool.Folder.Write("mine.yaml", $$"""
            needs: [{ require: pack.vehicle == car, problem: it is no car, mend: take a car }]
            steps: [rest: 5 V, rest: 5 A]
            {{Criteria}}
            """);

        var error = Run("check").Error;

        Assert.Contains("'5 A' is a current", error);
        Assert.DoesNotContain("no car", error);
    }

    [Fact]
    public void Without_a_rig_a_procedure_that_needs_something_of_one_is_checked_on_the_simulator()
    {
        tool.Folder.Write("mine.yaml", $$"""
            needs: [{ require: rig.senses_at_pack, problem: it senses elsewhere, mend: move the leads }]
            steps: [rest: 1 h]
            {{Criteria}}
            """);

        Assert.Contains(", on sim", Run("check", "--pack", "reference-motorcycle").Out);
    }

    [Fact]
    public void A_warning_does_not_fail_the_check()
    {
        tool.Folder.Write("mine.yaml", "steps: [rest: 1 h]");

        var outcome = Run("check", OnSimulator);

        Assert.Equal(ExitCode.Pass, outcome.ExitCode);
        Assert.Contains("warning: the procedure has no criteria of its own", outcome.Error);
        Assert.EndsWith("No errors; warnings: 1.", outcome.Out.TrimEnd());
    }

    [Fact]
    public void A_check_is_as_above_only_if_it_asks_the_same()
    {
        tool.Folder.Write("mine.yaml", "tests: [overcharge, overdischarge]");

        var plan = Run("check", OnSimulator).Out;

        Assert.Contains("[voltage-limit]: throughout voltage <=", plan, StringComparison.Ordinal);
        Assert.Contains("[voltage-limit]: throughout voltage >=", plan, StringComparison.Ordinal);
    }

    [Fact]
    public void The_plan_is_in_plain_words_and_says_each_thing_once()
    {
        tool.Folder.Write("mine.yaml", """
            title: Mine
            steps:
              - { title: Settle, steps: [rest: 1 h, auxiliary: on] }
              - repeat: 3
                steps:
                  - { charge: C/2, for: 10 min, until: voltage >= pack.max_voltage - 2 V }
              - { title: Settle, steps: [rest: 1 h, auxiliary: on] }
              - { if: soc < 50 %, then: [ask: Look at it.] }
            criteria:
              - { id: full, title: It is full, require: voltage > 80 V }
              - { id: fan, when: has(bms.fan), require: bms.fan > 0 }
            """);

        var plan = Run("check", OnSimulator).Out.ReplaceLineEndings("\n");

        Assert.StartsWith(
            """

            Mine
               h:min
                      Settle
                0:00    Rest for 1 h
                1:00    Switch the BMS's supply on
                      3 times
                1:00    Charge at 10 A up to 83 V for 10 min or until the voltage is at least 83 V
                1:30  Settle (as above)
                      Only if the state of charge is below 50 %
                2:30    Ask the operator "Look at it."
              Asked of the pack (else FAIL):
                - It is full [full]: voltage > 80 V
              Not judged in this run: fan
            """.ReplaceLineEndings("\n"),
            plan);
        Assert.Contains("About 2.5 h; about 360 Wh charged and 0 Wh discharged.", plan);
        Assert.Contains("A person is needed:\n  after about 2.5 h: ", plan);
    }

    private Outcome Run(string command, params string[] options) => tool.Run([command, "mine.yaml", .. options]);
}
