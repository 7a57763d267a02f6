using CsCheck;
using TestBench.Core.Files;
using TestBench.Instruments.Rigs;
using TestBench.Instruments.Tests.Scripts;

namespace TestBench.Instruments.Tests;

/// <summary>Each file in Dialogues/ is a test; <see cref="Script"/> says how to read one.</summary>
public sealed class DialogueTests
{
    public static TheoryData<string> Drivers => [.. Script.Names("Drivers")];

    public static TheoryData<string> DriversWithReplies => [.. Script.Names("Drivers").Except(["person"])];

    public static TheoryData<string> Faults => [.. Script.Names("Faults")];

    [Theory, MemberData(nameof(Drivers))]
    public void A_driver_has_exactly_this_dialogue(string name) => AssertPlays(Script.Load("Drivers", name));

    [Theory, MemberData(nameof(Faults))]
    public void A_fault_is_met_so(string name) => AssertPlays(Script.Load("Faults", name));

    [Theory, InlineData("id-ID"), InlineData("de-DE"), InlineData("sv-SE")]
    public void Every_dialogue_is_the_same_under_a_decimal_comma(string culture)
    {
        using var scope = new CultureScope(culture);
        Assert.All(Script.Names("Drivers"), name => AssertPlays(Script.Load("Drivers", name)));
    }

    [Fact]
    public void Every_driver_and_shipped_dialect_has_a_dialogue()
    {
        var shipped = Driver.BuiltIn.Select(driver => driver.Name).Concat(new TestFiles().Names(FileKind.Dialect));
        Assert.Empty(shipped.Except(Script.Names("Drivers")));
    }

    [Fact]
    public void A_script_that_is_departed_from_fails()
    {
        var script = Script.Load("Drivers", "ea-ps");
        var changed = script.Lines.Select(line => line.Text == "CURR 10.5" ? line with { Text = "CURR 10" } : line);
        using var run = new ScriptRun(script with { Lines = [.. changed] });
        Assert.Contains(run.Play(), problem => problem.Contains("sent 'CURR 10.5", StringComparison.Ordinal));
    }

    /// <summary>Any exception but an instrument's or the input's escapes <see cref="ScriptRun.Play"/>.</summary>
    [Theory, MemberData(nameof(DriversWithReplies))]
    public void A_damaged_reply_gives_an_instrument_error_and_never_a_crash(string name)
    {
        var script = Script.Load("Drivers", name);
        var replies = script.Lines.Where(line => line.Mark == '<').ToArray();
        var (random, noticed) = (new PCG(1, 2026), 0);
        for (var round = 0; round < 40; round++)
        {
            var victim = replies[random.Next((uint)replies.Length)];
            using var run = new ScriptRun(script, (line, reply) =>
                line == victim ? Damaged(reply).Generate(random, null, out _) : reply);
            noticed += run.Play().Count > 0 ? 1 : 0;
        }

        Assert.InRange(noticed, 10, 40);
    }

    private static Gen<byte[]> Damaged(byte[] reply)
    {
        var bytes = Gen.OneOf(Gen.Byte, Gen.Char["0123456789,;.-+eE#\"\n\r{}[]\\"].Select(letter => (byte)letter));
        return Gen.Select(Gen.Int[0, reply.Length - 1], Gen.Int[0, 6], bytes.Array[0, 6])
            .Select((at, cut, added) => (byte[])[.. reply[..at], .. added, .. reply.Skip(at + cut)]);
    }

    private static void AssertPlays(Script script)
    {
        using var run = new ScriptRun(script);
        var problems = run.Play();
        Assert.True(problems.Count == 0, string.Join('\n', problems));
    }
}
