using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using TestBench.Lab.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Exports;

/// <summary>
/// Writes verdicts as one test case for each test. INCONCLUSIVE is an error and never "skipped", which a build server
/// would show as green.
/// </summary>
internal static class JUnitXml
{
    public static void Write(RunResult run, Stream output)
    {
        var header = run.Header;
        var cases = run.Tests.Select(test => Case(run, test)).Concat(RunCases(run)).ToList();
        XAttribute[] totals =
        [
            Attribute("name", $"{header.Subject} {header.Serial}{(header.RigFacts.IsSimulated ? " (SIMULATED)" : "")}"),
            new("tests", cases.Count),
            new("failures", cases.Elements("failure").Count()),
            new("errors", cases.Elements("error").Count()),
            new("time", Seconds(run.Tests.Sum(test => (test.End - test.Start).TotalSeconds))),
        ];
        var started = header.StartedUtc.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
        var suite = new XElement(
            "testsuite",
            totals,
            new XAttribute("skipped", 0),
            new XAttribute("timestamp", started),
            Properties(run),
            cases);
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) };
        using var writer = XmlWriter.Create(output, settings);
        new XDocument(new XElement("testsuites", totals, suite)).Save(writer);
    }

    private static XElement Properties(RunResult run)
    {
        (string Name, string Value)[] properties =
        [
            ("verdict", Word(run.Verdict)),
            ("status", JsonValues.Name(run.Status)),
            ("simulated", run.Header.RigFacts.IsSimulated ? "true" : "false"),
            ("serial", run.Header.Serial),
            ("pack", run.Header.Pack),
            ("standard", run.Standard.Name),
            ("digest", run.Digest),
            .. run.Deviations.Select(deviation => ("deviation", deviation.En)),
        ];
        return new XElement(
            "properties",
            properties.Select(
                item => new XElement("property", Attribute("name", item.Name), Attribute("value", item.Value))));
    }

    private static XElement Case(RunResult run, TestResult test)
    {
        string[] lines =
        [
            .. test.Criteria.Select(check => $"criterion {check.Id}: {Word(check.Verdict)}. {check.Reason}"),
            .. test.Conditions.Select(check => $"condition {check.Id}: {Word(check.Verdict)}. {check.Reason}"),
            .. test.Measurements.Select(measured => $"{measured.Id} = {measured.Shown}"),
            .. test.Deviations.Select(deviation => $"deviation: {deviation}"),
        ];
        var element = Case(run, test.Name.Procedure, test.End - test.Start, test.Verdict, test.Reason.En);
        element.Add(new XElement("system-out", Clean(string.Join('\n', lines))));
        return element;
    }

    // What went wrong outside any test must turn the build red too.
    private static IEnumerable<XElement> RunCases(RunResult run)
    {
        if (!run.SafeStateConfirmed)
        {
            yield return Case(
                run, "safe state", default, Verdict.Inconclusive, "Not every output was read back as off.");
        }

        if (run.Verdict != Verdict.Pass && run.Tests.All(test => test.Verdict == Verdict.Pass))
        {
            yield return Case(run, "run", default, run.Verdict, $"The run as a whole is {Word(run.Verdict)}.");
        }
    }

    private static XElement Case(RunResult run, string name, TimeSpan duration, Verdict verdict, string reason) => new(
        "testcase",
        Attribute("name", name),
        Attribute("classname", run.Header.Subject),
        new XAttribute("time", Seconds(duration.TotalSeconds)),
        verdict == Verdict.Pass
            ? null
            : new XElement(
                verdict == Verdict.Fail ? "failure" : "error",
                Attribute("type", Word(verdict)),
                Attribute("message", reason)));

    private static string Word(Verdict verdict) => RunJson.NameOf(verdict);

    private static string Seconds(double seconds) => seconds.ToString("0.###", CultureInfo.InvariantCulture);

    private static XAttribute Attribute(string name, string value) => new(name, Clean(value));

    // XML cannot hold most control characters, not even escaped.
    private static string Clean(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(c => !c.IsBmp || XmlConvert.IsXmlChar((char)c.Value) ? c.ToString() : " "));
}
