namespace TestBench.Bms.Ports;

/// <summary>Takes what is wrong with a port, worded to follow its name.</summary>
internal interface IFaultSink
{
    /// <summary>Reports something that is over, such as an overrun.</summary>
    void Report(string problem);

    /// <summary>Reports something that lasts, or with null its end. The next reader learns of it either way.</summary>
    void SetFault(string? problem);
}
