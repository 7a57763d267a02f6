using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Can;

public sealed class CanBmsEncoderTests
{
    [Fact]
    public void A_reading_becomes_the_frames_that_the_DBC_describes()
    {
        var protocol = SampleBms.Protocol();
        var encoder = new CanBmsEncoder(protocol);
        string[] expected = ["100#A0051900A0010605", "00000201#000E100E11034100", "00000201#010E120E13034100"];

        Assert.Equal(expected, encoder.Encode(Healthy(protocol), default).Texts());
        Assert.Equal(expected, encoder.Repeat(TimeSpan.FromSeconds(2)).Texts());
        Assert.All(
            encoder.Repeat(TimeSpan.FromSeconds(3)).ToArray(), frame => Assert.Equal(3, frame.Time.TotalSeconds));
    }

    [Fact]
    public void What_is_not_known_goes_as_not_available_and_comes_back_when_it_is()
    {
        var protocol = SampleBms.Protocol();
        var encoder = new CanBmsEncoder(protocol);
        var healthy = encoder.Encode(Healthy(protocol), default).Texts();

        Assert.Equal(
            ["100#FFFF0080FFFFFF00", "00000201#000000000000FF00", "00000201#010000000000FF00"],
            encoder.Encode(new BmsReading(protocol.Layout), default).Texts());
        Assert.Equal(healthy, encoder.Encode(Healthy(protocol), default).Texts());
    }

    [Fact]
    public void A_frame_that_cannot_say_not_available_is_left_out()
    {
        var protocol = SampleBms.Protocol("dbc: sample\nsoc: Soc\ntemperatures: Heat");

        Assert.Equal(
            ["100#00000000C8000000"],
            new CanBmsEncoder(protocol).Encode(new(protocol.Layout) { Soc = 1 }, default).Texts());
    }

    [Fact]
    public void A_value_beyond_its_range_stops_short_of_the_not_available_code()
    {
        var protocol = SampleBms.Protocol();
        var sent = Healthy(protocol);
        (sent.Voltage, sent.Current, sent.Soc) = (1000, 5000, -1);

        var read = RoundTrip(protocol, sent);

        Assert.Equal([655.34, 3276.7, 0], new[] { read.Voltage, read.Current, read.Soc }.Rounded());
    }

    [Theory]
    [InlineData(true, BmsAlarms.None, BmsAlarms.None)]
    [InlineData(false, BmsAlarms.None, BmsAlarms.None)]
    [InlineData(false, BmsAlarms.OverVoltage, BmsAlarms.OverVoltage)]
    [InlineData(false, BmsAlarms.ShortCircuit, BmsAlarms.Other)]
    public void One_state_signal_can_tell_the_contactor_and_the_alarms(bool isClosed, BmsAlarms raised, BmsAlarms told)
    {
        var protocol = SampleBms.Protocol("""
            dbc: sample
            contactor: { signal: State, true_when: [1, 2] }
            alarms: { over_voltage: { signal: State, true_when: 0 }, other: { signal: State, true_when: Fault } }
            extras: { state: State }
            """);

        var read = RoundTrip(protocol, new(protocol.Layout) { ContactorClosed = isClosed, Alarms = raised });

        Assert.Equal((isClosed, told), (read.ContactorClosed, read.Alarms));
    }

    [Fact]
    public void Sending_and_reading_allocate_nothing()
    {
        var protocol = SampleBms.Protocol();
        var bus = new EncodedBus(new CanBmsEncoder(protocol), Healthy(protocol));
        var link = new CanBmsLink(protocol, bus);

        long AllocatedIn(int scans)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < scans; i++)
            {
                (bus.Reading.Voltage, bus.Reading.ContactorClosed) = (14 + i % 3, i % 2 == 0);
                link.Read(bus.Time += TimeSpan.FromSeconds(1));
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedIn(1000);

        // The runtime may allocate a little on this thread as it recompiles.
        Assert.InRange(AllocatedIn(20_000), 0, 19_999);
    }

    [FactNeeding(Need.SharedData)]
    public void The_foxBMS_pack_is_read_back_within_the_steps_of_its_signals()
    {
        var diagnostics = new DiagnosticList();
        var file =
            SourceFile.FromText("pack.yaml", File.ReadAllText(Repository.Path("tests/fixtures/foxbms-pack.yaml")));
        var pack = DocumentReader.Read<Pack>(file, diagnostics) ?? throw new InputException(diagnostics);
        var dbc = pack.Bms?.Dbc ?? "";
        var files = new TestFiles().With(FileKind.Dbc, dbc, File.ReadAllText(Repository.Path($"tests/fixtures/{dbc}")));
        var protocol = BmsProtocol.Load(pack, file, files, diagnostics) ?? throw new InputException(diagnostics);
        var sent = Healthy(protocol);
        sent.Cells[17] = double.NaN;

        var read = RoundTrip(protocol, sent);

        Assert.Empty(diagnostics);
        Assert.Equal(sent.Cells.Rounded(), read.Cells.Rounded());
        Assert.Equal(sent.Temperatures, read.Temperatures);
        Assert.Equal([14.4, -2.5, 0.8], new[] { read.Voltage, read.Current, read.Soc }.Rounded());
        Assert.True(read is { ContactorClosed: true, Alarms: BmsAlarms.OverCurrent, Cells.Length: 18 });
    }

    internal static BmsReading Healthy(BmsProtocol protocol)
    {
        var reading = new BmsReading(protocol.Layout)
        {
            Voltage = 14.4,
            Current = -2.5,
            Soc = 0.8,
            ContactorClosed = true,
            Alarms = BmsAlarms.OverCurrent,
        };
        for (var i = 0; i < reading.Cells.Length; i++)
        {
            (reading.Cells[i], reading.Balancing[i]) = (3.6 + i / 1000.0, i % 2 == 0);
        }

        Array.Fill(reading.Temperatures, 25);
        Array.Fill(reading.Extras, 1);
        return reading;
    }

    private static BmsReading RoundTrip(BmsProtocol protocol, BmsReading sent) =>
        new CanBmsLink(protocol, new EncodedBus(new CanBmsEncoder(protocol), sent)).At(0);

    private sealed record EncodedBus(CanBmsEncoder Encoder, BmsReading Reading) : ICanAdapter
    {
        public string Name => "bus";

        public string? Fault => null;

        public TimeSpan Time { get; set; }

        public ReadOnlySpan<CanFrame> Receive() => Encoder.Encode(Reading, Time);

        public void Send(in CanFrame frame)
        {
        }
    }
}
