namespace TestBench.Cli.Tests.Wire;

/// <summary><c>sim serve</c> as a process of its own, in a folder that holds its rig file.</summary>
internal sealed class Served : IDisposable
{
    public const string Rig = "served.yaml";
    public const string Pack = "reference-motorcycle";

    private static readonly string[] Outputs =
    [
        "charger output", "load output", "charger contactor", "load contactor", "short switch", "auxiliary supply",
        "chamber", "shaker",
    ];

    /// <param name="packText">A pack file to use in place of the one that ships.</param>
    public Served(string? packText = null, params string[] options)
    {
        if (packText is not null)
        {
            Tool.Folder.Write($"{Pack}.yaml", packText);
        }

        Server = Start(["sim", "serve", "--pack", Pack, "--write-rig", Rig, .. options]);
        try
        {
            Server.Await(() => File.Exists(Tool.Folder[Rig]));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The command line in this process, in the same folder.</summary>
    public Tool Tool { get; } = new();

    public ToolProcess Server { get; }

    public string RigText => File.ReadAllText(Tool.Folder[Rig]);

    public bool IsAnythingOn => Outputs.Any(IsOn);

    public ToolProcess Start(params string[] arguments) => new(Tool.Folder.Path, arguments);

    /// <summary>By the last line printed of an output such as "charger output".</summary>
    public bool IsOn(string output) =>
        Server.Lines.Where(line => line.StartsWith(output, StringComparison.Ordinal))
            .Select(line => line[output.Length..])
            .LastOrDefault(state => state is " on" or " off" or " closed" or " open") is " on" or " closed";

    public void Dispose()
    {
        Server.Dispose();
        Tool.Dispose();
    }
}
