using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Instruments.Transports;
using TestBench.Ports;

namespace TestBench.Instruments.Rigs;

public sealed record RigOptions
{
    /// <summary>Paces messages, if it runs in real time. Time-outs are always real time.</summary>
    public required IClock Clock { get; init; }

    /// <summary>Is told what to set on each instrument that a person operates.</summary>
    public required IOperator Operator { get; init; }

    /// <summary>Hears every message and reply, on the thread of whichever role is talking.</summary>
    public Action<DialogueLine>? Dialogue { get; init; }

    /// <summary>Stands in for every socket and serial port.</summary>
    internal Func<IByteChannel>? Connect { get; init; }
}
