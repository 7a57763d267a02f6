using TestBench.Core.Files;

namespace TestBench.Procedures.Tests.Compilation;

public class CampaignTests
{
    private const string Test = "parameters: { t: 1 h }\nsteps: [rest: t]\ncriteria: [{ id: c, require: yes }]";

    [Fact]
    public void The_standards_tests_come_before_those_that_are_listed()
    {
        var run = Campaign("whole_standard: yes\ntests: [{ use: a, with: { t: 2 h } }]").Under("tests: [b, a]").Run();

        Assert.Equal(["b", "a", "a"], run.Tests.Select(test => test.Heading.Name));
        Assert.Equal([3600, 3600, 7200], run.Tests.Select(test => test.Steps[1].Duration?.Fixed ?? 0));
        Assert.Equal([0, 0, 1], run.Tests.Select(test => test.Deviations.Count));
    }

    [Theory]
    [InlineData("tests: []", "title: S", "the campaign has no tests")]
    [InlineData("whole_standard: yes", "title: S", "the standard 'standard' has no tests")]
    [InlineData("tests: [a, c]", "title: S", "there is no procedure file 'c'")]
    [InlineData("tests: [a]", "tests: [b]\nexcludes: [a]", "the test 'a' does not belong to the standard")]
    [InlineData("tests: [a]", "extends: loop", "leads back to this file")]
    [InlineData("tests: [a]", "parameters: { x: { about: X } }", "'x' has no value")]
    [InlineData("steps: []", "title: S", "the procedure has no steps")]
    public void A_run_with_nothing_sound_to_do_is_refused(string campaign, string standard, string problem) =>
        Assert.Contains(
            problem, Campaign(campaign).With(FileKind.Standard, "loop", "extends: loop").Under(standard).Error());

    [Theory]
    [InlineData("sni-motorcycle")]
    [InlineData("un-r136")]
    public void The_shipped_standards_give_every_one_of_their_tests_a_criterion(string standard)
    {
        var written = new Written("whole_standard: yes").Under($"extends: {standard}");
        var run = written.Run();

        Assert.Empty(written.Diagnostics);
        Assert.Equal(run.Standard.Tests, run.Tests.Select(test => test.Heading));
        Assert.All(run.Tests, test => Assert.Contains(test.Checks, check => check.IsCriterion && !check.IsRule));
    }

    private static Written Campaign(string yaml) => new Written(yaml).Part("a", Test).Part("b", Test);
}
