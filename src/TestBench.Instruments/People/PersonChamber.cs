using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Instruments.People;

/// <summary>
/// A chamber or heater that a person runs. They hear of each step once, not of each target on its ramp.
/// </summary>
internal sealed class PersonChamber(string name, string description, Attendant person) : IChamber
{
    private LocalText? told;
    private bool isRunning;
    private bool wasSet;

    public string Name => name;

    public void Set(ChamberSetting setting)
    {
        // Room temperature needs nobody, unless the chamber was set to something else before.
        if (setting.Instruction != told)
        {
            (told, wasSet) = (setting.Instruction, true);
            var temperature = new Quantity(setting.Temperature, QuantityKind.Temperature).ToText();
            var step = told ?? new LocalText(
                $"bring the pack's surroundings back to {temperature.En}",
                $"kembalikan suhu di sekitar pak ke {temperature.Id}");
            person.Tell(LocalText.Compose(language => $"{description}: {step.In(language)}"));
        }

        isRunning = true;
    }

    public void Stop()
    {
        if (wasSet)
        {
            person.Tell(new LocalText($"Switch {description} off.", $"Matikan {description}."));
        }

        (told, isRunning, wasSet) = (null, false, false);
    }

    public ChamberReading Read() => new(
        person.IsWaiting ? OutputState.Pending : isRunning ? OutputState.On : OutputState.Off,
        double.NaN,
        double.NaN,
        double.NaN);
}
