namespace TestBench.Core.Diagnostics;

/// <summary>Writes the mend for a name that is not known.</summary>
public static class Suggestion
{
    private const int MostListed = 48;
    private const int ShortestStart = 4;

    /// <summary>"did you mean 'x'?" when a known name is close, else a list of the known names.</summary>
    public static string For(string written, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        if ((Closest(written, names) ?? OnlyOneStartingWith(written, names)) is { } closest)
        {
            return $"did you mean '{closest}'?";
        }

        return names.Count == 0
            ? "remove it"
            : $"write one of: {string.Join(", ", names.Take(MostListed))}{(names.Count > MostListed ? ", …" : "")}";
    }

    public static string? Closest(string written, IEnumerable<string> known)
    {
        var allowed = Math.Clamp(written.Length / 3, 1, 3);
        return known
            .Where(name => Math.Abs(name.Length - written.Length) <= allowed)
            .Select(name => (Name: name, Distance: Distance(written.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    private static string? OnlyOneStartingWith(string written, List<string> names) =>
        written.Length >= ShortestStart
        && names.FindAll(name => name.StartsWith(written, StringComparison.OrdinalIgnoreCase)) is [var only]
            ? only
            : null;

    // Edit distance in which swapping two neighbours is one edit.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var replace = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(replace, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
