using TestBench.Core.Time;
using TestBench.Simulation.Operators;

namespace TestBench.Simulation;

/// <summary>
/// Waiting steps the world. With a speed, or while a person is being asked, it also keeps to the wall clock.
/// </summary>
internal sealed class SimulatedClock(World world, Attendance attendance, SimulationOptions options, IClock wall)
    : IClock
{
    /// <summary>
    /// After a hold-up longer than this the world goes on at its pace, and does not race to catch up.
    /// </summary>
    private static readonly TimeSpan LongestArrears = TimeSpan.FromSeconds(1);

    private TimeSpan wallDue = wall.Now;

    public TimeSpan Now => world.Timeline.Time;

    public DateTimeOffset UtcNow => StartUtc + Now;

    public bool IsRealTime => false;

    public DateTimeOffset StartUtc { get; set; } = options.StartUtc;

    public void WaitUntil(TimeSpan time, CancellationToken cancellation)
    {
        attendance.CarryOutAnswered();
        while (world.Timeline.Now < time.Ticks && !cancellation.IsCancellationRequested)
        {
            var from = Now;
            world.StepToward(time.Ticks);
            if ((attendance.IsWaiting ? 1 : options.Speed) is { } speed and > 0)
            {
                Pace((Now - from) / speed, cancellation);
                attendance.CarryOutAnswered();
            }
        }
    }

    private void Pace(TimeSpan realLength, CancellationToken cancellation)
    {
        var now = wall.Now;
        wallDue = (now - wallDue > LongestArrears ? now : wallDue) + realLength;
        wall.WaitUntil(wallDue, cancellation);
    }
}
