using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Ports;

namespace TestBench.Instruments.Rigs;

/// <summary>An instrument of a rig file, with its driver found and its address understood.</summary>
/// <param name="Address">Null for one that a person operates.</param>
internal sealed record RigInstrument(string Name, InstrumentSection Section, Driver Driver, Address? Address)
{
    public bool IsOperatedByPerson => Driver.Kind == DriverKind.Person;

    public string Description => Section.Description ?? Driver.Title ?? Name;

    public int Baud => Section.Baud ?? Driver.Baud;

    public double Pause => Section.Pause ?? Driver.Pause;

    public static RigInstrument? Resolve(
        string name, InstrumentSection section, SourceFile rig, IFileSource files, DiagnosticList diagnostics)
    {
        if (FindDriver(section, rig, files, diagnostics) is not { } driver)
        {
            return null;
        }

        section.RefuseKeys(IdleKeys(driver), $"the driver '{driver.Name}'", diagnostics);

        var address = driver.Kind == DriverKind.Person ? null : FindAddress(name, section, driver, diagnostics);
        return new RigInstrument(name, section, driver, address);
    }

    private static Driver? FindDriver(
        InstrumentSection section, SourceFile rig, IFileSource files, DiagnosticList diagnostics)
    {
        var name = section.Driver.Trim();
        if (Driver.BuiltIn.FirstOrDefault(driver => KeyNames.Same(driver.Name, name)) is { } builtIn)
        {
            return builtIn;
        }

        if (name.Length > 0 && files.Find(FileKind.Dialect, name, rig) is { } file)
        {
            return DocumentReader.Read<Dialect>(file, diagnostics) is { } dialect ? Driver.Of(name, dialect) : null;
        }

        diagnostics.Error(
            section.PlaceOf(nameof(section.Driver)),
            $"there is no driver or dialect '{name}'",
            Suggestion.For(name, Driver.BuiltIn.Select(driver => driver.Name).Concat(files.Names(FileKind.Dialect))));
        return null;
    }

    private static string[] IdleKeys(Driver driver) => driver.Kind switch
    {
        DriverKind.Person =>
        [
            nameof(Section.Address), nameof(Section.Identity), nameof(Section.Baud), nameof(Section.Parity),
            nameof(Section.Unit), nameof(Section.Timeout), nameof(Section.Pause), nameof(Section.KeyVariable),
        ],
        DriverKind.VibrationView => [nameof(Section.Identity), nameof(Section.Unit), nameof(Section.Pause)],
        DriverKind.ModbusTcp or DriverKind.ModbusRtu or DriverKind.WatlowF4 =>
            [nameof(Section.Identity), nameof(Section.KeyVariable)],
        _ => [nameof(Section.KeyVariable)],
    };

    private static Address? FindAddress(
        string name, InstrumentSection section, Driver driver, DiagnosticList diagnostics)
    {
        var place = section.PlaceOf(nameof(section.Address));
        var address = section.Address is null ? null : Address.Parse(section.Address, driver.Port);
        if (section.Address is null)
        {
            diagnostics.Error(place, $"the instrument '{name}' has no 'address'", Address.Forms);
        }
        else if (address is null)
        {
            diagnostics.Error(
                place, $"'{section.Address}' is neither a host with its port nor a serial port", Address.Forms);
        }
        else if (address is SerialAddress && driver.NeedsNetwork)
        {
            diagnostics.Error(place, $"the driver '{driver.Name}' works only over a network", "write HOST:PORT");
        }

        return address;
    }
}
