using TestBench.Core.Files;

namespace TestBench.Procedures.Tests.Compilation;

public class ParameterTests
{
    private const string Standard = """
        parameters:
          plain.time: 1 h
          unused: { value: 1 h, provisional: yes }
          assumed: { value: 1 h, assumed: yes, about: A guess. }
          chosen: { value: 1 h, choice: yes }
          lacking: { value: 1 h, provisional: yes }
        """;

    [Theory]
    [InlineData("plain.time", null, null, null)]
    [InlineData("plain.time", "1 h", null, null)]
    [InlineData("plain.time", "2 h", null, "plain.time: 2 h in place of 1 h.")]
    [InlineData("assumed", null, "A guess: 1 h (assumed).", null)]
    [InlineData("assumed", "2 h", null, "A guess: 2 h in place of 1 h (assumed).")]
    [InlineData("chosen", "2 h", "chosen: 2 h.", null)]
    [InlineData("lacking", null, null, "Provisional: lacking.")]
    [InlineData("lacking", "2 h", "lacking: 2 h.", null)]
    public void A_used_parameter_is_listed_as_what_it_is(string name, string? set, string? assumed, string? deviation)
    {
        var written = Written.Steps($"rest: standard.{name}").Under(Standard);
        var test = (set is null ? written : written.Set(name, set)).Test();

        Assert.Equal(set == "2 h" ? 7200 : 3600, test.Steps[1].Duration?.Fixed);
        Assert.Equal(assumed, test.Assumptions.SingleOrDefault()?.En);
        Assert.Equal(deviation, test.Deviations.SingleOrDefault()?.En);
    }

    [Fact]
    public void A_standard_that_changes_one_it_extends_deviates_from_it()
    {
        var test = Written.Steps("rest: standard.plain.time")
            .With(FileKind.Standard, "base", Standard)
            .Under("extends: base\nparameters: { plain.time: 5 min }")
            .Test();

        Assert.Equal("plain.time: 5 min in place of 1 h.", Assert.Single(test.Deviations).En);
    }

    [Fact]
    public void A_changed_table_is_a_deviation()
    {
        var test = Written.Steps("chamber: { table: standard.rows }")
            .Under("parameters: { rows: [[0 s, 25C], [1 h, 60C]] }")
            .Set("standard.rows", "[[0 s, 25C], [1 h, 50C]]")
            .Test();

        Assert.StartsWith("rows: [[0 s, 25C], [1 h, 50C]] in place of", Assert.Single(test.Deviations).En);
    }

    [Fact]
    public void A_default_that_was_replaced_is_not_listed_as_used()
    {
        var written = Written.Steps("{ use: part, with: { t: 5 min } }")
            .Part("part", "parameters: { t: standard.lacking }\nsteps: [rest: t]")
            .Under(Standard);

        Assert.Empty(written.Test().Deviations);
        Assert.Equal(300, written.Step("part/rest").Duration?.Fixed);
    }

    [Theory]
    [InlineData("2 A")]
    [InlineData("1C")]
    public void A_given_value_of_the_wrong_kind_is_reported_where_it_was_given(string usual) => Assert.StartsWith(
        "test.yaml:2:33: '5 V' is a voltage, not a current",
        Written.Steps("{ use: part, with: { level: 5 V } }")
            .Part("part", $"parameters: {{ level: {usual} }}\nsteps: [{{ charge: level, for: 1 h }}]")
            .Error());

    [Theory]
    [InlineData("share", "90", "--set share: this has no %")]
    [InlineData("share", "9 V", "--set share: '9 V' is a voltage, not a percentage")]
    [InlineData("shaer", "9 %", "--set shaer: neither the standard nor the test has a parameter 'shaer'; did you")]
    public void A_wrong_setting_is_refused(string name, string value, string error) => Assert.StartsWith(
        error, new Written("parameters: { share: 90 % }\nsteps: [rest: share * 1 h]").Set(name, value).Error());

    [Theory]
    [InlineData("use: part", "'part' needs 'time'; add 'with: { time: VALUE }'")]
    [InlineData("{ use: part, with: { time: 1 h, tiem: 1 h } }", "has no parameter 'tiem'; did you mean 'time'?")]
    [InlineData("use: nowhere", "there is no procedure file 'nowhere'")]
    public void A_wrong_use_is_refused(string step, string problem) => Assert.Contains(
        problem, Written.Steps(step).Part("part", "parameters: { time: { about: T } }\nsteps: [rest: time]").Error());

    [Fact]
    public void A_deviation_is_listed_unless_it_is_known_not_to_apply()
    {
        var test = new Written("""
            deviations: [Always, { when: no, text: Never }, { when: bms.current > 1 A, text: Perhaps }]
            steps: [rest: 1 h]
            """).Test();

        Assert.Equal(["Always", "Perhaps"], test.Deviations.Select(text => text.En));
    }

    [Theory]
    [InlineData("has(bms.current)", "test.yaml:1:9: no current; map it")]
    [InlineData("voltag > 1 V", "test.yaml:1:20: 'voltag' is not known here; did you mean 'voltage'?")]
    public void A_need_refuses_the_run_in_its_own_words(string need, string error) => Assert.Equal(
        error,
        new Written($"needs: [{{ require: {need}, problem: no current, mend: map it }}]\nsteps: [rest: 1 h]").Error());
}
