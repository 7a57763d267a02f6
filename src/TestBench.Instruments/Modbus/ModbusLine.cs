using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Modbus;

/// <summary>Carries one request to a unit and its reply back. Several units may share it.</summary>
internal abstract class ModbusLine(Connection connection)
{
    public Connection Connection { get; } = connection;

    /// <param name="request">The function code and its data, like the result.</param>
    /// <remarks>The caller holds the connection's gate.</remarks>
    public abstract byte[] Exchange(byte unit, byte[] request);

    protected static string Describe(byte unit, byte[] request) => $"Modbus function {request[0]} for unit {unit}";

    protected void Send(byte[] frame)
    {
        Connection.Send(frame);
        Log(DialogueKind.Sent, frame);
    }

    protected void Log(DialogueKind kind, ReadOnlySpan<byte> frame)
    {
        if (Connection.Peer.IsLogged)
        {
            Connection.Peer.Log(kind, BitConverter.ToString(frame.ToArray()).Replace('-', ' '));
        }
    }
}
