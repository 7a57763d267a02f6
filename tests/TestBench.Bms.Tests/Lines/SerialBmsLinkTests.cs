using System.Text;
using TestBench.Bms.Tests.Can;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Lines;

public sealed class SerialBmsLinkTests
{
    public const string KeyValue = "lines: key_value\n" + Values;

    private const string Values = """
        voltage: { signal: V, unit: V }
        current: { signal: I, unit: mA }
        positive_current: discharge
        contactor: K
        """;

    private const string Delimited = "lines: { format: delimited, fields: [clock, V, I, K] }\n" + Values;
    private const string Framed =
        "lines: { format: delimited, fields: [V, I, K], separator: ';', prefix: $B, suffix: '*' }\n" + Values;
    private const string Spaced = "lines: { format: delimited, fields: [V, I, K], separator: space }\n" + Values;
    private const string Json = "lines: json\n" + Values;

    private const string Everything = """

        voltage: { signal: pack.v, unit: V, not_available: -1 }
        current: { signal: pack.i, unit: mA }
        positive_current: discharge
        soc: { signal: soc, unit: "%" }
        contactor: { signal: relay, true_when: CLOSED, false_when: OPEN }
        alarms: { over_voltage: { signal: f, bit: 0 }, over_current: { signal: f, bit: 4 } }
        cells: { signal: c.0..c.3, unit: mV }
        temperatures: { signal: t, unit: °C, valid: ok }
        balancing: { signal: b, bit: 0..3 }
        extras: { fan: fan }
        """;

    private const string AllFields =
        "{ format: delimited, prefix: '$', fields: [ms, pack.v, pack.i, soc, relay, f, c.0..c.3, t, ok, b, fan] }";

    private readonly FakeLines port = new();

    [Theory]
    [InlineData(Delimited, "12:00:01,14.4,2500,1\r\n")]
    [InlineData(Delimited, "7, 14.40 V, 2.5e3, ON,")]
    [InlineData(Framed, "$B;14.4;2500;1*")]
    [InlineData(Spaced, "  14.4   2500  true")]
    [InlineData(KeyValue, "V=14.4,I=2500,K=1")]
    [InlineData(KeyValue, "BMS K: on | v: 9 | V: 14.4 V | I = 2500mA | up=3h")]
    [InlineData(KeyValue, "V:14.4\tI:0x9C4\tK:1\t2nd:0")]
    [InlineData(Json, """{"V":14.4,"more":{"V":[1,{}]},"I":"2500","K":true}""")]
    public void Lines_are_read_as_sketches_print_them(string bms, string line)
    {
        using var culture = new CultureScope("id-ID");
        var link = new SerialBmsLink(SampleBms.Protocol(bms), port);
        port.Deliver(1, line);

        Assert.True(link.At(2) is { Voltage: 14.4, Current: -2.5, ContactorClosed: true, Age: 1 });
        Assert.Equal(0, link.SkippedLines);
    }

    [Theory]
    [InlineData(Delimited, "ets Jun  8 2016 00:22:57")]
    [InlineData(Delimited, "clock,voltage,current,relay")]
    [InlineData(Delimited, "4.4,2500,1")]
    [InlineData(Delimited, "1,14.4,25,")]
    [InlineData(Delimited, "1,14.4,252,14.4,2500,1")]
    [InlineData(Delimited, "1,14,4,2500,1")]
    [InlineData(Delimited, "1,14.4,2500,1Booting")]
    [InlineData(Delimited, "1,1\0\0,2500,1")]
    [InlineData(Framed, "$B;14.4;2500;1")]
    [InlineData(Framed, "4.4;2500;1*")]
    [InlineData(KeyValue, "V=14.4,I=25")]
    [InlineData(KeyValue, "V=14.4,I=2500,K=")]
    [InlineData(KeyValue, "V=1V=14.4,I=2500,K=1")]
    [InlineData(KeyValue, "V=14.4,V=14.4,I=2500,K=1")]
    [InlineData(KeyValue, "V=14,4;I=2500;K=1")]
    [InlineData(KeyValue, "V=14400mV,I=2500,K=1")]
    [InlineData(Json, """{"V":14.4,"I":25""")]
    [InlineData(Json, """{"V":1{"V":14.4,"I":2500,"K":1}""")]
    [InlineData(Json, """{"V":14.4,"I":2500,"K":1}{"V":14.4,"I":2500,"K":1}""")]
    [InlineData(Json, """{"V":[14.4],"I":2500,"K":1}""")]
    [InlineData(Json, """{"boot":"ok"}""")]
    public void A_torn_line_or_a_boot_message_is_skipped_whole_and_counted(string bms, string line)
    {
        var link = new SerialBmsLink(SampleBms.Protocol(bms), port);
        port.Deliver(0, line);
        port.Deliver(0, "\r\n");

        Assert.True(link.At(0) is { Voltage: double.NaN, Current: double.NaN, ContactorClosed: null });
        Assert.Equal(1, link.SkippedLines);
    }

