using TestBench.Core;
using TestBench.Core.Roles;
using TestBench.Instruments.People;

namespace TestBench.Instruments.Tests.People;

public sealed class PersonPowerTests : IOperator
{
    private readonly List<Prompt> prompts = [];

    void IOperator.Ask(Prompt prompt) => prompts.Add(prompt);

    [Fact]
    public void It_is_pending_until_confirmed_and_off_as_soon_as_it_is_stopped()
    {
        var torkel = Torkel();
        torkel.Start(new PowerCommand(18.5, 67.2));
        var pending = new PowerReading(OutputState.Pending, double.NaN, double.NaN) { MayStillRun = true };
        Assert.Equal(pending, torkel.Read());
        Assert.Equal(
            new LocalText(
                "Set TORKEL 860 to a constant current of 18.5 A and a stop voltage of 67.2 V. Start it, then confirm.",
                "Atur TORKEL 860 ke arus tetap 18,5 A dan tegangan henti 67,2 V. Jalankan, lalu konfirmasi."),
            prompts[0].Text);

        prompts[0].TryAnswer(new Reply("operator", []));
        torkel.Start(new PowerCommand(18.5, 67.2));
        Assert.Equal(OutputState.On, torkel.Read().State);

        torkel.Stop();
        torkel.Stop();
        Assert.Equal(OutputState.Off, torkel.Read().State);
        Assert.Equal(["Switch TORKEL 860 off."], prompts.Skip(1).Select(prompt => prompt.Text.En));
        Assert.True(torkel.Read().MayStillRun);

        prompts[1].TryAnswer(new Reply("operator", []));
        Assert.False(torkel.Read().MayStillRun);
    }

    [Fact]
    public void Confirming_an_instruction_that_was_replaced_counts_for_nothing()
    {
        var torkel = Torkel();
        torkel.Start(new PowerCommand(18, 60));
        torkel.Start(new PowerCommand(4, 60));
        Assert.False(prompts[0].TryAnswer(new Reply("operator", [])));
        prompts[1].Withdraw();
        Assert.Equal(OutputState.Pending, torkel.Read().State);
    }

    [Theory]
    [InlineData(true, null, 48.0, "a constant current of 4 A and a stop voltage of 48 V")]
    [InlineData(true, null, null, "a constant current of 4 A and no stop voltage")]
    [InlineData(true, 250.0, null, "a constant power of 250 W, with at most 4 A and no stop voltage")]
    [InlineData(false, null, 48.0, "a constant current of 4 A and a voltage limit of 0 V")]
    public void The_person_is_told_exactly_what_to_set(bool isLoad, double? power, double? trip, string setting)
    {
        Torkel(isLoad).Start(new PowerCommand(4, 0, power) { TripVoltage = trip });
        Assert.Equal($"Set TORKEL 860 to {setting}. Start it, then confirm.", prompts[0].Text.En);
    }

    private PersonPower Torkel(bool isLoad = true) => new("torkel", "TORKEL 860", isLoad, new Attendant(this));
}
