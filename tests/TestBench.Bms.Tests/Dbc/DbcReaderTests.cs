using System.Text;
using TestBench.Bms.Dbc;
using TestBench.Bms.Logs;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Dbc;

public sealed class DbcReaderTests
{
    private const string Head = "BO_ 1 First: 8 X\n SG_ A : 0|32@1+ (1,0) [0|0] \"°C\" X\n";

    private readonly DiagnosticList diagnostics = [];

    [Theory]
    [InlineData(" SG_ B : 0|8@2+ (1,0) [0|0] \"\" X", "x.dbc:3:2: warning: this signal is left out")]
    [InlineData(" SG_ B : 0|65@1+ (1,0) [0|0] \"\" X", "x.dbc:3:2: warning: the signal B is left out")]
    [InlineData(" SG_ B : 0|8@1+ (0,1,0) [0|0] \"\" X", "x.dbc:3:2: warning: this signal is left out")]
    [InlineData(" SG_ B m1 : 32|8@1+ (1,0) [0|0] \"\" X", "B is left out: its multiplexer is not known")]
    [InlineData(" SG_ B : 32|8@1+ (1,0) [0|0] \"\" X\nSIG_VALTYPE_ 1 B : 1;", "B is left out: its type")]
    [InlineData(" SG_ B m1M : 32|8@1+ (1,0) [0|0] \"\" X\nSG_MUL_VAL_ 1 B B 1-1;", "form a loop")]
    [InlineData(
        "BO_ two Second: 8 X\n SG_ B : 0|8@1+ (1,0) [0|0] \"\" X", "x.dbc:3:1: warning: this message is left out")]
    [InlineData("BO_ 2 Second: 65 X\n SG_ B : 0|8@1+ (1,0) [0|0] \"\" X", "the message Second is left out")]
    [InlineData(
        "B0_ 2 Second: 8 X\n SG_ B : 0|8@1+ (1,0) [0|0] \"\" X", "x.dbc:3:1: warning: this message is left out")]
    public void A_flaw_costs_only_its_own_signal_or_message(string flawed, string warning)
    {
        var messages = Read(Head + flawed);

        Assert.Equal(["A"], messages.SelectMany(message => message.Signals).Select(signal => signal.Name));
        Assert.Contains(warning, diagnostics[0].ToString(), StringComparison.Ordinal);
        Assert.False(diagnostics.HasErrors);
    }

    [Theory]
    [InlineData("CM_ SG_ 1 A \"on the 5\" pipe\";\n")]
    [InlineData("CM_ SG_ 1 A \"no semicolon\"\n")]
    [InlineData("CM_ SG_ 1 A \"a folder C:\\\";\n")]
    [InlineData("CM_ SG_ 1 A \"two lines; the second\nBO_ is about \\\"this\\\"\";\n")]
    [InlineData("// a remark with a \"\n")]
    [InlineData("CM_ \"on the same line\"; ")]
    public void A_comment_hides_nothing_that_follows_it(string comment)
    {
        var messages = Read(Head + comment + "SIG_VALTYPE_ 1 A : 1;\n");

        Assert.Equal(SignalType.Single, Assert.Single(messages).Signals[0].Type);
        Assert.Empty(diagnostics);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void The_encoding_and_the_line_ends_change_nothing(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
            [.. encoding.Preamble, .. encoding.GetBytes(Head.ReplaceLineEndings("\r\n").Replace(' ', '\u00A0'))];

        Assert.Equal("°C", DbcReader.Read(new SourceFile("x.dbc", bytes), diagnostics)?[0].Signals[0].Unit);
    }

    [Fact]
    public void A_long_ID_without_its_flag_is_extended()
    {
        Assert.True(Read("BO_ 4096 Long: 8 X")[0] is { Id: 4096, IsExtended: true });
        Assert.Contains("write it as 2147487744", diagnostics[0].Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_with_no_message_or_over_the_limit_is_refused()
    {
        Assert.Null(DbcReader.Read(SourceFile.FromText("x.dbc", "time,voltage\n0,3.7"), diagnostics));
        Assert.Null(DbcReader.Read(new SourceFile("y.dbc", new byte[InputLimits.DbcBytes + 1]), diagnostics));
        Assert.Equal(
            ["the file declares no CAN message", "the file is larger than 32 MB"],
            diagnostics.Select(one => one.Problem));
    }

    [Fact]
    public void A_line_of_a_million_statements_is_got_through() =>
        Assert.Single(Assert.Single(Read(Head + new string(';', 1_000_000))).Signals);

    [Fact]
    public void A_flood_of_flaws_is_cut_short_and_counted()
    {
        var text = Head + string.Concat(Enumerable.Repeat("SG_ x\n", 500));

        DbcReader.ReadBriefly(SourceFile.FromText("x.dbc", text), diagnostics);

        Assert.Equal((21, "there are 500 flaws in all"), (diagnostics.Count, diagnostics[^1].Problem));
    }

    [Fact]
    public void A_short_frame_gives_the_signals_that_it_holds_whole()
    {
        var decoder = new LogDecoder(Read(SampleBms.Dbc));

        var (signal, value) = Assert.Single(decoder.Decode(SampleBms.Frame("100#A00501")).ToArray());

        Assert.Equal(("Pack,Voltage", 14.4), (signal.Label, Math.Round(value, 9)));
    }

    [Fact]
    public void A_damaged_file_gives_messages_that_decode_or_a_diagnostic() =>
        Damage.To(SampleBms.Dbc + "\nSG_MUL_VAL_ 2147484161 Cell1 Page 0-0, 2-3;\nSIG_VALTYPE_ 54 Voltage : 0;")
            .Seeded(1500, text =>
        {
            var found = new DiagnosticList();
            var file = SourceFile.FromText("x.dbc", text);
            var messages = DbcReader.Read(file, found);
            Assert.Equal(messages is null, found.HasErrors);
            foreach (var message in messages ?? [])
            {
                var frame = new CanFrame(default, message.Id, message.IsExtended, new byte[message.Length / 2]);
                Assert.All(
                    new LogDecoder([message]).Decode(frame).ToArray(), one => Assert.True(double.IsFinite(one.Value)));
            }

            Assert.Equal(messages is null, SignalMapProposal.From(file, "x", []) is null);
        });

    private IReadOnlyList<Message> Read(string text) =>
        DbcReader.Read(SourceFile.FromText("x.dbc", text), diagnostics) ?? [];
}