    [Fact]
    public void Values_may_be_spread_over_lines_and_each_goes_stale_alone()
    {
        var link =
            new SerialBmsLink(SampleBms.Protocol("lines: { format: key_value, several_lines: yes }\n" + Values), port);
        port.Deliver(0, "V: 14.4");
        port.Deliver(4, "I: 0, K: 0");

        Assert.True(link.At(4) is { Voltage: 14.4, Current: 0, ContactorClosed: false, Age: 4 });
        Assert.True(link.At(6) is { Voltage: double.NaN, Current: 0, Age: 6 });
    }

    [Fact]
    public void A_repeated_line_keeps_values_fresh_but_not_one_that_is_missing()
    {
        var link = new SerialBmsLink(SampleBms.Protocol(KeyValue), port);
        port.Deliver(0, "V=14.4,I=0,K=1");
        port.Deliver(1, "V=nan,I=0,K=1");
        port.Deliver(9, "V=nan,I=0,K=1");
        port.Fault = "unplugged";

        Assert.True(link.At(9) is { Voltage: double.NaN, Current: 0, Age: 9, LinkFault: "unplugged" });
    }

    [Theory]
    [InlineData(AllFields, "$0,14.4000,2500,80,CLOSED,16,3600,")]
    [InlineData("key_value", "pack.v=14.4000,pack.i=2500,soc=80,relay=CLOSED,f=16,c.0=3600,")]
    [InlineData("json", """{"pack":{"v":14.4000,"i":2500},"soc":80,"relay":"CLOSED","f":16,"c":[3600,""")]
    public void What_the_encoder_prints_is_read_back(string form, string start)
    {
        using var culture = new CultureScope("de-DE");
        var protocol = SampleBms.Protocol($"lines: {form}{Everything}");
        var (encoder, link, sent) =
            (new SerialBmsEncoder(protocol), new SerialBmsLink(protocol, port), CanBmsEncoderTests.Healthy(protocol));

        port.Deliver(0, encoder.Encode(sent));
        var read = link.At(0);

        Assert.StartsWith(start, Encoding.UTF8.GetString(encoder.Repeat()), StringComparison.Ordinal);
        Assert.Equal(Numbers(sent), Numbers(read));
        Assert.Equal(sent.Balancing, read.Balancing);
        Assert.True(read is { ContactorClosed: true, Alarms: BmsAlarms.OverCurrent });

        port.Deliver(1, encoder.Encode(new BmsReading(protocol.Layout)));
        Assert.True(link.At(1) is { ContactorClosed: null, Alarms: null });
        Assert.All(Numbers(read), number => Assert.Equal(double.NaN, number));
        Assert.Equal(0, link.SkippedLines);
    }

    [Theory]
    [InlineData(AllFields)]
    [InlineData("key_value")]
    [InlineData("json")]
    public void A_damaged_line_is_skipped_and_changes_nothing_or_is_taken_whole(string form)
    {
        var protocol = SampleBms.Protocol($"lines: {form}{Everything}");
        var sound = new SerialBmsEncoder(protocol).Encode(CanBmsEncoderTests.Healthy(protocol)).ToArray();
        var link = new SerialBmsLink(protocol, port);
        var time = 0;

        Damage.To(Encoding.UTF8.GetString(sound)).Seeded(3000, line =>
        {
            port.Deliver(++time, sound);
            var (before, skipped) = (Numbers(link.At(time)), link.SkippedLines);
            port.Deliver(++time, line);
            var after = Numbers(link.At(time));
            Assert.True(link.SkippedLines == skipped || before.SequenceEqual(after));
            Assert.DoesNotContain(after, double.IsInfinity);
        });
        Assert.InRange(link.SkippedLines, 1500, 2999);
    }

    private static double[] Numbers(BmsReading reading) => SampleBms.Rounded(
        [reading.Voltage, reading.Current, reading.Soc, .. reading.Cells, .. reading.Temperatures, .. reading.Extras]);
}
