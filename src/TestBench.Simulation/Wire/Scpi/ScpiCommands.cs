namespace TestBench.Simulation.Wire.Scpi;

/// <summary>The commands that one instrument knows, by every spelling of their headers.</summary>
internal sealed class ScpiCommands
{
    private readonly Dictionary<string, Func<string, string?>> handlers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A handler takes the argument and gives the reply, if there is one.</summary>
    public Func<string, string?>? Find(string header) => handlers.GetValueOrDefault(header);

    public void Query(string pattern, Func<string, string?> answer) => Add(pattern, "?", answer);

    public void Query(string pattern, Func<string?> answer) =>
        Query(pattern, argument => argument.Length == 0 ? answer() : throw NotAllowed());

    public void Command(string pattern, Action<string> act) => Add(pattern, "", argument =>
    {
        act(argument.Length > 0 ? argument : throw new ScpiException(-109, "Missing parameter"));
        return null;
    });

    public void Command(string pattern, Action act) => Add(pattern, "", argument =>
    {
        (argument.Length == 0 ? act : throw NotAllowed())();
        return null;
    });

    public void Setting(string pattern, Func<string> show, Action<string> set)
    {
        Query(pattern, show);
        Command(pattern, set);
    }

    /// <summary>A setting that is one of some words, the first to begin with.</summary>
    /// <returns>What gives the short form of the present word.</returns>
    public Func<string> Choice(string pattern, params string[] words)
    {
        var chosen = ScpiSpelling.Short(words[0]);
        Setting(pattern, () => chosen, text => chosen = ScpiArgument.Word(text, words));
        return () => chosen;
    }

    private static ScpiException NotAllowed() => new(-108, "Parameter not allowed");

    private void Add(string pattern, string mark, Func<string, string?> handler)
    {
        foreach (var spelling in ScpiSpelling.All(pattern))
        {
            handlers.Add(spelling + mark, handler);
        }
    }
}
