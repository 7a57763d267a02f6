using TestBench.Core;
using TestBench.Core.Roles;

namespace TestBench.Instruments.People;

/// <summary>A shaker that a person runs from its own computer. Its level is not known to the bench.</summary>
internal sealed class PersonShaker(string name, string description, Attendant person) : IShaker
{
    private ShakerProgram? running;
    private bool isCounting;

    public string Name => name;

    public void Start(ShakerProgram program)
    {
        (running, isCounting) = (program, false);
        var what = program.Describe();
        person.Tell(new LocalText(
            $"On {description}, start {what.En}. Confirm once it is at full level.",
            $"Pada {description}, mulai {what.Id}. Konfirmasi setelah mencapai level penuh."));
    }

    public void Stop()
    {
        var hasEnded = isCounting && person.HasConfirmed;
        if (running is not null && !hasEnded)
        {
            person.Tell(new LocalText($"Stop {description}.", $"Hentikan {description}."));
        }

        (running, isCounting) = (null, false);
    }

    public ShakerReading Read()
    {
        if (running is ShockProgram shocks && !isCounting && person.HasConfirmed)
        {
            isCounting = true;
            person.AskForPulses(shocks);
        }

        var state = isCounting ? person.IsWaiting ? OutputState.On : OutputState.Finished
            : person.IsWaiting ? OutputState.Pending
            : running is null ? OutputState.Off
            : OutputState.On;
        return new ShakerReading(state, double.NaN, double.NaN, isCounting ? person.Number : double.NaN);
    }
}
