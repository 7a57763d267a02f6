using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire;
using TestBench.Simulation.Wire.Operators;

namespace TestBench.Simulation.Tests.Wire.Operators;

public sealed class ServedOperatorTests : IDisposable
{
    private static readonly SourcePlace Place = new("served.yaml");

    private readonly Wired wired = new(behaviour: "answers: { leakage: yes }");
    private readonly ServedOperator hands;

    public ServedOperatorTests() =>
        hands = new ServedOperator($"127.0.0.1:{wired.Bench.PortOf(InstrumentNames.Operator)}", Place);

    public void Dispose() => wired.Dispose();

    [Fact]
    public void It_does_the_task_to_the_served_pack_and_answers_as_the_faults_say()
    {
        var prompt = new Prompt(
            LocalText.Empty,
            [
                new("leakage", QuestionKind.YesNo, new("Does it leak?")) { Rehearsal = 0 },
                new("height", QuestionKind.Number, new("≥ 1 m?"))
                {
                    Rehearsal = 1.05,
                    Dimension = Dimension.Of(QuantityKind.Length),
                },
                new("remark", QuestionKind.Note, new("Anything else?")),
            ],
            OperatorTask.UnbalanceCell);

        hands.Ask(prompt);

        Assert.True(SpinWait.SpinUntil(() => prompt.Reply is not null, TimeSpan.FromMinutes(1)));
        Assert.Equal([1, 1.05, double.NaN], prompt.Reply!.Answers.Select(answer => answer.Value));
        Assert.InRange(wired.Truth.CellVoltages.Max() - wired.Truth.CellVoltages.Min(), 0.09, 0.2);
    }

    [Fact]
    public void It_puts_the_programmes_on_the_shaker()
    {
        var programme = new RandomProgram("road", "Z", [new(10, 1), new(100, 1)], 60);

        hands.Prepare([programme, programme], TimeSpan.FromHours(2));

        var shaker = wired.Connect(InstrumentNames.Shaker);
        Assert.StartsWith("HTTP/1.1 200", shaker.Ask("POST /api/v1/runtest?filename=road-Z.vrp HTTP/1.1\r\n\r"));
        Assert.Equal(Math.Sqrt(90), wired.Simulated.Bench.Shaker!.Read().Level, 6);
        Assert.Equal(TimeSpan.FromHours(2), wired.Simulated.ExpectedDuration);
    }

    [Theory]
    [InlineData("*IDN?")]
    [InlineData("{\"Questions\":[null]}")]
    [InlineData("{\"Briefing\":{}}")]
    public void What_is_no_errand_is_refused_and_the_bench_goes_on(string message)
    {
        var line = wired.Connect(InstrumentNames.Operator);

        line.Write(message + "\n");

        Assert.Null(line.ReadUntil());
        Assert.StartsWith("operator refused", Assert.Single(wired.Log));
        hands.Prepare([], null);
    }

    [Fact]
    public void A_bench_that_has_ended_is_named_with_the_mend()
    {
        wired.Dispose();

        Assert.Contains(
            "start 'testbench sim serve'", Assert.Throws<InputException>(() => hands.Prepare([], null)).Message);
    }

    [Fact]
    public void Its_address_must_be_on_this_machine() =>
        Assert.Throws<InputException>(() => new ServedOperator("operator.example:5025", Place));
}
