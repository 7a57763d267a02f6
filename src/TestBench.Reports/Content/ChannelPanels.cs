using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Reports.Plots;

namespace TestBench.Reports.Content;

/// <summary>The panels that show a record's channels over one window of time.</summary>
internal sealed class ChannelPanels(ReportContext report, JudgedRecord run, TimeWindow window)
{
    private const int Buckets = 1400;

    private Core.Packs.OperatingLimits Limits => run.Result.Pack.Limits;

    private string Bench => report.Say("Bench", "Bangku uji");

    public List<Panel> Overview() =>
    [
        Voltage(),
        Current(),
        Temperature(),
        .. WithData(Spread()),
        .. IsUsed(Channel.SetHumidity) ? WithData(Humidity()) : [],
        .. IsUsed(Channel.ShakerRunning) ? WithData(Shaker()) : [],
    ];

    public List<Panel> CloseUp() =>
        [Voltage(), Current(), .. WithData(Cells()), Temperature(), .. WithData(Contactor())];

    private static Panel[] WithData(Panel panel) => panel.Series.Any(series => series.HasData) ? [panel] : [];

    private Panel Voltage() => new(
        report.Say("Pack voltage / V", "Tegangan pak / V"),
        [Read(Channel.Voltage, Bench), Read(Channel.BmsVoltage, "BMS")])
    {
        Limits = Levels(QuantityKind.Voltage, run.Result.Pack.MinVoltage, run.Result.Pack.MaxVoltage),
        LeastSpan = run.Result.Pack.NominalVoltage / 100,
    };

    private Panel Current() => new(
        report.Say("Current / A (positive charges)", "Arus / A (positif mengisi)"),
        [Read(Channel.Current, Bench), Read(Channel.BmsCurrent, "BMS")])
    {
        Limits = Levels(QuantityKind.Current, -Limits.MaxDischargeCurrent, Limits.MaxChargeCurrent),
        LeastSpan = run.Result.Pack.OneC / 20,
    };

    private Panel Temperature() => new(
        report.Say("Temperature / °C", "Suhu / °C"),
        [
            Read(Channel.Temperature, report.Say("Pack", "Pak")),
            Read(Channel.BmsMaxTemperature, report.Say("BMS, highest", "BMS, tertinggi")),
            Read(Channel.Ambient, report.Say("Surroundings", "Lingkungan")),
        ])
    {
        Limits = Levels(QuantityKind.Temperature, null, Limits.MaxTemperature),
        LeastSpan = 4,
    };

    private Panel Spread() => new(
        report.Say("Cell spread / mV", "Selisih tegangan sel / mV"), [Read(Channel.BmsSpread, "BMS", scale: 1000)])
    {
        Limits = Levels(QuantityKind.Voltage, null, Limits.MaxCellSpread, scale: 1000),
        LeastSpan = 10,
    };

    private Panel Cells() => new(
        report.Say("Cell voltage / V", "Tegangan sel / V"),
        [
            Read(Channel.BmsMaxCell, report.Say("BMS, highest", "BMS, tertinggi")),
            Read(Channel.BmsMinCell, report.Say("BMS, lowest", "BMS, terendah")),
        ])
    {
        Limits = Levels(QuantityKind.Voltage, Limits.MinCellVoltage, Limits.MaxCellVoltage),
        LeastSpan = 0.04,
    };

    private Panel Humidity() => new(
        report.Say("Relative humidity / %", "Kelembapan relatif / %"),
        [
            Read(Channel.Humidity, Bench, scale: 100),
            Read(Channel.SetHumidity, report.Say("Set", "Setelan"), scale: 100),
        ])
    {
        LeastSpan = 10,
    };

    private Panel Shaker() =>
        new(report.Say("Shaker level / m/s²", "Tingkat getaran / m/s²"), [Read(Channel.ShakerLevel, "")]);

    private Panel Contactor() => new(report.Say("Contactor", "Kontaktor"), [Read(Channel.BmsClosed, "BMS")])
    {
        States = [new Level(0, report.Say("open", "buka")), new Level(1, report.Say("closed", "tutup"))],
        LeastSpan = 1.3,
    };

    private bool IsUsed(Channel channel) =>
        run.Record.Envelope((int)channel, window.From, window.To, buckets: 1).Any(point => point.Max > 0);

    private Level[] Levels(QuantityKind kind, double? lowest, double? highest, double scale = 1) =>
        Level.Limits(
            lowest * scale, highest * scale, report.Language, value => report.Language.Show(value / scale, kind));

    // Each bucket gives both its extremes, the one nearer to the curve so far first.
    private Series Read(Channel channel, string name, double scale = 1)
    {
        var (x, y) = (new List<double>(2 * Buckets), new List<double>(2 * Buckets));
        var last = double.NaN;
        foreach (var point in run.Record.Envelope((int)channel, window.From, window.To, Buckets))
        {
            var isFalling = Math.Abs(point.Max - last) < Math.Abs(point.Min - last);
            last = isFalling ? point.Min : point.Max;
            x.AddRange(window.X(point.Time), window.X(point.Time));
            y.AddRange((isFalling ? point.Max : point.Min) * scale, last * scale);
        }

        return new Series(name, [.. x], [.. y]);
    }
}
