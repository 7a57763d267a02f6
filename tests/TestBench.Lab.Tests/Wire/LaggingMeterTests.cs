using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.Wire;

/// <summary>
/// In real time a scanning meter's reading is older than the BMS's and the instrument's in the same row.
/// </summary>
public sealed class LaggingMeterTests
{
    [Theory]
    [InlineData("overcharge", Trial.Motorcycle)]
    [InlineData("overdischarge", Trial.Motorcycle)]
    [InlineData("over-temperature", Trial.Motorcycle)]
    [InlineData("short-circuit", Trial.Motorcycle)]
    [InlineData("preconditioning", Trial.Motorcycle)]
    [InlineData("overcharge", Trial.Car)]
    [InlineData("overdischarge", Trial.Car)]
    [InlineData("short-circuit", Trial.Car)]
    public void A_sound_pack_still_passes(string procedure, string pack)
    {
        using var trial = Lagging(procedure, pack);

        trial.Run().Expect(Verdict.Pass);
    }

    [Theory]
    [InlineData("current-gain-error", Verdict.Fail)]
    [InlineData("welded-contactor", Verdict.Fail)]
    [InlineData("power-cable-opens", Verdict.Inconclusive)]
    [InlineData("charger-trips", Verdict.Inconclusive)]
    public void A_fault_is_still_found(string fault, Verdict verdict)
    {
        using var trial = Lagging("overcharge", Trial.Motorcycle);

        trial.Faults(fault).Run().Expect(verdict);
    }

    private static Trial Lagging(string procedure, string pack) => new(procedure, pack)
    {
        AdaptEngine = options => options with
        {
            Bench = options.Bench with { Meters = [new LaggingMeter(options.Bench.Meters[0], options.Clock)] },
        },
    };

    /// <summary>Gives the newest reading that is at least half a second old.</summary>
    private sealed class LaggingMeter(IMeter meter, IClock clock) : IMeter
    {
        private readonly Queue<(TimeSpan ReadyAt, MeterReading Reading)> underWay = [];
        private MeterReading last = meter.Read();

        public string Name => meter.Name;

        public MeterChannels Provides => meter.Provides;

        public MeterReading Read()
        {
            underWay.Enqueue((clock.Now + TimeSpan.FromSeconds(0.5), meter.Read()));
            while (underWay.Peek().ReadyAt <= clock.Now)
            {
                last = underWay.Dequeue().Reading;
            }

            return last;
        }
    }
}
