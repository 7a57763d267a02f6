using System.Text;
using TestBench.Core.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Tests.Syntax;

/// <summary>Procedures as people type and save them.</summary>
public class TypedFormsTests
{
    private const string Clean = """
        title: Uji pada 45 °C ± 2 K
        steps:
          - chamber: -20 °C
            for: 1.5 h
          - charge: { current: 10 A, voltage: 82.5 V }
            until: { hot: temperature >= 45 °C }
            timeout: 90 min
        criteria:
          - { id: c, require: voltage > 4.2 V }
        """;

    private static readonly string[] Cultures = ["en-US", "id-ID", "de-DE", "tr-TR"];

    [Theory]
    [InlineData("4,2 V + 1 V", "5.2 V")]
    [InlineData("4.2V+1V", "5.2 V")]
    [InlineData("4.2\u00A0V\u00A0+\u00A01\u202FV", "5.2 V")]
    [InlineData("5 V − 1 V", "4 V")]
    [InlineData("max(temperature, −20 °C)", "25 °C")]
    [InlineData("max(temperature, 45C)", "45 °C")]
    [InlineData("max(45C, temperature)", "45 °C")]
    [InlineData("min(temperature, -20C)", "-20 °C")]
    [InlineData("max(current, 5C)", "100 A")]
    [InlineData("max(current, 0,5C)", null)]
    [InlineData("current + 0,5C", "10 A")]
    [InlineData("C/4", "5 A")]
    [InlineData("1/4C", "5 A")]
    [InlineData("¼C", "5 A")]
    [InlineData("2 * 1C", "40 A")]
    [InlineData("100 mohm * 10 A", "1 V")]
    [InlineData("100 mΩ * 10 A", "1 V")]
    [InlineData("1,5 jam + 30 min", "2 h")]
    [InlineData("1 h 30 min + 30 min", "2 h")]
    [InlineData("MIN(Pack.Max_Discharge_Current, 100 A)", "60 A")]
    public void A_form_means_the_same_in_every_culture(string expression, string? value)
    {
        foreach (var culture in Cultures)
        {
            using var scope = new CultureScope(culture);
            if (value is null)
            {
                Assert.Contains("could be a decimal comma", Formula.Error(expression));
            }
            else
            {
                Assert.Equal(value, Formula.Shown(expression));
            }
        }
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("latin1", "")]
    public void A_file_is_the_same_in_every_encoding_with_Windows_line_ends(string encoding, string mark)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes(mark + Clean.ReplaceLineEndings("\r\n"));

        Assert.Equal(Described(new Written(Clean)), Described(new Written(new SourceFile("test.yaml", bytes))));
    }

    [Fact]
    public void A_file_typed_loosely_gives_the_same_plan_in_every_culture()
    {
        const string Loose = """
            Title: Uji pada 45 °C ± 2 K
            STEPS:
              - Chamber: −20C
                FOR: 1,5 jam
              - Charge:
                  Current: C/2
                  Voltage: 82,5 V
                Until: { Hot: Temperature ≥ 45C }
                Time-out: 1 h 30 min
            Criteria:
              - { ID: c, Require: 'Voltage > 4,2 V' }
            """;
        var expected = Described(new Written(Clean));

        foreach (var culture in Cultures)
        {
            using var scope = new CultureScope(culture);
            Assert.Equal(expected, Described(new Written(Loose)));
        }
    }

    [Theory]
    [InlineData("{ wait: 'voltage > 1,000 V', timeout: 1 h }", "decimal comma or a thousands separator")]
    [InlineData("{ wait: voltage > 80, timeout: 1 h }", "'80' has no unit, and a voltage needs one")]
    [InlineData("{ wait: 80 < voltage, timeout: 1 h }", "'80' has no unit, and a voltage needs one")]
    [InlineData("rest: 30", "'30' has no unit, and a time needs one")]
    [InlineData("{ wait: soc >= 80, timeout: 1 h }", "this has no %")]
    [InlineData("{ wait: abs(bms.soc - soc) <= 0.5, timeout: 1 h }", "this has no %")]
    [InlineData("{ wait: soc changed less than 1 in 1 h, timeout: 2 h }", "this has no %")]
    [InlineData("set_soc: 100", "this has no %")]
    [InlineData("{ rest: 1 h, measure: { x: 5C } }", "could be a C-rate or a temperature")]
    [InlineData("{ rest: 1 h, Rest: 2 h }", "is given twice")]
    [InlineData("{ rest: 1,5 h }", "a decimal comma splits the number")]
    [InlineData("rest: 1 h\n\t- rest: 2 h", "indented with a tab")]
    public void What_is_ambiguous_is_refused_with_its_cause(string step, string cause)
    {
        foreach (var culture in Cultures)
        {
            using var scope = new CultureScope(culture);
            Assert.Contains(cause, Written.Steps(step).Error());
        }
    }

    private static List<object?> Described(Written written)
    {
        var test = written.Test();
        return [test.Heading, test.Checks[0].Test, .. test.Steps.SelectMany(Described)];
    }

    private static List<object?> Described(Step step) =>
    [
        step.Path, step.Title, step.Action, step.Duration, step.Timeout,
        .. step.Until.Select(end => (end.Name, end.Condition)),
    ];
}
