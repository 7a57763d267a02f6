using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>An oscilloscope. It notes each state of the circuit, and draws the loop's inductance in between.</summary>
internal sealed class SimulatedCapture(double? fastestInterval, Panel panel)
    : SimulatedInstrument("oscilloscope", panel), ICapture
{
    private const double RiseTime = 200e-6;
    private const double FallTime = 60e-6;
    private const double ShareBeforeTrigger = 0.05;
    private const int MostSamples = 2_000_000;

    private readonly List<Stretch> stretches = [];
    private (double Interval, double Length, double Trigger, double LargestCurrent, double LargestVoltage) setting;
    private Stretch present;
    private bool isArmed;

    private bool IsComplete =>
        stretches.Count > 1 && Timeline.Seconds(Timeline.Now - stretches[1].Start) >= setting.Length;

    public void Arm(CaptureRequest request)
    {
        if (!(request.Interval > 0 && request.Length > 0))
        {
            throw new InstrumentException($"{Name} needs an interval and a length above zero");
        }

        var interval = Math.Max(Math.Max(request.Interval, fastestInterval ?? 0), request.Length / MostSamples);
        setting = (interval, request.Length, request.TriggerCurrent, request.LargestCurrent, request.LargestVoltage);
        stretches.Clear();
        isArmed = true;
    }

    /// <param name="loop">The resistance across the terminals while they are shorted, else NaN.</param>
    public void Observe(double current, double voltage, double loop)
    {
        var before = present;
        present = new Stretch(Timeline.Now, current, voltage, loop);
        if (!isArmed)
        {
            return;
        }

        if (stretches.Count == 0 && -current > setting.Trigger)
        {
            stretches.Add(before);
        }

        if (stretches.Count > 0)
        {
            stretches.Add(present);
            isArmed = !IsComplete;
        }
    }

    public Waveform? Fetch()
    {
        Reply();
        return IsComplete ? Draw() : null;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        (setting, present, isArmed) = archive.Value((setting, present, isArmed));
        archive.List(stretches);
    }

    private static float Clip(double value, double scale) => Math.Abs(value) > scale ? float.NaN : (float)value;

    private Waveform Draw()
    {
        var before = (int)Math.Ceiling(setting.Length * ShareBeforeTrigger / setting.Interval);
        var count = before + (int)Math.Ceiling(setting.Length / setting.Interval) + 1;
        var (currents, voltages) = (new float[count], new float[count]);

        // The trigger fires a little after the edge, as the rising current passes its level.
        var risen = (-setting.Trigger - stretches[0].Current) / (stretches[1].Current - stretches[0].Current);
        var triggerDelay = risen is > 0 and < 1 ? -RiseTime * Math.Log(1 - risen) : 0;
        var (index, from) = (0, stretches[0].Current);
        for (var i = 0; i < count; i++)
        {
            var time = (i - before) * setting.Interval + triggerDelay;
            while (index + 1 < stretches.Count && StartOf(index + 1) <= time)
            {
                from = CurrentAt(StartOf(index + 1));
                index++;
            }

            var (stretch, current) = (stretches[index], CurrentAt(time));
            currents[i] = Clip(current, setting.LargestCurrent);
            var voltage = double.IsNaN(stretch.Loop) ? stretch.Voltage : Math.Abs(current) * stretch.Loop;
            voltages[i] = Clip(voltage, setting.LargestVoltage);
        }

        return new Waveform(-before * setting.Interval, setting.Interval, currents, voltages);

        double StartOf(int stretch) => Timeline.Seconds(stretches[stretch].Start - stretches[1].Start);

        double CurrentAt(double time)
        {
            var to = stretches[index].Current;
            var lag = to == 0 ? FallTime : RiseTime;
            return index == 0 ? to : to + (from - to) * Math.Exp((StartOf(index) - time) / lag);
        }
    }

    private readonly record struct Stretch(long Start, double Current, double Voltage, double Loop);
}
