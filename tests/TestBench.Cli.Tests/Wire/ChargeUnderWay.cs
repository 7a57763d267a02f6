namespace TestBench.Cli.Tests.Wire;

/// <summary>A short charge in a process of its own, against <c>sim serve</c> in another.</summary>
internal sealed class ChargeUnderWay : IDisposable
{
    private const string Procedure = """
        title: Brief charge
        steps:
          - id: up
            charge: { current: 1C, voltage: pack.charge_voltage }
            for: 6 s
            scan: 100 ms
            on_gap: repeat
        criteria:
          - { id: takes-charge, require: up.charge > 0.03 Ah }
        """;

    public ChargeUnderWay()
    {
        Bench.Tool.Folder.Write("brief.yaml", Procedure);
        Run = Bench.Start("run", "brief.yaml", "--pack", Served.Pack, "--rig", Served.Rig);
        try
        {
            AwaitCharging();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Served Bench { get; } = new();

    public ToolProcess Run { get; private set; }

    public bool IsPowered => Bench.IsOn("charger output") || Bench.IsOn("charger contactor");

    public string Record => Directory.GetFiles(Bench.Tool.Folder.Path, "*.tbrun", SearchOption.AllDirectories).Single();

    public void AwaitCharging() => Run.Await(() => Bench.IsOn("charger output"));

    /// <summary>Starts <c>resume</c>, after killing the last run if it is still there.</summary>
    public void Resume()
    {
        Run.Dispose();
        Run = Bench.Start("resume", Record);
    }

    public void AssertItPasses()
    {
        var outcome = Run.End();
        Assert.True(outcome.ExitCode == ExitCode.Pass, $"{outcome}\n{string.Join('\n', Bench.Server.Lines)}");
        Assert.Equal(ExitCode.Pass, Bench.Tool.Run("verify", Record).ExitCode);
        Bench.Server.Await(() => !Bench.IsAnythingOn);
    }

    public void Dispose()
    {
        Run.Dispose();
        Bench.Dispose();
    }
}
