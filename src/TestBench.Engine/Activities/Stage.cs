using TestBench.Core.Channels;
using TestBench.Engine.Outputs;
using TestBench.Engine.Safety;
using TestBench.Engine.Scanning;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Engine.Activities;

/// <summary>What the steps of one test act on.</summary>
internal sealed class Stage(Scanner scanner, Journal journal, Tracker tracker, double roomTemperature)
{
    public Tracker Tracker { get; } = tracker;

    public Journal Journal { get; } = journal;

    public Scanner Scanner { get; } = scanner;

    public EngineOptions Options => Scanner.Options;

    public LiveBench Bench => Scanner.Bench;

    public Sampler Sampler => Scanner.Sampler;

    public Supervisor Supervisor => Scanner.Supervisor;

    public double RoomTemperature { get; } = roomTemperature;

    public TimeSpan Now => Scanner.Now;

    /// <summary>The chamber is away from room temperature, and a probe that guards it gives no reading.</summary>
    public bool HeatsBlind =>
        Bench.Climate?.Setting is not null && double.IsNaN(Sampler[Channel.Temperature] + Sampler[Channel.Ambient]);

    public void Start(Step step)
    {
        Journal.StartStep(Tracker, step);
        FollowWidening(step);
    }

    public void End(Step step, StepEnd end)
    {
        if (Tracker[step].Status == StepStatus.Running)
        {
            Journal.EndStep(Tracker, step, end);
            FollowWidening(step);
        }
    }

    public void ReturnToRoom() => Bench.Climate?.SetRoom(new(RoomTemperature), Now);

    private void FollowWidening(Step step)
    {
        if (step.Widens.Count > 0)
        {
            Supervisor.Widen(Tracker.Running);
        }
    }
}
