using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;

namespace TestBench.Core.Tests.Documents;

public class TypedFormsTests
{
    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void EveryEncodingReadsAsTheCleanFile(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample.Clean)];

        Sample.Read(new SourceFile("sample.yaml", bytes)).AssertIsClean();
    }

    [Theory]
    [InlineData("", 1251, "Батарея")]
    [InlineData("", 936, "电池")]
    [InlineData("Société", 1252, "é")]
    [InlineData("\uFEFF", 1252, "é")]
    public void AnotherCodePageOrAMixOfTwoIsRefusedRatherThanGarbled(string inUtf8, int codePage, string rest)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(codePage)?.GetBytes(rest) ?? [];
        var diagnostics = new DiagnosticList();

        YamlParser.Parse(new SourceFile("a.yaml", [.. Encoding.UTF8.GetBytes($"{inUtf8}: "), .. legacy]), diagnostics);

        Assert.Equal("save the file as UTF-8", Assert.Single(diagnostics).Mend);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  \n\n")]
    [InlineData("\n", "\t\n")]
    [InlineData(" ", "\u00A0")]
    [InlineData(" ", "\u202F")]
    [InlineData("cells", "\u200Bcells")]
    [InlineData("cells", "\uFEFFcells")]
    [InlineData("-20", "\u221220")]
    [InlineData("-20", "\u201320")]
    [InlineData("4.2 V", "4,2 V")]
    [InlineData("4.2 V", "'4200mV'")]
    [InlineData("45 °C]", "45C]")]
    [InlineData("1 h 30 min", "1,5 jam")]
    [InlineData("C/2", "0,5C")]
    [InlineData("top_voltage", "Top_Voltage")]
    [InlineData("top_voltage", "TOP VOLTAGE")]
    [InlineData("top_voltage", "topVoltage")]
    [InlineData("top_voltage", "top-voltage")]
    [InlineData("rest", "REST")]
    [InlineData("shrink_wrapped", "Shrink-Wrapped")]
    [InlineData("yes", "Ya")]
    [InlineData("24", "0x18")]
    [InlineData("2026-03-01", "2026/3/1")]
    [InlineData("# A cell", "---\n# A cell")]
    public void AnotherWayOfTypingReadsAsTheCleanFile(string clean, string typed)
    {
        Assert.Contains(clean, Sample.Clean, StringComparison.Ordinal);

        Sample.Read(Sample.Clean.Replace(clean, typed, StringComparison.Ordinal)).AssertIsClean();
    }

    [Theory]
    [InlineData("id-ID")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void TheLocaleChangesNothing(string culture)
    {
        using var scope = new CultureScope(culture);

        Sample.Read(Sample.Clean.Replace("title", "TITLE", StringComparison.Ordinal)).AssertIsClean();
    }

    [Theory]
    [InlineData("top_voltage: 1,000 V", "2:14: the comma in '1,000' could be a decimal comma or a thousands")]
    [InlineData("top_voltage: 4.2", "2:14: '4.2' has no unit, and a voltage needs one")]
    [InlineData("top_voltage: 4.2 A", "2:14: '4.2 A' is a current, not a voltage")]
    [InlineData("top_voltage:", "'top_voltage' has no value")]
    [InlineData("top_voltage: [4 V]", "2:14: 'top_voltage' takes one value")]
    [InlineData("capacity: 2 Ah", "2:1: the key 'capacity' is given twice (first on line 1)")]
    [InlineData("Capacity: 2 Ah", "2:1: the key 'Capacity' is given twice (first on line 1)")]
    [InlineData("topVoltage: 4 V\ntop_voltage: 4 V", "3:1: the key 'top_voltage' is given twice")]
    [InlineData("times: { \u00B5: 1 s, \u03BC: 2 s }", "is given twice")]
    [InlineData("times:\n\trest: 1 h", "3:1: the line is indented with a tab")]
    [InlineData("temperatures:\n\t- 1 °C", "3:1: the line is indented with a tab")]
    [InlineData("times:\n  a: 1 h\n  \tb: 1 h", "4:3: the line is indented with a tab")]
    [InlineData("times: { rest: 1,5 h }", "2:17: inside { } or [ ] a comma ends the value")]
    [InlineData("temperatures: [22,5 °C]", "2:18: inside { } or [ ] a comma ends the value")]
    [InlineData("# \u2028# \U0001F50B\ntemperatures: [22,5 °C]", "a decimal comma splits the number")]
    [InlineData("title: { en: Cell, large one }", "a comma ends the value, so put a value that holds one in quotes")]
    [InlineData("title: { en:Cell }", "put a space after the colon")]
    [InlineData("cells:24\nsealed: no", "put a space after the colon on line 2")]
    [InlineData("title: \"C:\\Users\\lab\"", "put text that holds a backslash in 'single quotes'")]
    [InlineData("```yaml", "remove the ``` lines")]
    [InlineData("title: ! tripped", "2:8: YAML takes a leading '!' for a tag")]
    [InlineData("cells: 2\n\0\ncells: 3", "3:1: there is a control character here")]
    [InlineData("cells: 0xFFFFFFFF", "'0xFFFFFFFF' is not a whole number")]
    [InlineData("cells: 2.5", "'2.5' is not a whole number")]
    [InlineData("sealed: maybe", "'maybe' is neither yes nor no")]
    [InlineData("made: 01/03/2026", "is not a date with the year first")]
    [InlineData("finish: bear", "'bear' is not a choice for 'finish'")]
    [InlineData("---\ncells: 3", "2:1: a second document starts here")]
    [InlineData("title: *cell", "2:8: no anchor '&cell' comes before this")]
    public void WhatIsAmbiguousOrWrongIsRefusedWithItsCause(string lines, string cause) =>
        Assert.Contains(cause, Assert.Single(Sample.Faults($"capacity: 1 Ah\n{lines}\n")), StringComparison.Ordinal);
}
