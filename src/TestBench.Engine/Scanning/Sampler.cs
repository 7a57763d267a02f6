using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Engine.Outputs;

namespace TestBench.Engine.Scanning;

/// <summary>Reads the bench and the BMS into the row of one scan.</summary>
internal sealed class Sampler
{
    private readonly LiveBench bench;
    private readonly EngineOptions options;
    private readonly ChannelLayout layout;
    private readonly FlowMonitor flow;
    private readonly TimeSpan staleAfter;
    private TimeSpan lastTime;
    private long lastReadings;
    private int starts;
    private bool bmsSaidOpen;

    public Sampler(LiveBench bench, EngineOptions options)
    {
        (this.bench, this.options) = (bench, options);
        layout = new ChannelLayout(options.Bench.Bms?.Layout ?? BmsLayout.Nothing);
        flow = new FlowMonitor(options.Pack, options.Rig);
        staleAfter = options.StaleAfter;
        Row = [.. layout.All.Select(_ => float.NaN)];
    }

    /// <summary>Filled anew at each scan.</summary>
    public float[] Row { get; }

    public Flow Flow => flow.Flow;

    public BmsReading? Bms { get; private set; }

    /// <summary>The bench's own count of the state of charge.</summary>
    public double Soc { get; set; } = double.NaN;

    public double this[Channel channel]
    {
        get => Row[(int)channel];
        private set => Row[(int)channel] = (float)value;
    }

    public void Sample(TimeSpan now)
    {
        bench.Poll(now);
        var power = bench.Power;
        if (starts != power.Starts)
        {
            starts = power.Starts;
            flow.Begin(
                isConnected: !bmsSaidOpen
                    && (!double.IsNaN(flow.Voltage) || double.IsNaN(this[Channel.TerminalVoltage])));
        }

        var oldest = now - staleAfter;
        var (terminal, current, isNew) = ReadMeters(oldest);
        if (options.Bench.Bms is { } link)
        {
            BmsColumns.Fill(Row, layout, Bms = link.Read(now));
            bmsSaidOpen = layout.Bms.HasContactor ? Bms.ContactorClosed == false : Bms.Alarms > BmsAlarms.None;
        }

        // With no current asked for, an alarm alone does not say that the terminals are dead.
        var seen =
            new Observation(terminal, current, isNew, bmsSaidOpen && (layout.Bms.HasContactor || power.IsCommanded));
        FollowCurrent(seen, oldest);
        if (flow.Flow is Flow.Flowing or Flow.Tapered && !double.IsNaN(current))
        {
            Soc += current * (now - lastTime).TotalSeconds / options.Pack.Capacity;
        }

        lastTime = now;
        this[Channel.Voltage] = flow.Voltage;
        this[Channel.Flow] = (int)flow.Flow;
        this[Channel.Soc] = Soc;
        FillSurroundings(oldest);
    }

    private (double Terminal, double Current, bool IsNew) ReadMeters(TimeSpan oldest)
    {
        var (terminal, current, readings) = StandIn(oldest);
        var air = bench.Climate?.Line.Since(oldest);
        var (temperature, ambient, humidity) =
            (double.NaN, air?.Temperature ?? double.NaN, air?.Humidity ?? double.NaN);
        foreach (var (provides, line) in bench.Meters)
        {
            var reading = line.Since(oldest);
            (terminal, readings) = (provides & MeterChannels.Voltage) != 0
                ? (reading.Voltage, line.Readings)
                : (terminal, readings);
            current = (provides & MeterChannels.Current) != 0 ? reading.Current : current;
            temperature = (provides & MeterChannels.PackTemperature) != 0 ? reading.PackTemperature : temperature;
            ambient = (provides & MeterChannels.AmbientTemperature) != 0 ? reading.AmbientTemperature : ambient;
            humidity = (provides & MeterChannels.Humidity) != 0 ? reading.Humidity : humidity;
        }

        (this[Channel.TerminalVoltage], this[Channel.Current]) = (terminal, current);
        (this[Channel.Temperature], this[Channel.Ambient], this[Channel.Humidity]) = (temperature, ambient, humidity);
        var isNew = readings != lastReadings;
        lastReadings = readings;
        return (terminal, current, isNew);
    }

