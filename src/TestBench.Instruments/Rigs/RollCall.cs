using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Ports;

namespace TestBench.Instruments.Rigs;

/// <summary>
/// The questions that prove that each instrument is there and is the right one. None changes an output.
/// </summary>
internal sealed class RollCall
{
    private readonly List<(RigInstrument Instrument, Func<string?> Ask)> questions = [];

    /// <param name="identify">Gives the instrument's identity, or null if it has none.</param>
    public void Identify(RigInstrument instrument, Func<string?> identify) => questions.Add((instrument, identify));

    public void Check(RigInstrument instrument, Action check) => Identify(instrument, () =>
    {
        check();
        return null;
    });

    /// <returns>For each instrument that answered, its identity if it has one.</returns>
    public Dictionary<string, string?> Take(DiagnosticList diagnostics)
    {
        var present = new Dictionary<string, string?>();
        foreach (var group in questions.GroupBy(question => question.Instrument, question => question.Ask))
        {
            try
            {
                var answers = group.Select(ask => ask()).ToList();
                present[group.Key.Name] = answers.FirstOrDefault(answer => answer is not null);
            }
            catch (InstrumentException error)
            {
                var place = group.Key.Section.PlaceOf(nameof(InstrumentSection.Address));
                diagnostics.Error(place, $"the instrument {error.Message}", Advice(group.Key, error));
            }
        }

        return present;
    }

    private static string Advice(RigInstrument instrument, InstrumentException error)
    {
        var neverConnected = error.InnerException is IOException or HttpRequestException;
        return (instrument.Address, neverConnected) switch
        {
            (SerialAddress, true) => "check the cable and the port's name, that no other program has the port, and "
                + "that this user may open it",
            (SerialAddress, false) => $"check that it is switched on and set to {instrument.Baud} baud, and that the "
                + $"driver '{instrument.Driver.Name}' and the rig's settings for it are right",
            (_, true) => "check that it is switched on and on the network, and that the host and port are right",
            _ => $"check that the address is this instrument's, that the driver '{instrument.Driver.Name}' and the "
                + "rig's settings for it are right, and that no other program is using it",
        };
    }
}
