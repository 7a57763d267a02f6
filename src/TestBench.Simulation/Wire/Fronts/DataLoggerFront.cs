using System.Globalization;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Scpi;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>A Keysight 34970A with a 20-channel multiplexer in slot 100.</summary>
internal sealed class DataLoggerFront : KeysightFront
{
    private const double Overload = 9.9e37;

    private readonly Dictionary<int, DataLoggerChannel> channels = [];
    private readonly IMeter meter;
    private int[] scanList = [];
    private string? memory;
    private bool showsChannel;
    private bool showsUnit;
    private int questionable;

    public DataLoggerFront(IMeter meter, Backplane backplane, Lateness lateness)
        : base("meter", "HEWLETT-PACKARD,34970A,0,SIMULATED", backplane, lateness)
    {
        this.meter = meter;
        AddFunction("VOLTage[:DC]", DataLoggerChannel.ForVoltage);
        AddFunction("TEMPerature", DataLoggerChannel.ForTemperature);
        Commands.Setting("ROUTe:SCAN", ShowScanList, text => scanList = Split(text).Channels);
        Commands.Query("READ", Scan);
        Commands.Command("INITiate", () => memory = Scan());
        Commands.Query("FETCh", () => memory ?? throw new ScpiException(-230, "Data stale"));
        Commands.Setting(
            "FORMat:READing:CHANnel", () => Show(showsChannel), t => showsChannel = ScpiArgument.Switch(t));
        Commands.Setting("FORMat:READing:UNIT", () => Show(showsUnit), text => showsUnit = ScpiArgument.Switch(text));
        Commands.Query("STATus:QUEStionable[:EVENt]", () => Show(Interlocked.Exchange(ref questionable, 0)));
        Commands.Command("*RST", () =>
        {
            channels.Clear();
            (scanList, memory, showsChannel, showsUnit) = ([], null, false, false);
        });

        const string OpenSensorCheck = "[SENSe:]TEMPerature:TRANsducer:TCouple:CHECk";
        Commands.Query(OpenSensorCheck, text =>
            string.Join(',', Split(text).Channels.Select(number => Show(Thermocouple(number).ChecksForOpen))));
        Commands.Command(OpenSensorCheck, text =>
        {
            var (words, numbers) = Split(text);
            var isOn = words is [var word] ? ScpiArgument.Switch(word) : throw ScpiException.BadParameter();
            Array.ForEach(numbers, number => channels[number] = Thermocouple(number) with { ChecksForOpen = isOn });
        });
    }

    /// <summary>
    /// Splits <c>TC,K,(@101,103:105)</c>. Channels are scanned in ascending order however they are listed.
    /// </summary>
    private static (string[] Words, int[] Channels) Split(string text)
    {
        if (text.Split("(@") is not [var words, [.. var list, ')']])
        {
            throw new ScpiException(-102, "Syntax error");
        }

        var numbers = list.Split(',').Select(range => range.Split(':')).SelectMany(ends =>
            Enumerable.Range(Number(ends[0]), Math.Max(Number(ends[^1]) - Number(ends[0]) + 1, 1)));
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return (words.Split(',', Tidy), [.. numbers.Distinct().Order()]);

        static int Number(string text) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number is >= 101 and <= 120
                ? number
                : throw new ScpiException(112, "Channel list: channel number out of range");
    }

    private void AddFunction(string function, Func<string[], DataLoggerChannel> configure)
    {
        Commands.Command($"CONFigure:{function}", Configure);
        Commands.Query($"MEASure:{function}", text =>
        {
            Configure(text);
            return Scan();
        });

        // Configuring also replaces the scan list and switches the extra fields off.
        void Configure(string text)
        {
            var (words, numbers) = Split(text);
            var channel = configure(words);
            Array.ForEach(numbers, number => channels[number] = channel);
            (scanList, showsChannel, showsUnit) = (numbers, false, false);
        }
    }

    private DataLoggerChannel Thermocouple(int number) =>
        channels.GetValueOrDefault(number) is { IsTemperature: true } channel
            ? channel : throw ScpiException.Conflict();

    private string ShowScanList()
    {
        var list = $"(@{string.Join(',', scanList)})";
        var length = list.Length.ToString(CultureInfo.InvariantCulture);
        return $"#{length.Length}{length}{list}";
    }

    private string Scan()
    {
        if (scanList.Length == 0)
        {
            throw new ScpiException(113, "Channel list: empty scan list");
        }

        var reading = Lateness.Read(meter.Read);
        return string.Join(',', scanList.Select(number => Measure(number, reading)));
    }

    private string Measure(int number, MeterReading reading)
    {
        var channel = channels.GetValueOrDefault(number) ?? DataLoggerChannel.AutoRanged;
        var value = channel.Convert(number switch
        {
            Wiring.VoltageChannel => reading.Voltage / Wiring.DividerRatio,
            Wiring.CurrentChannel => reading.Current * Wiring.MeterShuntOhms,
            Wiring.PackProbeChannel => DataLoggerChannel.TypeKVolts(reading.PackTemperature),
            Wiring.AirProbeChannel => DataLoggerChannel.TypeKVolts(reading.AmbientTemperature),
            Wiring.HumidityChannel => reading.Humidity / Wiring.HumidityPerVolt,
            _ => null,
        });
        if (!double.IsFinite(value))
        {
            // An overload sets a status bit, and queues no error.
            questionable |= channel.IsTemperature ? 1 << 10 : 1;
            value = value < 0 ? -Overload : Overload;
        }

        var unit = !showsUnit ? "" : channel.IsTemperature ? " C" : " VDC";
        return Show(value) + unit + (showsChannel ? $",{number}" : "");
    }
}
