using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Operators;

public sealed class SimulatedOperatorTests
{
    private static readonly LocalText Text = new("Inspect the pack.", "Periksa pak.");

    [Theory]
    [InlineData(null, 0, 1e7)]
    [InlineData("leaks", 1, 1e7)]
    [InlineData("low-isolation", 0, 50 * 408)]
    public void It_answers_as_for_a_sound_pack_unless_a_fault_says_otherwise(string? fault, double leaks, double ohms)
    {
        var prompt = new Prompt(
            Text,
            [
                new Question("leakage", QuestionKind.YesNo, Text) { Rehearsal = 0 },
                new Question("isolation_resistance", QuestionKind.Number, Text)
                {
                    Dimension = Dimension.Of(QuantityKind.Resistance),
                    Rehearsal = 1e7,
                },
                new Question("mass", QuestionKind.Number, Text),
            ]);

        Of(Car, fault is null ? [] : [fault]).Simulated.Operator.Ask(prompt);

        Assert.Equal([leaks, ohms], prompt.Reply!.Answers.Select(answer => Math.Round(answer.Value)));
    }

    [Fact]
    public void An_unplugged_pack_is_silent_until_it_is_plugged_in()
    {
        var bench = Of(Motorcycle);

        bench.Simulated.Operator.Ask(new Prompt(Text, [], OperatorTask.UnplugPack));
        Assert.Equal((double.NaN, 0), (bench.Wait(20).Bms.Voltage, bench.Meter.Voltage));

        bench.Simulated.Operator.Ask(new Prompt(Text, [], OperatorTask.PlugInPack));
        Assert.Equal(bench.Truth.Voltage, bench.Wait(1).Bms.Voltage, 0.05);
    }

    [Fact]
    public void A_persons_task_is_done_to_the_pack_only_once_they_confirm_it()
    {
        var bench = Of(Motorcycle);
        var prompt = new Prompt(Text, [], OperatorTask.UnplugPack);

        bench.Simulated.Attend(new Person()).Ask(prompt);
        Assert.True(bench.Wait(0.01).Truth.IsContactorClosed);

        prompt.TryAnswer(new Reply("someone", []));
        Assert.False(bench.Wait(0.01).Truth.IsContactorClosed);
    }

    private sealed class Person : IOperator
    {
        public void Ask(Prompt prompt)
        {
        }
    }
}
