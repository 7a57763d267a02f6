using TestBench.Core.Files;

namespace TestBench.Procedures.Tests.Compilation;

public class LimitTests
{
    [Fact]
    public void Files_that_use_each_other_are_refused() => Assert.Contains(
        "in a cycle: a.yaml → b.yaml → a.yaml",
        Written.Steps("use: a").Part("a", "steps: [use: b]").Part("b", "steps: [use: a]").Error());

    [Fact]
    public void Use_may_nest_up_to_its_limit()
    {
        Assert.Equal(InputLimits.UseDepth, Chain(InputLimits.UseDepth, "use: NEXT").Test().Steps[^1].Depth);
        Assert.Contains("'use' is nested more than 32 deep", Chain(InputLimits.UseDepth + 1, "use: NEXT").Error());
    }

    [Fact]
    public void Steps_nested_through_many_files_are_refused() => Assert.Contains(
        "steps are nested more than 100 deep",
        ErrorOnSmallStack(Chain(30, Times("{ steps: [", 25) + "use: NEXT" + Times("] }", 25))));

    [Fact]
    public void Too_many_steps_are_refused_however_they_come_about()
    {
        const string TooMany = "more than 50000 steps";

        Assert.Contains(TooMany, Written.Steps("{ repeat: 1000000000, steps: [auxiliary: on] }").Error());
        Assert.Contains(TooMany, Chain(30, "use: NEXT, use: NEXT").Error());
        Assert.Contains(
            TooMany,
            new Written("tests: [a, a]").Part("a", "steps: [{ repeat: 13000, steps: [auxiliary: on] }]").Error());
    }

    [Theory]
    [InlineData("(", "1", ")", "nested more than 100 deep")]
    [InlineData("abs(", "1", ")", "nested more than 100 deep")]
    [InlineData("not ", "yes", "", "nested more than 100 deep")]
    [InlineData("+", "1", "", "nested more than 100 deep")]
    [InlineData("1 + ", "1", "", "more than 5000 terms")]
    [InlineData("previous.", "a", "", "more than 100 parts")]
    public void A_huge_expression_is_refused(string before, string middle, string after, string problem) =>
        Assert.Contains(problem, ErrorOnSmallStack(Formula.In(Times(before, 20_000) + middle + Times(after, 20_000))));

    [Fact]
    public void A_long_chain_of_operators_works_up_to_its_limit()
    {
        Assert.Equal(72 * 300, Formula.Value(Times("voltage + ", 299) + "voltage"));
        Assert.Contains(
            "400 operators and names deep", ErrorOnSmallStack(Formula.In(Times("voltage + ", 4000) + "1 V")));
    }

    [Fact]
    public void Shares_added_one_after_another_do_not_double_the_expression() =>
        Assert.Equal(72 * Math.Pow(1.01, 80), Formula.Value("voltage" + Times(" + 1 %", 80)), 1e-6);

    [Theory]
    [InlineData("let", "x{0}", 3000, "deep")]
    [InlineData("let", "abs(x{0})", 3000, "deep")]
    [InlineData("let", "x{0} + x{0}", 60, "more than 5000 terms")]
    [InlineData("measure", "abs(x{0})", 500, "deep")]
    [InlineData("measure", "x{0} + x{0}", 60, "more than 5000 terms")]
    public void Names_cannot_build_a_huge_expression(string key, string link, int count, string problem)
    {
        var links = Enumerable.Range(0, count).Select(n => $"  x{n + 1}: {link.Replace("{0}", $"{n}")}\n");
        var yaml = $"{key}:\n  x0: voltage\n{string.Concat(links)}steps: [rest: 1 h]\n"
            + $"criteria: [{{ id: c, require: x{count} > 0 }}]";

        Assert.Contains(problem, ErrorOnSmallStack(new Written(yaml)));
    }

    [Fact]
    public void A_loop_cannot_multiply_large_expressions_without_end()
    {
        var doubled = Enumerable.Range(0, 10).Select(n => $"x{n + 1}: x{n} + x{n}");
        var step = $"{{ auxiliary: on, measure: {{ x0: voltage, {string.Join(", ", doubled)} }} }}";

        Assert.Contains("more than 2000000 terms", Written.Steps($"{{ repeat: 20000, steps: [{step}] }}").Error());
    }

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static Written Chain(int files, string steps)
    {
        var written = Written.Steps("use: p1").Part($"p{files}", "steps: [auxiliary: on]");
        for (var number = 1; number < files; number++)
        {
            written.Part($"p{number}", $"steps: [{steps.Replace("NEXT", $"p{number + 1}")}]");
        }

        return written;
    }

    // Windows gives a thread 1 MB.
    private static string ErrorOnSmallStack(Written written)
    {
        var compile = new Task<string>(written.Error);
        var thread = new Thread(() => compile.RunSynchronously(), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        return compile.GetAwaiter().GetResult();
    }
}
