namespace TestBench.Bms.Ports;

/// <summary>An adapter or port cannot be opened, or is lost.</summary>
/// <param name="mend">What a person can do about it.</param>
internal sealed class PortException(string problem, string mend = "check its cable and its power")
    : IOException(problem)
{
    public string Mend { get; } = mend;
}
