using CsCheck;

namespace TestBench.Bms.Tests;

internal static class Damage
{
    private static readonly string[] Scraps =
    [
        "\"",
        ";",
        "\n",
        "\r",
        " ",
        "\0",
        "\n\u0001\n",
        "-",
        "#",
        "##",
        "..",
        "[",
        "{",
        "}",
        ")",
        ",",
        ":",
        "=",
        "\\",
        "0",
        "9",
        "64",
        "65",
        "FF",
        "99999999999999999999", "1e999", "4294967295", "M", "m1M", "x", "é", "\uFEFF", "٣", "\\ud800", "nan", "0x",
    ];

    /// <summary>The text with a few pieces cut out, repeated or replaced.</summary>
    public static Gen<string> To(string text) =>
        Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 3], Gen.Int[0, 2], Gen.Int[0, Scraps.Length - 1].Select(i => Scraps[i]))
            .Array[1, 4].Select(edits =>
            edits.Aggregate(text, (damaged, edit) =>
            {
                var (place, size, kind, scrap) = edit;
                var at = place % (damaged.Length + 1);
                var length = Math.Min(size * size * (kind == 0 ? 1 : size), damaged.Length - at);
                return kind switch
                {
                    0 => damaged.Remove(at, length).Insert(at, scrap),
                    1 => damaged.Remove(at, length),
                    _ => damaged.Insert(at, damaged.Substring(at, length)),
                };
            }));

    /// <summary>Checks the same samples on every run; CsCheck's own seed fixes only the first.</summary>
    public static void Seeded<T>(this Gen<T> generator, int count, Action<T> check)
    {
        var random = new PCG(1, 20_261_221);
        for (var i = 0; i < count; i++)
        {
            var sample = generator.Generate(random, null, out _);
            if (Record.Exception(() => check(sample)) is { } failure)
            {
                Assert.Fail($"{failure}\nfor: {Check.Print(sample)}");
            }
        }
    }
}
