using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Ports;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record InstrumentSection : Section
{
    [Shorthand]
    [Description("A dialect's name or path, or one of: person, modbus-tcp, modbus-rtu, watlow-f4t, watlow-f4t-tcp, "
        + "watlow-f4t-rtu, watlow-f4, espec, weiss-simserv, vibrationview, keysight-scope, rigol-scope.")]
    public required string Driver { get; init; }

    [Description("HOST:PORT, a serial port (COM3, /dev/ttyUSB0), TCPIP::HOST::PORT::SOCKET or ASRL3::INSTR.")]
    public string? Address { get; init; }

    [Description("Make and model, for the operator and the report.")]
    public string? Description { get; init; }

    [Description("Text that the instrument's identity must contain, such as its model or serial number.")]
    public string? Identity { get; init; }

    [Description("The serial number that the report lists.")]
    public string? SerialNumber { get; init; }

    [Description("The last calibration.")]
    public CalibrationSection? Calibration { get; init; }

    [Positive, Description("The serial port's speed, with 8 data bits and 1 stop bit; by default the driver's.")]
    public int? Baud { get; init; }

    [Description("The serial port's parity; none by default.")]
    public SerialParity Parity { get; init; }

    [Description("The address on a shared line: a Modbus unit, a Genesys or Espec address, a supply's channel.")]
    public int? Unit { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("How long to wait for a reply; by default the driver's.")]
    public double? Timeout { get; init; }

    [Unit(QuantityKind.Time), Description("The least time between two messages; by default the driver's.")]
    public double? Pause { get; init; }

    [Description("The environment variable that holds VibrationVIEW's key. The key itself stays out of the record.")]
    public string? KeyVariable { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Unit is < 0 or > 255)
        {
            diagnostics.Error(PlaceOf(nameof(Unit)), $"there is no unit {Unit}", "write from 0 to 255");
        }

        if (Timeout > 60)
        {
            diagnostics.Error(PlaceOf(nameof(Timeout)), "the time-out is too long", "write 60 s or less");
        }

        if (Pause is < 0 or > 10)
        {
            diagnostics.Error(PlaceOf(nameof(Pause)), "the pause is out of range", "write from 0 s to 10 s");
        }
    }
}

public sealed record CalibrationSection : Section
{
    [Description("The day of the calibration, as 2026-03-31.")]
    public DateOnly? Date { get; init; }

    [Description("The last day on which it holds.")]
    public required DateOnly Due { get; init; }

    [Description("The certificate's number.")]
    public string? Certificate { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Date > Due)
        {
            diagnostics.Error(PlaceOf(nameof(Due)), "the calibration is due before it was made", "mend either date");
        }
    }
}
