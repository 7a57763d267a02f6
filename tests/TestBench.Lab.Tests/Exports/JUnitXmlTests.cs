using System.Xml.Linq;
using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Lab.Exports;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.Exports;

public sealed class JUnitXmlTests
{
    [Fact]
    public void Only_a_pass_is_green()
    {
        var suite = Suite(Run(Verdict.Fail, Verdict.Pass, Verdict.Fail, Verdict.Inconclusive));

        Assert.Equal(
            ("3", "1", "1", "0"),
            (Of(suite, "tests"), Of(suite, "failures"), Of(suite, "errors"), Of(suite, "skipped")));
        Assert.Equal(
            ["system-out", "failure", "error"],
            suite.Elements("testcase").Select(test => test.Elements().First().Name.LocalName));
        Assert.Equal("Because <of> that.", Of(suite.Descendants("failure").Single(), "message"));
    }

    [Fact]
    public void The_run_is_named_with_its_users_text_its_deviations_and_that_it_was_simulated()
    {
        using var culture = new CultureScope("de-DE");
        var suite = Suite(Run(Verdict.Pass, Verdict.Pass));

        Assert.Equal(("cycle SN <1> &   (SIMULATED)", "1.5"), (Of(suite, "name"), Of(suite, "time")));
        Assert.Contains(
            ("deviation", "shorter"), suite.Descendants("property").Select(p => (Of(p, "name"), Of(p, "value"))));
    }

    [Fact]
    public void Trouble_outside_the_tests_is_an_error_even_if_they_all_passed()
    {
        Assert.Equal("1", Of(Suite(Run(Verdict.Inconclusive, Verdict.Pass)), "errors"));
        Assert.Equal("1", Of(Suite(Run(Verdict.Pass, Verdict.Pass) with { SafeStateConfirmed = false }), "errors"));
    }

    private static string? Of(XElement element, string attribute) => element.Attribute(attribute)?.Value;

    private static XElement Suite(RunResult run)
    {
        using var bytes = new MemoryStream();
        JUnitXml.Write(run, bytes);
        bytes.Position = 0;
        return XDocument.Load(bytes).Descendants("testsuite").Single();
    }

    private static RunResult Run(Verdict whole, params Verdict[] verdicts) => new()
    {
        Verdict = whole,
        Status = RunStatus.Completed,
        Header = SmallRun.Header,
        Title = LocalText.Empty,
        Pack = DocumentReader.Read<Pack>(new TestFiles().Find(FileKind.Pack, "molina-24s")!, [])!,
        Standard = new StandardSummary("sni", LocalText.Empty, null, []),
        Deviations = [new LocalText("shorter")],
        Digest = "00",
        SafeStateConfirmed = true,
        Tests =
        [
            .. verdicts.Select((verdict, index) => new TestResult
            {
                Name = new TestName($"test-{index}", LocalText.Empty, null),
                Index = index,
                Verdict = verdict,
                Reason = new LocalText("Because <of> that."),
                End = TimeSpan.FromSeconds(1.5),
            }),
        ],
    };
}
