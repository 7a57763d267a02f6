using System.Text.RegularExpressions;

namespace TestBench.Cli.Tests.Commands;

public sealed partial class GraphCommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Choices_and_loops_are_drawn_with_their_ways_out()
    {
        var edges = Graph("""
            steps:
              - { if: flowing, then: [rest: 1 s] }
              - { repeat: 2, until: flowing, steps: [{ rest: 1 h, until: { warm: temperature > 30 °C } }] }
            """).Where(line => line.Contains("-->", StringComparison.Ordinal));

        Assert.Equal(
            [
                "[*] --> t1_2", "t1_2 --> t1_4 : yes", "t1_2 --> t1_7 : no", "t1_4 --> t1_7", "t1_7 --> t1_8 : warm",
                "t1_8 --> safe_state : yes", "t1_8 --> t1_10 : no", "t1_10 --> safe_state : warm", "safe_state --> [*]",
            ],
            edges);
    }

    [Fact]
    public void A_title_cannot_break_out_of_its_label() => Assert.Contains(
        "state \"#34; as x #123; #60;b#62; #37;#37; directio#110; LR\" as t1_1",
        Graph("steps: [{ rest: 1 s, title: \"\\\" as x { <b>\\n%% direction LR\" }]"));

    [Fact]
    public void Every_state_of_a_campaign_is_declared()
    {
        var lines = Graph("tests: [over-temperature, standard-cycle]");
        var declared = lines.Select(line => State().Match(line).Groups[1].Value).Append("[*]").ToHashSet();
        var edges = lines.Select(line => line.Split(" : ")[0].Split(" --> ")).Where(ends => ends.Length == 2).ToList();

        Assert.Equal("stateDiagram-v2", lines[0]);
        Assert.Contains(lines, line => line.EndsWith(" : alongside", StringComparison.Ordinal));
        Assert.All(edges.SelectMany(ends => ends), state => Assert.Contains(state, declared));
        Assert.Equal(lines.Count(line => line.EndsWith('{')), lines.Count(line => line == "}"));
    }

    [GeneratedRegex("""^state "[^"]+" as (\w+)""")]
    private static partial Regex State();

    private List<string> Graph(string yaml)
    {
        tool.Folder.Write("mine.yaml", yaml);
        var outcome = tool.Run("graph", "mine.yaml", "--pack", "reference-motorcycle");
        Assert.True(outcome.ExitCode == ExitCode.Pass, outcome.Error);
        return [.. outcome.Out.Split('\n').Select(line => line.Trim())];
    }
}
