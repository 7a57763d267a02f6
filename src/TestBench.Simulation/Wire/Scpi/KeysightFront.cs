using System.Globalization;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Scpi;

/// <summary>What Keysight's instruments have in common: IEEE 488.2's commands and signed numbers.</summary>
internal abstract class KeysightFront : ScpiFront
{
    protected KeysightFront(string name, string identity, Backplane backplane, Lateness lateness)
        : base(name, backplane, lateness, queueDepth: 10)
    {
        Commands.Query("*IDN", () => identity);
        Commands.Query("*OPC", () => "1");
        Commands.Command("*CLS", ClearErrors);
        Commands.Query("SYSTem:ERRor[:NEXT]", () => NextError("+0;-0"));
    }

    protected static string Show(double value) =>
        value.ToString("+0.00000000E+00;-0.00000000E+00", CultureInfo.InvariantCulture);

    protected static string Show(int value) => value.ToString("+0;-0", CultureInfo.InvariantCulture);

    protected static string Show(bool isOn) => isOn ? "1" : "0";
}