    /// <summary>The charger's or load's own readings, for a rig with no meter for them.</summary>
    private (double Terminal, double Current, long Readings) StandIn(TimeSpan oldest)
    {
        const MeterChannels Both = MeterChannels.Voltage | MeterChannels.Current;
        if ((bench.Measured & Both) == Both)
        {
            return default;
        }

        var (charger, load) = (bench.Power.Charger, bench.Power.Load);
        var attached = bench.Power.Active is { IsStarted: true } active ? active
            : load is { Contactor: null } ? load
            : charger is { Contactor: null } ? charger
            : null;
        var current = (charger?.Line.Since(oldest).Current ?? 0) + (load?.Line.Since(oldest).Current ?? 0);
        return (attached?.Line.Since(oldest).Voltage ?? double.NaN, current, attached?.Line.Readings ?? 0);
    }

    private void FollowCurrent(in Observation seen, TimeSpan oldest)
    {
        var power = bench.Power;
        var (setCurrent, setVoltage, setPower, ownVoltage) = (0.0, double.NaN, double.NaN, double.NaN);
        if (power.Active is { Command: { } command } source)
        {
            var direction = source == power.Charger ? 1 : -1;
            var voltage = seen.Terminal > 0 ? seen.Terminal : options.Pack.NominalVoltage;
            var expected = Math.Min(command.Current, command.Power / voltage ?? command.Current);
            (setCurrent, setVoltage) = (direction * expected, command.Voltage);
            (setPower, ownVoltage) = (direction * command.Power ?? double.NaN, source.Line.Since(oldest).Voltage);
            flow.Follow(
                seen, new Drive(direction, source.State, source.IsStarted, expected, setVoltage, ownVoltage, false));
        }
        else if (power is { IsShorting: true, ShortSwitch: { } relay })
        {
            var state = relay is { IsWanted: true, HasFollowed: true } ? OutputState.On : OutputState.Pending;
            var expected = 10 * options.Pack.OneC;
            setCurrent = double.NaN;
            flow.Follow(seen, new Drive(-1, state, relay.IsWanted, expected, 0, double.NaN, IsShort: true));
        }
        else
        {
            flow.FollowIdle(seen);
        }

        (this[Channel.SetCurrent], this[Channel.SetVoltage]) = (setCurrent, setVoltage);
        (this[Channel.SetPower], this[Channel.SourceVoltage]) = (setPower, ownVoltage);
        this[Channel.SourceOn] = power.Active is { IsStarted: true } && flow.Flow != Flow.InstrumentStopped ? 1 : 0;
        this[Channel.ShortClosed] = power.ShortSwitch?.Line.Last == true ? 1 : 0;
    }

    private void FillSurroundings(TimeSpan oldest)
    {
        var setting = bench.Climate?.Setting;
        this[Channel.SetTemperature] = setting?.Temperature ?? double.NaN;
        this[Channel.SetHumidity] = setting?.Humidity ?? double.NaN;

        // A rig that does not switch the BMS's supply leaves it on.
        this[Channel.AuxiliaryOn] = bench.Auxiliary is null || bench.Auxiliary.Line.Last == true ? 1 : 0;
        var shaking = bench.Shaker is { IsWanted: true, Line.IsSettled: true } shaker
            ? shaker.Line.Since(oldest)
            : default(ShakerReading?);
        this[Channel.ShakerRunning] = shaking?.State == OutputState.On ? 1 : 0;
        this[Channel.ShakerLevel] = shaking?.Level ?? double.NaN;
        this[Channel.ShakerFrequency] = shaking?.Frequency ?? double.NaN;
        this[Channel.ShakerPulses] = shaking?.Pulses ?? double.NaN;
    }
}
