using TestBench.Core.Roles;
using TestBench.Engine;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

/// <summary>Lets a test decide, for each call to an instrument, whether it fails.</summary>
/// <param name="fails">Is given the role and the call, such as ("load", "Stop").</param>
internal sealed class FlakyBench(Func<string, string, bool> fails)
{
    public static readonly string[] Roles =
        ["charger", "load", "charger contactor", "load contactor", "short", "auxiliary", "chamber", "shaker", "meter"];

    public EngineOptions Adapt(EngineOptions options) => options with
    {
        Bench = options.Bench with
        {
            Charger = new Power(options.Bench.Charger, Gate("charger")),
            Load = new Power(options.Bench.Load, Gate("load")),
            ChargerContactor = new Switch(options.Bench.ChargerContactor, Gate("charger contactor")),
            LoadContactor = new Switch(options.Bench.LoadContactor, Gate("load contactor")),
            ShortSwitch = new Switch(options.Bench.ShortSwitch, Gate("short")),
            AuxiliarySupply = new Switch(options.Bench.AuxiliarySupply, Gate("auxiliary")),
            Chamber = new Chamber(options.Bench.Chamber, Gate("chamber")),
            Shaker = new Shaker(options.Bench.Shaker, Gate("shaker")),
            Meters = [new Meter(options.Bench.Meters[0], Gate("meter"))],
        },
    };

    private Calls Gate(string role) => new(call => fails(role, call));

    private sealed class Calls(Func<string, bool> fails)
    {
        public T Get<T>(Func<T> read) => fails("Read") ? throw new InstrumentException("no reply") : read();

        public void Do(string call, Action act) => (fails(call) ? throw new InstrumentException("no reply") : act)();
    }

    private sealed class Power(IPowerInstrument inner, Calls calls) : IPowerInstrument, IWatchdog
    {
        public string Name => inner.Name;

        public void Start(PowerCommand command) => calls.Do("Start", () => inner.Start(command));

        public void Stop() => calls.Do("Stop", inner.Stop);

        public PowerReading Read() => calls.Get(inner.Read);

        public void Arm(TimeSpan timeout) => calls.Do("Arm", () => ((IWatchdog)inner).Arm(timeout));

        public void Disarm() => calls.Do("Disarm", ((IWatchdog)inner).Disarm);
    }

    private sealed class Switch(ISwitch inner, Calls calls) : ISwitch
    {
        public string Name => inner.Name;

        public void Set(bool closed) => calls.Do(closed ? "Close" : "Open", () => inner.Set(closed));

        public bool Read() => calls.Get(inner.Read);
    }

    private sealed class Chamber(IChamber inner, Calls calls) : IChamber
    {
        public string Name => inner.Name;

        public void Set(ChamberSetting setting) => calls.Do("Set", () => inner.Set(setting));

        public void Stop() => calls.Do("Stop", inner.Stop);

        public ChamberReading Read() => calls.Get(inner.Read);
    }

    private sealed class Shaker(IShaker inner, Calls calls) : IShaker
    {
        public string Name => inner.Name;

        public void Start(ShakerProgram program) => calls.Do("Start", () => inner.Start(program));

        public void Stop() => calls.Do("Stop", inner.Stop);

        public ShakerReading Read() => calls.Get(inner.Read);
    }

    private sealed class Meter(IMeter inner, Calls calls) : IMeter
    {
        public string Name => inner.Name;

        public MeterChannels Provides => inner.Provides;

        public MeterReading Read() => calls.Get(inner.Read);
    }
}
