using System.Globalization;
using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Records.Logs;

namespace TestBench.Records.Tests.Logs;

/// <summary>One reading of an invented test, with positive current charging.</summary>
internal sealed record Reading(double Time, int Step, double StepTime, double Amps, double Volts)
{
    public string Clock => TimeSpan.FromSeconds(Time).ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture);

    public string StepClock => TimeSpan.FromSeconds(StepTime).ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture);

    public DateTime Date => new DateTime(2026, 2, 1, 23, 0, 0).AddSeconds(Time);

    public string State(string rest, string charge, string discharge) =>
        Amps == 0 ? rest : Amps > 0 ? charge : discharge;
}

/// <summary>
/// Ten minutes of rest, 2 Ah out in an hour, rest, and 0.5 Ah in; each step's first row comes a minute late.
/// </summary>
internal static class SampleLog
{
    public static IEnumerable<Reading> Readings =>
    [
        new(0, 1, 0, 0, 4.1),
        .. Step(1, 0, 10, 0, 4.1, 4.1),
        .. Step(2, 600, 60, -2, 4, 3),
        .. Step(3, 4200, 10, 0, 3.2, 3.3),
        .. Step(4, 4800, 30, 1, 3.4, 3.7),
    ];

    public static string Text(string header, Func<Reading, string> row)
    {
        using var invariant = new CultureScope("");
        return string.Join('\n', [header, .. Readings.Select(row), ""]);
    }

    public static string Plain { get; } =
        Text("Time (s),Current (A),Voltage (V),Temperature (°C)", r => $"{r.Time},{r.Amps:0.0},{r.Volts:0.000},25.5");

    public static CyclerLog Read(string text, LogOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    public static CyclerLog Read(byte[] content, LogOptions? options = null)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["log"], content);
        return CyclerLog.Read(folder["log"], "log.csv", options ?? new LogOptions());
    }

    public static string Refusal(string text, LogOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(text, options)).Message;

    public static string Kinds(this CyclerLog log) => string.Concat(log.Segments.Select(s => s.Kind.ToString()[0]));

    public static void AssertIsTheSample(CyclerLog log)
    {
        Assert.Equal("RDRC", log.Kinds());
        var discharge = log.Segments[1];
        Assert.Equal(2, discharge.Charge / 3600, 1e-4);
        Assert.Equal(7, discharge.Energy / 3600, 1e-3);
        Assert.Equal(600, discharge.Start - log.Segments[0].Start, 0.1);
        Assert.Equal(3600, discharge.Duration, 0.1);
        Assert.Equal(3, discharge.EndVoltage, 1e-4);
        Assert.Equal(0.5, log.Segments[3].Charge / 3600, 1e-4);
    }

    private static IEnumerable<Reading> Step(int step, int start, int minutes, double amps, double from, double to) =>
        Enumerable.Range(1, minutes).Select(minute =>
            new Reading(start + 60 * minute, step, 60 * minute, amps, from + (to - from) * minute / minutes));
}
