using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using static TestBench.Core.Words;

namespace TestBench.Instruments.People;

/// <summary>
/// A charger or load that a person sets, such as a TORKEL. The bench's meter does the reading and its contactor the
/// stopping, so this is off as soon as it is told to stop. Its contactor stays open until the person confirms that.
/// </summary>
internal sealed class PersonPower(string name, string description, bool isLoad, Attendant person) : IPowerInstrument
{
    private PowerCommand? asked;

    public string Name => name;

    public void Start(PowerCommand command)
    {
        if (command != asked)
        {
            asked = command;
            person.Tell(Instruction(command));
        }
    }

    public void Stop()
    {
        if (asked is not null)
        {
            asked = null;
            person.Tell(new LocalText($"Switch {description} off.", $"Matikan {description}."));
        }
    }

    public PowerReading Read() => new(
        asked is null ? OutputState.Off : person.HasConfirmed ? OutputState.On : OutputState.Pending,
        double.NaN,
        double.NaN)
    {
        MayStillRun = asked is not null || person.IsWaiting,
    };

    private LocalText Instruction(PowerCommand command)
    {
        var current = new Quantity(command.Current, QuantityKind.Current);
        var power = new Quantity(command.Power ?? 0, QuantityKind.Power);
        var mode = command.Power is null
            ? Say($"a constant current of {current}", $"arus tetap {current}")
            : Say(
                $"a constant power of {power}, with at most {current}",
                $"daya tetap {power}, dengan arus paling besar {current}");

        // A load's own cut-off is all that stops it if the bench dies with the contactor closed.
        var limit = isLoad ? Math.Max(command.Voltage, command.TripVoltage ?? 0) : command.Voltage;
        var voltage = new Quantity(limit, QuantityKind.Voltage);
        var bound = !isLoad ? Say($"a voltage limit of {voltage}", $"batas tegangan {voltage}")
            : limit > 0 ? Say($"a stop voltage of {voltage}", $"tegangan henti {voltage}")
            : new LocalText("no stop voltage", "tanpa tegangan henti");
        return Say(
            $"Set {description} to {mode} and {bound}. Start it, then confirm.",
            $"Atur {description} ke {mode} dan {bound}. Jalankan, lalu konfirmasi.");
    }
}
