using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

/// <summary>What a BMS means by a positive current.</summary>
public enum BmsCurrentSign
{
    Charge,
    Discharge,
}

/// <summary>How a pack's BMS talks, and which of its signals holds each value.</summary>
public sealed record BmsDeclaration : Section
{
    private const int SlowestBitrate = 5000;

    [Description("The DBC file of a BMS that speaks CAN, by name or by its path from this file.")]
    public string? Dbc { get; init; }

    [Positive, Description("The CAN bit rate in bit/s; by default 500000.")]
    public int Bitrate { get; init; } = 500_000;

    [Positive, Description("The data bit rate in bit/s, if the BMS speaks CAN FD.")]
    public int? DataBitrate { get; init; }

    [Description("The form of the lines, for a BMS that prints text on a serial port.")]
    public BmsLines? Lines { get; init; }

    [Positive, Description("The speed of the serial port; by default 115200.")]
    public int Baud { get; init; } = 115_200;

    [Unit(QuantityKind.Time), Positive, Description("The longest time between two reports of any one value.")]
    public double Period { get; init; } = 1;

    [Description("The pack voltage.")]
    public BmsSignal? Voltage { get; init; }

    [Description("The pack current.")]
    public BmsSignal? Current { get; init; }

    [Description("What the BMS means by a positive current. Needed with 'current'.")]
    public BmsCurrentSign? PositiveCurrent { get; init; }

    [Description("The state of charge.")]
    public BmsSignal? Soc { get; init; }

    [Description("A flag that is true while the contactor is closed. Of several, all must be true.")]
    public IReadOnlyList<BmsSignal> Contactor { get; init; } = [];

    [Description("The flags that are true during an alarm, by cause.")]
    public BmsAlarmSignals Alarms { get; init; } = new();

    [Description("One voltage for each cell in series, from the lowest cell up, such as Cell1..Cell24.")]
    public IReadOnlyList<BmsSignal> Cells { get; init; } = [];

    [Description("The temperature sensors on the cells. One on a heat sink belongs under 'extras'.")]
    public IReadOnlyList<BmsSignal> Temperatures { get; init; } = [];

    [Description("One flag for each cell, true while it is being balanced.")]
    public IReadOnlyList<BmsSignal> Balancing { get; init; } = [];

    [Description("Further values, under names of your choice. Procedures read them as bms.NAME.")]
    public IReadOnlyDictionary<string, BmsSignal> Extras { get; init; } = new Dictionary<string, BmsSignal>();

    [Description("CAN frames that the bench sends again and again, for a BMS that stays open without them.")]
    public IReadOnlyList<BmsPeriodicFrame> Send { get; init; } = [];

    public override void Validate(DiagnosticList diagnostics)
    {
        if ((Dbc is null) == (Lines is null))
        {
            diagnostics.Error(
                Place,
                "'bms' needs either 'dbc' or 'lines'",
                "write 'dbc: FILE' for CAN or 'lines: key_value' for a serial port; with no telemetry, remove 'bms'");
            return;
        }

        string[] foreign = Dbc is null ? [nameof(Bitrate), nameof(DataBitrate), nameof(Send)] : [nameof(Baud)];
        RefuseKeys(foreign, Dbc is null ? "a BMS that prints lines" : "a BMS that speaks CAN", diagnostics);

        if (Bitrate < SlowestBitrate || DataBitrate < SlowestBitrate)
        {
            diagnostics.Error(
                PlaceOf(Bitrate < SlowestBitrate ? nameof(Bitrate) : nameof(DataBitrate)),
                "no CAN bus is this slow",
                "write it in bit/s, such as 250000");
        }

        if (Current is not null && PositiveCurrent is null)
        {
            diagnostics.Error(
                Current.Place,
                "the sign of the BMS's current is not given",
                "beside 'current', add 'positive_current: charge' or 'positive_current: discharge'");
        }

        if (Period > 3600)
        {
            diagnostics.Error(PlaceOf(nameof(Period)), "the period is over an hour", "check the value and its unit");
        }
    }
}
