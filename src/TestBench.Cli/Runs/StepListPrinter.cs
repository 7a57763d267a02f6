using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;

namespace TestBench.Cli.Runs;

/// <summary>Prints the steps and checks of a plan, and says each thing only once.</summary>
internal sealed class StepListPrinter(TextWriter output, RunPlan plan, Forecast forecast)
{
    private const int Width = 110;
    private const int TimeWidth = 8;

    private readonly Dictionary<Step, double> starts = forecast.Steps.ToDictionary(one => one.Step, one => one.Start);
    private readonly HashSet<(string Title, string Content)> said = [];
    private readonly HashSet<string> checksSaid = [];

    public void Print()
    {
        foreach (var test in plan.Tests)
        {
            output.WriteLine();
            output.WriteLine($"{test.Heading.Title}{(test.Heading.Clause is { } clause ? $" (clause {clause})" : "")}");
            output.WriteLine($"{"h:min",TimeWidth}");
            PlanOutline.Inside(test.Root).ForEach(step => Print(step, 0));
            PrintChecks(test.Checks.Where(check => !check.IsRule));
            if (test.LeftOut.Count > 0)
            {
                WriteWrapped("  ", $"Not judged in this run: {string.Join(", ", test.LeftOut)}");
            }
        }

        var rules = plan.Tests.SelectMany(test => test.Checks).Where(check => check.IsRule).ToList();
        if (rules.Count > 0)
        {
            output.WriteLine();
            output.WriteLine("The standard's rules for every test");
            PrintChecks(rules);
        }

        output.WriteLine();
    }

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static string LineOf(Check check)
    {
        var tolerated = check.Tolerate > 0 ? $", tolerating {new Quantity(check.Tolerate, QuantityKind.Time)}" : "";
        var demand = check.IsRule ? "" : $": {(check.IsThroughout ? "throughout " : "")}{check.Written}{tolerated}";
        return $"{check.Title} [{check.Id}]{demand}";
    }

    private void Print(PlanOutline step, int depth)
    {
        var isRepeat = step.Title is { } title && !said.Add((title, step.Content));
        var text = (step.Title, step.Sentence) switch
        {
            _ when isRepeat => $"{step.Title} (as above)",
            (var heading, { } sentence) when sentence.StartsWith(heading ?? "", StringComparison.OrdinalIgnoreCase) =>
                Capitalised(sentence),
            (var heading, null) => $"{heading}",
            var (heading, sentence) => $"{heading}: {sentence}",
        };
        var parts = isRepeat ? [] : step.Parts;
        var time = parts.Count > 0 && step.Step.Action is null ? "" : StartOf(step.Step);
        WriteWrapped($"{time,TimeWidth}  {new string(' ', 2 * depth)}", text.TrimEnd(','));
        foreach (var part in parts)
        {
            Print(part, depth + 1);
        }
    }

    private string StartOf(Step step)
    {
        var first = step.AndDescendants().FirstOrDefault(starts.ContainsKey);
        var minutes = first is null ? (long?)null : (long)Math.Round(starts[first] / 60);
        return minutes is null ? "" : FormattableString.Invariant($"{minutes / 60}:{minutes % 60:00}");
    }

    private void PrintChecks(IEnumerable<Check> checks)
    {
        foreach (var kind in checks.GroupBy(check => check.IsCriterion).OrderByDescending(kind => kind.Key))
        {
            output.WriteLine(
                kind.Key ? "  Asked of the pack (else FAIL):" : "  Asked of the bench (else INCONCLUSIVE):");
            var lines = kind.DistinctBy(check => check.Id).ToLookup(check => checksSaid.Add(LineOf(check)));
            foreach (var check in lines[true])
            {
                WriteWrapped("    - ", LineOf(check));
            }

            if (lines.Contains(false))
            {
                WriteWrapped("    - ", $"As above: {string.Join(", ", lines[false].Select(check => check.Id))}");
            }
        }
    }

    private void WriteWrapped(string lead, string text)
    {
        var (line, hanging) = (lead, new string(' ', lead.Length + 4));
        foreach (var (index, word) in text.ReplaceLineEndings(" ").Split(' ').Index())
        {
            // A unit stays with its number.
            var mayBreak = index > 0 && !char.IsDigit(line[^1]);
            if (mayBreak && line.Length + word.Length >= Width)
            {
                output.WriteLine(line);
                line = hanging + word;
            }
            else
            {
                line += index == 0 ? word : $" {word}";
            }
        }

        output.WriteLine(line);
    }
}
