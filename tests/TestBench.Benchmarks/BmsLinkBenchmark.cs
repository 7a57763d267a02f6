using System.Diagnostics;
using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Testing;

namespace TestBench.Benchmarks;

/// <summary>What the CAN link of the 24-cell pack costs a scan, with the frames already made.</summary>
internal sealed class BmsLinkBenchmark : IBenchmark
{
    private const int Scans = 7_200_000;

    public string Name => "bms-link";

    public static BmsProtocol ProtocolOf(string packName)
    {
        var (files, diagnostics) = (new TestFiles(), new DiagnosticList());
        var file = files.Find(FileKind.Pack, packName) ?? throw new FileNotFoundException(packName);
        var pack = DocumentReader.Read<Pack>(file, diagnostics) ?? throw new InputException(diagnostics);
        return BmsProtocol.Load(pack, file, files, diagnostics) ?? throw new InputException(diagnostics);
    }

    /// <summary>An encoder that holds the frames of a pack whose every value depends on one number.</summary>
    public static CanBmsEncoder Encoded(BmsProtocol protocol, double cellVoltage)
    {
        var reading = new BmsReading(protocol.Layout)
        {
            Voltage = cellVoltage * protocol.Layout.Cells,
            Current = cellVoltage,
            Soc = cellVoltage / 5,
            ContactorClosed = true,
            Alarms = BmsAlarms.None,
        };
        Array.Fill(reading.Cells, cellVoltage);
        Array.Fill(reading.Temperatures, cellVoltage * 7);
        Array.Fill(reading.Extras, cellVoltage * 7);
        var encoder = new CanBmsEncoder(protocol);
        encoder.Encode(reading, default);
        return encoder;
    }

    public IEnumerable<Figure> Run()
    {
        yield return Measure("Read the BMS of 24 cells, its values unchanged", 3.6, "0.25 µs a scan");
        yield return Measure("The same, every value changed", 3.7, "");
    }

    private static Figure Measure(string work, double everyOtherVoltage, string goal)
    {
        var protocol = ProtocolOf("molina-24s");
        var bus = new Replay([Encoded(protocol, 3.6), Encoded(protocol, everyOtherVoltage)]);
        var link = new CanBmsLink(protocol, bus);
        var watch = Stopwatch.StartNew();
        for (bus.Second = 0; bus.Second < Scans; bus.Second++)
        {
            if (link.Read(TimeSpan.FromSeconds(bus.Second)).Age > 0)
            {
                throw new InvalidOperationException("A value did not arrive.");
            }
        }

        return new Figure(
            work, FormattableString.Invariant($"{watch.Elapsed.TotalMicroseconds / Scans:0.00} µs a scan"), goal);
    }

    private sealed class Replay(CanBmsEncoder[] encoders) : ICanAdapter
    {
        public string Name => "replay";

        public string? Fault => null;

        public int Second { get; set; }

        public ReadOnlySpan<CanFrame> Receive() => encoders[Second % 2].Repeat(TimeSpan.FromSeconds(Second));

        public void Send(in CanFrame frame)
        {
        }
    }
}
