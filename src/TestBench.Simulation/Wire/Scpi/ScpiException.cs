namespace TestBench.Simulation.Wire.Scpi;

/// <summary>A command was refused. The number and the message go into the instrument's error queue.</summary>
internal sealed class ScpiException(int code, string message) : Exception(message)
{
    public int Code { get; } = code;

    public static ScpiException BadParameter() => new(-224, "Illegal parameter value");

    public static ScpiException OutOfRange() => new(-222, "Data out of range");

    public static ScpiException Conflict() => new(-221, "Settings conflict");
}
