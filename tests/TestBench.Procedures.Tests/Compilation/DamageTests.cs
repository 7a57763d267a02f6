using CsCheck;
using TestBench.Core.Diagnostics;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Tests.Compilation;

/// <summary>Damaged input gives a diagnostic with a place and a mend, or a plan that can be followed.</summary>
public class DamageTests
{
    private const string Procedure = """
        title: 'At {level}'
        parameters: { level: { value: C/3, about: Level }, times: { value: [1 min, 2 min] } }
        let: { top: pack.max_voltage + 1 %, rows: [[0 s, 25 °C], [1 h, 40 °C]] }
        needs: [{ require: has(pack.mass), problem: p, mend: m }]
        steps:
          - id: loop
            for_each: { time: times }
            until: a.fall < 1 V
            steps:
              - id: a
                charge: { current: level, end_current: C/20 }
                until: { up: voltage >= top for 2 s, late: elapsed >= time }
                timeout: 2 h
                alongside: [chamber: { table: rows }]
                measure: { v: highest(voltage), fall: previous.a.v - v }
                criteria: [{ id: k, throughout: voltage < top, while: flowing, tolerate: 1 s, ends_as: over }]
          - if: loop.a.ended == up
            then: [{ id: q, ask: { text: Look, questions: { r: { text: R, unit: Ω } } } }]
            else: [stop: { reason: Low, when: max(loop.a.v) < 70 V }]
          - { use: part, with: { t: 1 s }, waive: [k], widen: { max_voltage: 99 V } }
          - shock: { axis: X, peak: 500 m/s², pulse_duration: 6 ms, pulses: 3 }
        plots: [{ title: P, x: elapsed, y: [voltage], limits: [top] }]
        criteria: [{ id: c, when: known(q.r), require: q.r > 1 kΩ and voltage changed less than 1 V in 2 s }]
        """;

    private static readonly string[] Pieces =
    [
        "voltage", "current", "temperature", "soc", "flow", "ended", "pack", "pack.mass", "bms.alarms", "elapsed", "a",
        "previous", "loop", "loop.a", "times", "yes", "and", "or", "not", "for", "changed less than", "in", "(", ")",
        ",", ".", "+", "-", "*", "/", "<", ">=", "==", "abs(", "min(", "sum(", "mean(", "if(", "has(", "otherwise(",
        "highest(", "ever(", "0", "3", "1e308", "1e-320 A", "4,2 V", "5C", "C/0", "⅓", "45 °C", "1 %", "10 s", "0 s",
        "2 K/A", "[]", "{}", "{", "'", ":", "\n", "\n  - ", "~", "é", "𝑥", "steps: []", "repeat: 2", "id: a",
    ];

    private static readonly Gen<string> Piece = Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]);

    [Fact]
    public void The_procedure_is_sound_before_it_is_damaged() => Assert.Empty(Of(Procedure).Warnings());

    [Fact]
    public void Any_run_of_words_is_an_expression_or_gets_a_diagnostic() => Sample(
        Piece.Array[1, 7].Select(pieces => string.Join(' ', pieces).Replace("'", "''")),
        600,
        text => Survives(Formula.In($"'{text}'")));

    [Fact]
    public void A_procedure_with_a_word_replaced_is_run_or_refused()
    {
        var words = Procedure.Split(' ');
        Sample(
            Gen.Select(Gen.Int[0, words.Length - 1], Piece, (at, piece) =>
                string.Join(' ', words.Select((word, index) => index == at ? Replaced(word, piece) : word))),
            400,
            text => Survives(Of(text)));
    }

    [Fact]
    public void A_procedure_with_a_stretch_cut_out_is_run_or_refused() => Sample(
        Gen.Select(Gen.Int[0, Procedure.Length - 31], Gen.Int[1, 30], Procedure.Remove),
        200,
        text => Survives(Of(text)));

    // The marks after a word are kept, so that most of the damage gets past the YAML parser.
    private static string Replaced(string word, string piece) =>
        piece + word[word.TrimEnd(',', ']', '\n', ':').Length..];

    private static Written Of(string text) =>
        new Written(text).Part("part", "parameters: { t: 1 h }\nsteps: [rest: t]");

    private static void Sample(Gen<string> texts, int count, Action<string> check)
    {
        var random = new PCG(1, 20_261_221);
        for (var index = 0; index < count; index++)
        {
            var text = texts.Generate(random, null, out _);
            var crash = Record.Exception(() => check(text));
            Assert.True(crash is null, $"{text}\n{crash}");
        }
    }

    private static void Survives(Written written)
    {
        var plan = written.TryCompile();

        Assert.Equal(plan is null, written.Diagnostics.Any(one => one.Severity == Severity.Error));
        Assert.All(written.Diagnostics, one => Assert.True(one.Place.File != "" && one.Mend != "", one.ToString()));
        if (plan is not null)
        {
            Assert.True(new Forecast(plan).Duration >= TimeSpan.Zero);
            var feed = new Feed(written);
            Follow(feed, feed[""]);
            Assert.All(feed.Tracker.Plan.Steps, step => Assert.Equal(StepStatus.Ended, feed.Tracker[step].Status));
            Assert.All(feed.Tracker.Checks, check => Assert.True(check.Strict.IsComplete));
        }
    }

    private static void Follow(Feed feed, Step step)
    {
        foreach (var child in step.Alongside is { } side ? [side] : step.Children)
        {
            Follow(feed.Start(child.Path), child);
        }

        feed.Volts(72, Feed.Missing).End(step.Path);
    }
}
