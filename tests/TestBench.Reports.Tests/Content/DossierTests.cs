using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Tests.Content;

public sealed class DossierTests : IDisposable
{
    private const string Conforms = "meets the requirements";

    private readonly ReportBench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_pack_that_passed_every_test_conforms()
    {
        var pages = bench.Pages(Campaign());

        Assert.Contains(
            $"PASS Of 3 tests: 3 passed. The pack tested {Conforms} of every test of “Example standard”.", pages[0]);
        var chapter = pages.FindIndex(page => page.Contains("Procedure gamma", StringComparison.Ordinal));
        Assert.Contains($"Test gamma 2027-03-01 0 s PASS {chapter + 1}", pages[0]);
    }

    [Fact]
    public void A_test_that_was_not_run_withholds_conformity()
    {
        var first = bench.Pages(bench.Run(Samples.Brief("alpha")), bench.Run(Samples.Brief("gamma")))[0];

        Assert.Contains("INCOMPLETE Of 3 tests: 2 passed, 1 not run. No statement of conformity", first);
        Assert.Contains("Test beta NOT RUN", first);
        Assert.DoesNotContain(Conforms, first);
    }

    [Fact]
    public void A_planned_test_that_was_never_reached_is_shown_as_not_run()
    {
        var unreached = Samples.Brief("beta", Verdict.Inconclusive) with { WasRun = false };

        var first = bench.Pages(bench.Run(Samples.Brief(), unreached))[0];

        Assert.Contains("INCONCLUSIVE Of 3 tests: 1 passed, 2 not run.", first);
    }

    [Fact]
    public void A_later_pass_does_not_hide_an_earlier_fail()
    {
        var failed = bench.Run(Samples.Brief("beta", Verdict.Fail));

        var first = bench.Pages(Campaign(), failed)[0];

        Assert.Contains("FAIL Of 3 tests: 2 passed, 1 failed. The pack tested does not meet", first);
        Assert.Matches(@"\(run 1 of 2\) 2027-03-01 0 s FAIL.*\(run 2 of 2\) 2027-03-02 0 s PASS", first);
    }

    [Fact]
    public void An_inconclusive_test_may_be_repeated_and_both_runs_are_shown()
    {
        var first = bench.Pages(bench.Run(Samples.Brief("beta", Verdict.Inconclusive)), Campaign())[0];

        Assert.Contains(Conforms, first);
        Assert.Matches(@"\(run 1 of 2\) \S+ 0 s INCONCLUSIVE", first);
    }

    [Fact]
    public void A_deviation_stands_beside_the_verdict_in_the_summary_and_in_its_chapter()
    {
        var changed = Samples.Brief("beta") with { Deviations = [new LocalText("A provisional table")] };

        var pages = bench.Pages(bench.Run(Samples.Brief(), changed, Samples.Brief("gamma")));

        Assert.Matches(
            "PASS, with 1 deviation Of 3.*as changed by the deviations.*Test beta \\S+ 0 s PASS, with 1", pages[0]);
        Assert.Contains("A provisional table", pages[2]);
        Assert.DoesNotContain("A provisional table", pages[1]);
    }

    [Fact]
    public void An_assumption_that_tests_share_is_printed_once_and_any_other_in_its_chapter()
    {
        var (common, own) = (new LocalText("Rest is 30 min"), new LocalText("The floor is concrete"));
        var alpha = Samples.Brief() with { Assumptions = [common] };
        var beta = Samples.Brief("beta") with { Assumptions = [common, own] };

        var pages = bench.Pages(bench.Run(alpha, beta));

        Assert.Contains("Rest is 30 min all that were run", Assert.Single(pages, page => page.Contains(common.En)));
        Assert.Contains("Procedure beta", Assert.Single(pages, page => page.Contains(own.En)));
    }

    [Theory]
    [InlineData("beta", false)]
    [InlineData("our-own", true)]
    public void A_test_outside_the_standard_is_marked_beside_the_standards_name(string name, bool isMarked) =>
        Assert.Equal(isMarked, bench.Pages(bench.Run(Samples.Brief(name)))[0].Contains("not one of"));

    [Fact]
    public void The_same_record_twice_counts_once()
    {
        var run = Campaign();

        Assert.Equal(bench.Pages(run), bench.Pages(run, run));
    }

    [Theory]
    [InlineData("serial number")]
    [InlineData("standard")]
    [InlineData("rated capacity")]
    public void Records_that_do_not_belong_together_are_refused(string difference)
    {
        var (one, other) = (bench.Run(Samples.Brief()), bench.Run(Samples.Brief("beta")));
        var changed = difference switch
        {
            "serial number" => other.Result with { Header = other.Result.Header with { Serial = "SN-0043" } },
            "standard" => other.Result with { Standard = Samples.Standard with { Name = "another" } },
            _ => other.Result with { Pack = Samples.Pack with { Capacity = 3600 } },
        };

        var refusal =
            Assert.Throws<InputException>(() => Report.Write([one, other with { Result = changed }], bench.Options));

        Assert.StartsWith($"{other.Record.Path}: its {difference} is", refusal.Message);
        Assert.False(Directory.Exists(bench.Folder["out"]));
    }

    private JudgedRecord Campaign() => bench.Run(Samples.Brief("alpha"), Samples.Brief("beta"), Samples.Brief("gamma"));
}
