using TestBench.Bms.Dbc;
using TestBench.Core;
using TestBench.Core.Roles;

namespace TestBench.Bms.Logs;

/// <param name="Label">The message's and the signal's name, as two cells of a CSV row.</param>
internal sealed record LabelledSignal(Signal Signal, string Label);

/// <summary>Decodes every signal of a frame, not only those that a pack maps.</summary>
internal sealed class LogDecoder(IReadOnlyList<Message> messages)
{
    private readonly FrameTable<Plan> plans = new([.. messages.Select(message => (message.Key, new Plan(message)))]);
    private readonly (LabelledSignal Signal, double Value)[] decoded =
        new (LabelledSignal, double)[messages.Max(message => message.Signals.Count)];

    /// <returns>The signals and their physical values, which hold until the next call.</returns>
    public ReadOnlySpan<(LabelledSignal Signal, double Value)> Decode(in CanFrame frame)
    {
        var data = frame.Data;
        var count = 0;
        foreach (var candidate in plans[frame]?.CandidatesIn(data) ?? [])
        {
            if (candidate.Signal.IsIn(data))
            {
                decoded[count++] = (candidate, candidate.Signal.Decode(data));
            }
        }

        return decoded.AsSpan(0, count);
    }

    /// <summary>
    /// Spares a frame the search through the hundreds of signals that a multiplexed message may have.
    /// </summary>
    private sealed class Plan
    {
        private const int WidestMultiplexer = 12;

        private readonly LabelledSignal[] signals;
        private readonly Signal? root;
        private LabelledSignal[]?[]? byValue;

        public Plan(Message message)
        {
            var name = CsvField.Of(message.Name);
            signals =
                [.. message.Signals.Select(one => new LabelledSignal(one, $"{name},{CsvField.Of(one.Name)}"))];
            root = message.Signals.SelectMany(signal => signal.Selections().Take(1))
                .Select(selection => selection.Multiplexer)
                .FirstOrDefault(multiplexer => multiplexer.Bits.Length <= WidestMultiplexer);
        }

        public LabelledSignal[] CandidatesIn(ReadOnlySpan<byte> data)
        {
            if (root is null || root.Bits.Bytes > data.Length)
            {
                return signals;
            }

            var value = root.Bits.Read(data);
            byValue ??= new LabelledSignal[]?[1 << root.Bits.Length];
            return byValue[value] ??= CandidatesFor(value);
        }

        private LabelledSignal[] CandidatesFor(ulong value) => Array.FindAll(
            signals,
            one =>
                one.Signal.Selections().All(selection => selection.Multiplexer != root || selection.Includes(value)));
    }
}
