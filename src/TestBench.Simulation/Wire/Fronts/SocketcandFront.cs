using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using TestBench.Bms;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>
/// A socketcand daemon in raw mode, with the BMS on its one bus. Unlike a real one it carries FD frames.
/// </summary>
internal sealed class SocketcandFront(ICanAdapter bus, Backplane backplane) : TelemetryFront(backplane)
{
    private const int LongestFrame = 64 + 2 * CanFrame.MaxLength;

    protected override bool IsUnplugged => bus.Fault is not null;

    public override void Serve(Client client)
    {
        client.Send("< hi >");
        if (Next(client) is not ["open", Wiring.CanChannel] || IsBusGone())
        {
            client.Send("< error could not open bus >");
            return;
        }

        client.Send("< ok >");
        while (Next(client) is { } command)
        {
            if (command is ["rawmode"])
            {
                Listen(client, "< ok >"u8, () => Converse(client));
                return;
            }

            Answer(client, command, isRaw: false);
        }
    }

    protected override int Collect(IBufferWriter<byte> into)
    {
        var frames = bus.Receive();
        foreach (ref readonly var frame in frames)
        {
            var id = frame.Id.ToString(frame.IsExtended ? "X8" : "X3", CultureInfo.InvariantCulture);
            Utf8.TryWrite(
                into.GetSpan(LongestFrame),
                CultureInfo.InvariantCulture,
                $"< frame {id} {frame.Time.TotalSeconds:0.000000} {Convert.ToHexString(frame.Data)} >",
                out var length);
            into.Advance(length);
        }

        return frames.Length;
    }

    private static string[]? Next(Client client) =>
        client.ReadUntil('>')?.Trim().TrimStart('<').Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static CanFrame? Parse(string[] command)
    {
        const NumberStyles Hex = NumberStyles.AllowHexSpecifier;
        if (command is not ["send", var id, var length, .. var bytes]
            || !uint.TryParse(id, Hex, null, out var number) || number >= 1 << (id.Length == 8 ? 29 : 11)
            || bytes.Length > CanFrame.MaxLength || length != bytes.Length.ToString(CultureInfo.InvariantCulture)
            || !bytes.All(text => byte.TryParse(text, Hex, null, out _)))
        {
            return null;
        }

        return new CanFrame(default, number, id.Length == 8, [.. bytes.Select(text => Convert.ToByte(text, 16))]);
    }

    private bool IsBusGone()
    {
        using (Backplane.Enter())
        {
            return IsUnplugged;
        }
    }

    private void Converse(Client client)
    {
        while (Next(client) is { } command)
        {
            Answer(client, command, isRaw: true);
        }
    }

    private void Answer(Client client, string[] command, bool isRaw)
    {
        using var scope = Backplane.Enter();
        if (isRaw && Parse(command) is { } frame)
        {
            bus.Send(frame);
            return;
        }

        if (command is not ["echo"])
        {
            Backplane.Notice($"bms refused '< {string.Join(' ', command)} >'");
        }

        client.Post(Encoding.ASCII.GetBytes(command is ["echo"] ? "< echo >" : "< error unknown command >"));
    }
}
