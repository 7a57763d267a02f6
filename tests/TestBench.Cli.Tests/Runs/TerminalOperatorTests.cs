using TestBench.Cli.Runs;
using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Engine;

namespace TestBench.Cli.Tests.Runs;

public class TerminalOperatorTests
{
    private readonly Prompt prompt = new(
        new LocalText("Inspect the pack."),
        [
            new Question("leak", QuestionKind.YesNo, new("Leak?")),
            new Question(
                "isolation",
                QuestionKind.Number,
                new("Isolation")) { Dimension = Dimension.Of(QuantityKind.Resistance) },
            new Question("photo", QuestionKind.Photo, new("Photo")) { IsOptional = true },
        ]);

    [Fact]
    public void An_answer_that_cannot_be_read_is_asked_for_again()
    {
        var (printed, isStopping) = Type("\nperhaps\ntidak\n50\n1,5 Mohm\nmissing.png\n\n");

        Assert.Equal([new Answer("leak", 0), new Answer("isolation", 1.5e6)], prompt.Reply?.Answers);
        Assert.Contains("'perhaps' is neither yes nor no", printed);
        Assert.Contains("'50' has no unit", printed);
        Assert.False(isStopping);
    }

    [Theory]
    [InlineData("no\n")]
    [InlineData("abort\n")]
    public void With_no_more_input_the_run_stops_and_nothing_is_answered_for_the_person(string typed)
    {
        Assert.True(Type(typed).IsStopping);
        Assert.Null(prompt.Reply);
    }

    private (string Printed, bool IsStopping) Type(string typed)
    {
        using var output = new StringWriter();
        using var control = new RunControl();
        var terminal = new Terminal(new StringReader(typed), output, output, ".");
        var view = new ProgressView(output, isLive: false, Language.English);
        var person = new TerminalOperator(terminal, view, control, "tester", Language.English);
        person.Ask(prompt);
        while (prompt.IsOpen && !control.IsStopping)
        {
            person.Serve();
            Thread.Yield();
        }

        return (output.ToString(), control.IsStopping);
    }
}
