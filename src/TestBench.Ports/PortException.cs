namespace TestBench.Ports;

/// <summary>An adapter or port cannot be opened, or is lost.</summary>
/// <param name="problem">Worded to follow its name, as in "is unplugged".</param>
/// <param name="mend">What a person can do about it.</param>
public sealed class PortException(string problem, string mend = "check its cable and its power")
    : IOException(problem)
{
    public string Mend { get; } = mend;
}
