using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Engine.Outputs;
using TestBench.Procedures.Plans;
using static TestBench.Core.Words;

namespace TestBench.Engine.Activities;

/// <summary>Takes the chamber along straight lines between points; a plain setting is one point.</summary>
internal sealed class ChamberActivity : Activity
{
    private readonly Climate? climate;
    private readonly IReadOnlyList<ClimatePoint> points;
    private readonly LocalText instruction = LocalText.Empty;
    private bool isAtEnd;

    public ChamberActivity(Step step, Stage stage)
        : base(step, stage)
    {
        climate = stage.Bench.Climate;
        points = step.Action switch
        {
            ClimateTableAction table => table.Points,
            ChamberAction { Temperature: not null } action => PointsOf(action),
            _ => [],
        };
        Refusal ??= points.Count > 0 && climate is null ? Failed("chamber", null) : null;
        if (points.Count == 0)
        {
            stage.ReturnToRoom();
        }
        else if (Refusal is null)
        {
            instruction = Describe(points);
            Steer(isMoving: false);
        }
    }

    public override bool IsWaiting => climate is { IsPending: true };

    public static LocalText Describe(IReadOnlyList<ClimatePoint> points) => LocalText.Join("; ", points.Select(point =>
    {
        var temperature = new Quantity(point.Temperature, QuantityKind.Temperature);
        var humidity = point.Humidity is { } share ? $", {new Quantity(share, QuantityKind.Percent)} RH" : "";
        var time = TimeSpan.FromSeconds(point.Time);
        return points.Count == 1
            ? Say($"{temperature}{humidity}", $"{temperature}{humidity}")
            : Say($"{temperature}{humidity} at {time}", $"{temperature}{humidity} pada {time}");
    }));

    protected override StepEnd? Proceed()
    {
        if (RefusalOf(climate?.Line) is { } refusal)
        {
            return refusal;
        }

        if (points.Count > 1 && !isAtEnd)
        {
            Steer(isMoving: Elapsed < points[^1].Time);
        }

        var isDone = !HasEnds && HasScanned && !IsWaiting && (points.Count == 0 || isAtEnd);
        return isDone ? new StepEnd(Endings.Done) : base.Proceed();
    }

    private List<ClimatePoint> PointsOf(ChamberAction action)
    {
        var target = new ClimatePoint(0, Setting(action.Temperature) ?? double.NaN, Setting(action.Humidity));
        var from = climate?.Setting?.Temperature ?? Stage.Sampler[Channel.Ambient];
        var until = action.RampTime ?? Elapsed + Math.Abs(target.Temperature - from) / action.RampRate;
        if (action.IsRamp && double.IsNaN(from))
        {
            Refusal = StepEnd.Cut(Endings.NoReading, FlowWording.NoReading(Stage.Sampler));
        }

        return until > Elapsed
            ? [new ClimatePoint(Elapsed, from, target.Humidity), target with { Time = until.Value }]
            : [target];
    }

    private void Steer(bool isMoving)
    {
        var (time, next) = (Elapsed, 0);
        while (next < points.Count - 1 && points[next].Time <= time)
        {
            next++;
        }

        var (from, to) = (points[Math.Max(next - 1, 0)], points[next]);
        var share = to.Time > from.Time ? Math.Clamp((time - from.Time) / (to.Time - from.Time), 0, 1) : 1;
        var setting = new ChamberSetting(
            double.Lerp(from.Temperature, to.Temperature, share),
            from.Humidity + share * (to.Humidity - from.Humidity));
        climate?.Set(setting with { Instruction = instruction }, Stage.Now, isMoving);
        isAtEnd = time >= points[^1].Time;
    }
}
