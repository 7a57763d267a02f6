using System.Text;
using CsCheck;
using TestBench.Core.Diagnostics;
using TestBench.Records.Logs;

namespace TestBench.Records.Tests.Logs;

public sealed class DamagedLogTests
{
    private static readonly string[] Scraps =
    [
        "", ",", ";", "\t", "\"", "\n", "\r", "-", ".", ":", "(", ")", "/", "\0", "\uFFFE", "٣", "time", "current",
        "0", "1e308", "1e18", "-1e18", "1e-320", "99999999999", "NaN",
        "31/02/2026 25:61:61", "0000-00-00 00:00", "9999d 1:1",
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_damaged_log_gives_a_diagnostic_or_sound_segments(int form)
    {
        var sound = Encoding.UTF8.GetBytes(Form(form));
        var place = Gen.OneOf(Gen.Int[0, 120], Gen.Int[0, sound.Length]);
        var scrap = Gen.OneOf(
            Gen.Int[0, Scraps.Length - 1].Select(n => Encoding.UTF8.GetBytes(Scraps[n])), Gen.Byte.Array[1, 4]);
        var damage =
            Gen.Select(place, Gen.OneOf(Gen.Int[0, 6], Gen.Int[0, 6], Gen.Int[0, sound.Length]), scrap).Array[1, 8];

        // Sample seeds only its first case, so all are drawn from one seeded generator.
        var random = PCG.Parse("0000000000a1");
        for (var round = 0; round < 400; round++)
        {
            var bytes = sound;
            foreach (var (at, length, insert) in damage.Generate(random, null, out _))
            {
                bytes = [.. bytes.Take(at), .. insert, .. bytes.Skip(at + length)];
            }

            AssertSoundOrRefused(bytes);
        }
    }

    private static string Form(int form) => form switch
    {
        0 => SampleLog.Plain,
        1 => SampleLog.Text(
            "Title\nDate;Step;State;Step Time;Current;Voltage;Cell 1;Cell 2;SOC\n;;;s;A;V;V;V;%",
            r => $"{r.Date:dd.MM.yyyy HH:mm:ss};{r.Step};{r.State("R", "C", "D")};{r.StepClock};{r.Amps};"
                + $"{r.Volts:0.00};3,5;3,6;50"),
        _ => SampleLog.Text(
            "Cycle\n,Step\n,,DataPoint,Time,Total Time,Current(A),Voltage(V),Date\n1\n,1,Rest",
            r => $",,1,{r.StepClock},{r.Clock},{r.Amps},{r.Volts:0.00},{r.Date:s}"),
    };

    private static void AssertSoundOrRefused(byte[] bytes)
    {
        CyclerLog log;
        try
        {
            log = SampleLog.Read(bytes);
        }
        catch (InputException refusal)
        {
            Assert.StartsWith("log.csv", refusal.Message);
            return;
        }

        Assert.Equal(log.Rows.Count, log.Segments.Sum(segment => segment.LastRow - segment.FirstRow + 1));
        Assert.All(
            log.Segments, segment => Assert.True(segment is { Duration: >= 0, Charge: >= 0 and < double.MaxValue }));
    }
}
