namespace TestBench.Ports;

public enum SerialParity
{
    None,
    Odd,
    Even,
}
