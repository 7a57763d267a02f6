namespace TestBench.Simulation;

/// <summary>Everything on the bench that can be left on.</summary>
public enum Output
{
    Charger,
    Load,
    ChargerContactor,
    LoadContactor,
    ShortSwitch,
    AuxiliarySupply,
    Chamber,
    Shaker,
}

public readonly record struct OutputChange(Output Output, bool IsOn, TimeSpan Time);
