namespace TestBench.Records.Logs.Tables;

/// <summary>What a column of a log holds. <c>--column</c> takes these names.</summary>
internal enum ColumnRole
{
    Time,
    StepTime,
    Date,
    Current,
    Voltage,
    Temperature,
    Soc,
    Cell,
    Step,
    State,
}

/// <summary>Turns a written value into SI: times the factor, plus the offset.</summary>
internal readonly record struct ColumnUnit(double Factor, double Offset = 0)
{
    public static ColumnUnit One => new(1);

    /// <param name="word">A unit's letters in lower case.</param>
    public static ColumnUnit? Of(ColumnRole role, string word) => role switch
    {
        ColumnRole.Time or ColumnRole.StepTime or ColumnRole.Date => OfTime(word),
        ColumnRole.Current => word switch
        {
            "a" or "amp" or "amps" or "ampere" or "amperes" or "adc" => One,
            "ma" or "mamp" or "mamps" or "milliamps" or "milliampere" => new(1e-3),
            "ua" or "μa" or "microampere" => new(1e-6),
            "ka" => new(1e3),
            _ => null,
        },
        ColumnRole.Voltage or ColumnRole.Cell => word switch
        {
            "v" or "volt" or "volts" or "vdc" => One,
            "mv" or "mvolts" or "millivolt" or "millivolts" => new(1e-3),
            _ => null,
        },
        ColumnRole.Temperature => word switch
        {
            "c" or "oc" or "øc" or "âc" or "degc" or "celsius" or "celcius" or "deg" or "derajat" => One,
            "k" or "kelvin" => new(1, -273.15),
            "f" or "degf" or "fahrenheit" => new(5.0 / 9, -160.0 / 9),
            _ => null,
        },
        ColumnRole.Soc => word is "%" or "percent" or "pct" or "persen" ? new(0.01) : null,
        _ => null,
    };

    private static ColumnUnit? OfTime(string word) => word switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "detik" or "dtk" or "ssxxx" => One,
        "hms" or "hmins" or "hminsms" or "hmsms" or "hhmm" or "hhmmss" or "hhmmssms" or "hhmmssxxx" or "utc" => One,
        "ms" or "msec" or "millis" or "millisecond" or "milliseconds" or "milidetik" => new(1e-3),
        "us" or "μs" => new(1e-6),
        "m" or "min" or "mins" or "minute" or "minutes" or "menit" or "mnt" => new(60),
        "h" or "hr" or "hrs" or "hour" or "hours" or "jam" => new(3600),
        "d" or "day" or "days" or "hari" => new(86_400),
        _ => null,
    };
}
