using System.Text.RegularExpressions;
using TestBench.Core.Diagnostics;

namespace TestBench.Bms.Dbc;

/// <summary>A message whose signals are still being read. Later statements know them by their short names.</summary>
internal sealed class MessageDraft(Message message, DiagnosticList diagnostics)
{
    private const int DeepestMultiplexing = 16;

    private readonly Dictionary<string, Signal> byShortName = [];
    private readonly Dictionary<Signal, ulong> plainlyMultiplexed = [];
    private readonly HashSet<Signal> dropped = [];

    public Message Message { get; } = message;

    /// <summary>What the file says of this message's frame format, if anything.</summary>
    public bool? IsFd { get; set; }

    public Signal? this[string shortName] => byShortName.GetValueOrDefault(shortName);

    public void Add(Match written, SourcePlace place)
    {
        var (name, length) = (written.Groups["name"].Value, (int)written.WholeOf("length"));
        var (factor, offset) = (written.RealOf("factor"), written.RealOf("offset"));
        if (length is < 1 or > 64 || !double.IsFinite(factor) || !double.IsFinite(offset))
        {
            diagnostics.Warning(place, $"the signal {name} is left out", "give it 1 to 64 bits and a finite scale");
            return;
        }

        var bits = new BitField((int)written.WholeOf("start"), length, written.Groups["order"].Value == "0");
        var signal = new Signal(name, bits, place)
        {
            Type = written.Groups["sign"].Value == "-" ? SignalType.Signed : SignalType.Unsigned,
            Factor = factor,
            Offset = offset,
            Unit = written.Groups["unit"].Value.Trim(),
            IsMultiplexer = written.Groups["selects"].Success,
        };
        if (bits.Bytes > Message.Length)
        {
            diagnostics.Warning(
                place, $"the signal {name} does not fit in {Message.Name}", "check its bits and the message's length");
        }

        if (!byShortName.TryAdd(name, signal))
        {
            diagnostics.Warning(place, $"{Message.Name} has two signals named {name}", "rename one");
        }

        if (written.Groups["when"].Success)
        {
            plainlyMultiplexed[signal] = (ulong)written.WholeOf("when");
        }

        Message.Signals.Add(signal);
    }

    /// <summary>
    /// Leaves a signal out, since decoding it by guesswork could give a wrong value that looks right.
    /// </summary>
    public void Drop(Signal signal, SourcePlace place, string reason, string mend)
    {
        if (dropped.Add(signal))
        {
            diagnostics.Warning(place, $"the signal {signal.Name} is left out: {reason}", mend);
        }
    }

    public Message Finish(bool isFdByDefault)
    {
        Message.IsFd |= IsFd ?? isFdByDefault;
        var roots = Message.Signals.FindAll(signal => signal.IsMultiplexer && !plainlyMultiplexed.ContainsKey(signal));
        foreach (var (signal, value) in plainlyMultiplexed.Where(entry => entry.Key.Selection is null))
        {
            if (roots is [var only])
            {
                signal.Selection = new Selection(only, value);
            }
            else
            {
                Drop(signal, signal.Place, "its multiplexer is not known", "mark one signal M, or add SG_MUL_VAL_");
            }
        }

        foreach (var signal in Message.Signals.Where(signal => !HasSoundMultiplexers(signal)))
        {
            Drop(signal, signal.Place, "its multiplexers are flawed or form a loop", "check their SG_MUL_VAL_ lines");
        }

        Message.Signals.RemoveAll(dropped.Contains);
        return Message;
    }

    private bool HasSoundMultiplexers(Signal signal)
    {
        for (var depth = 0; signal.Selection is { } selection; depth++)
        {
            signal = selection.Multiplexer;
            if (depth == DeepestMultiplexing || dropped.Contains(signal))
            {
                return false;
            }
        }

        return true;
    }
}
