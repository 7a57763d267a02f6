using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>Keeps the timetable of the periodic frames.</summary>
internal sealed class PeriodicSender(IReadOnlyList<PeriodicFrame> frames, ICanAdapter adapter)
{
    private readonly PeriodicFrame[] frames = [.. frames];
    private readonly (TimeSpan DueAt, ulong Count)[] states = new (TimeSpan, ulong)[frames.Count];

    /// <summary>Sends each frame that is due, once: frames that were missed are not made up for.</summary>
    /// <returns>When the next one is due.</returns>
    public TimeSpan SendDue(TimeSpan now)
    {
        var next = TimeSpan.MaxValue;
        for (var i = 0; i < frames.Length; i++)
        {
            ref var state = ref states[i];
            if (now >= state.DueAt)
            {
                CanFrame frame = frames[i].Numbered(state.Count++, now);
                adapter.Send(frame);
                var onTime = state.DueAt + frames[i].Every;
                state.DueAt = onTime > now ? onTime : now + frames[i].Every;
            }

            next = state.DueAt < next ? state.DueAt : next;
        }

        return next;
    }
}
