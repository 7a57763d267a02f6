namespace TestBench.Simulation.Wire;

/// <summary>The lines that <c>sim serve</c> prints. Scripts wait for them, so their wording is fixed.</summary>
internal static class OutputLines
{
    public static string Of(OutputChange change)
    {
        var (onOrOff, closedOrOpen) = change.IsOn ? ("on", "closed") : ("off", "open");
        return change.Output switch
        {
            Output.Charger => $"charger output {onOrOff}",
            Output.Load => $"load output {onOrOff}",
            Output.ChargerContactor => $"charger contactor {closedOrOpen}",
            Output.LoadContactor => $"load contactor {closedOrOpen}",
            Output.ShortSwitch => $"short switch {closedOrOpen}",
            Output.AuxiliarySupply => $"auxiliary supply {onOrOff}",
            Output.Chamber => $"chamber {onOrOff}",
            Output.Shaker => $"shaker {onOrOff}",
            _ => throw new ArgumentOutOfRangeException(nameof(change)),
        };
    }
}
