namespace TestBench.Lab.Rigs;

/// <summary>The names of the two rigs that need no file.</summary>
public static class SimulatedRigs
{
    public const string InProcess = "sim";

    /// <summary>The same bench behind loopback sockets and the real drivers.</summary>
    public const string OnTheWire = "sim-wire";

    public static bool Has(string name) => name is InProcess or OnTheWire;
}
