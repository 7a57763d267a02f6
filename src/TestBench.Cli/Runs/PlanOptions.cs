using System.CommandLine;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Runs;

namespace TestBench.Cli.Runs;

/// <summary>The options that say what a procedure is worked out for.</summary>
internal sealed class PlanOptions(bool areRequired)
{
    private readonly Option<string> pack = new("--pack")
    {
        Description = "The pack file, by name or path.",
        Required = areRequired,
    };

    private readonly Option<string> standard = new("--standard")
    {
        Description = "The limit profile; by default sni-car or sni-motorcycle, by the pack's vehicle.",
    };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Change a parameter of the standard or the test. That is a deviation. May be repeated.",
        HelpName = "NAME=VALUE",
    };

    public Option<string> Rig { get; } = new("--rig")
    {
        Description = "The rig file, or 'sim' or 'sim-wire' for the simulator.",
        Required = areRequired,
    };

    public void AddTo(Command command, bool withRig = true)
    {
        foreach (var option in new Option[] { pack, Rig, standard, set }.Where(option => withRig || option != Rig))
        {
            command.Add(option);
        }
    }

    public RunRequest Read(ParseResult parsed, string subject) =>
        new(subject, parsed.GetValue(pack) ?? "", parsed.GetValue(Rig))
        {
            Standard = parsed.GetValue(standard),
            Settings = Settings(parsed.GetValue(set) ?? []),
        };

    private static Dictionary<string, string> Settings(string[] given)
    {
        var settings = new Dictionary<string, string>();
        foreach (var setting in given)
        {
            if (setting.Split(
                '=', 2, StringSplitOptions.TrimEntries) is not [not "" and var name, not "" and var value])
            {
                throw new InputException(
                    new SourcePlace("--set"),
                    $"'{setting}' is not NAME=VALUE",
                    "write it like --set \"rest_time=1 h\"");
            }

            if (!settings.TryAdd(name, value))
            {
                throw new InputException(new SourcePlace("--set"), $"'{name}' is set twice", "keep one of them");
            }
        }

        return settings;
    }
}
