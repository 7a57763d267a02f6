using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Lab.Tests.Exports;

/// <summary>
/// A record made by hand: 5 Ah out at 2 A, a noisy rest, and 1 Ah in at 1 A with a gap in the middle.
/// </summary>
internal static class SmallRun
{
    public static RunHeader Header { get; } = new()
    {
        RunId = "R1",
        Subject = "cycle",
        Pack = "example",
        Rig = "sim",
        Standard = "sni",
        Serial = "SN <1> & \u0001",
        StartedUtc = new DateTimeOffset(2026, 1, 5, 8, 0, 0, TimeSpan.Zero),
        ToolVersion = "0.1.0",
        RigFacts = new RigFacts("sim") { IsSimulated = true },
        Bms = new BmsLayout { Cells = 2 },
    };

    public static CanFrame[] Frames { get; } =
    [
        new(TimeSpan.FromSeconds(1), 0x123, isExtended: false, [1, 2, 3]),
        new(TimeSpan.FromSeconds(1.25), 0x18FF50E5, isExtended: true, [255, 0, 0, 0, 0, 0, 0, 7]),
        new(TimeSpan.FromHours(700), 0x7, isExtended: true, [9]),
    ];

    public static string Write(TempFolder folder, string firstStep = "out", bool hasFrames = false)
    {
        var layout = new ChannelLayout(Header.Bms);
        var row = layout.All.Select(_ => float.NaN).ToArray();
        (row[(int)Channel.Voltage], row[(int)Channel.Temperature], row[(int)Channel.Soc]) = (7.2f, 25, 0.5f);
        (row[layout.FirstCell], row[layout.FirstCell + 1]) = (3.65f, 3.55f);
        using var writer = RecordWriter.Create(folder["run.tbrun"], Header, []);
        var now = TimeSpan.Zero;

        void Step(EventKind start, string? name, int seconds, float amps)
        {
            writer.Add(new RecordEvent(now, start, LocalText.Empty) { Step = name });
            for (var second = 0; second < seconds; second++)
            {
                row[(int)Channel.Current] = amps + (second % 3 - 1) * 0.03f;
                row[(int)Channel.Flow] = (float)(amps == 0 ? Flow.Idle : Flow.Flowing);
                writer.Append(now += TimeSpan.FromSeconds(1), row);
            }
        }

        Step(EventKind.StepStarted, firstStep, 9000, -2);
        Step(EventKind.StepStarted, "wait", 600, 0);
        Step(EventKind.StepStarted, "in", 1800, 1);
        now += TimeSpan.FromHours(2);
        Step(EventKind.Resumed, null, 1800, 1);
        writer.AddFrames(hasFrames ? Frames : []);
        return writer.Path;
    }
}
