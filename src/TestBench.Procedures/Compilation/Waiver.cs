using TestBench.Core.Documents;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

/// <summary>
/// One entry of a <c>waive</c>. It suspends checks that hold throughout the steps around its own, and leaves out those
/// that its step takes in from other files. It never touches a check that its own file writes on or inside its step.
/// </summary>
/// <param name="UseDepth">Of the file that it is written in.</param>
internal sealed record Waiver(Step Step, Scalar Id, int UseDepth)
{
    public bool IsPattern => Id.Text.EndsWith('*');

    public bool Matches(string id) => IsPattern
        ? id.StartsWith(Id.Text[..^1], StringComparison.OrdinalIgnoreCase)
        : id.Equals(Id.Text, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<Check> Suspended(IReadOnlySet<string> ids) => Step.AndAncestors()
        .Skip(1)
        .SelectMany(outer => outer.Checks)
        .Where(check => check.IsThroughout && ids.Contains(check.Id));

    // A check of an outer step may be due at an inner one, so each is taken from the step that it is written on.
    public IEnumerable<Check> LeftOut(IReadOnlySet<string> ids) => Step.AndDescendants()
        .SelectMany(inner => inner.Checks.Where(check => check.Step == inner))
        .Where(check => check.UseDepth > UseDepth && ids.Contains(check.Id));
}
