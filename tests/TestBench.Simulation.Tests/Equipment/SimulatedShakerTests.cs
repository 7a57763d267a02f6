using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Equipment;

public sealed class SimulatedShakerTests
{
    internal static SineProgram Sweep { get; } = new("sweep", "z", 7, 200, 900, 12, 10, 0.0008, 80);

    internal static ShockProgram Shocks { get; } = new("shock", "+x", 500, 0.01, 5);

    [Fact]
    public void A_sweep_is_at_its_top_halfway_through()
    {
        var bench = Of(Motorcycle);
        bench.Bench.Shaker!.Start(Sweep);

        Assert.Equal(new ShakerReading(OutputState.On, 80, 200, 0), bench.Wait(450).Bench.Shaker!.Read());
    }

    [Fact]
    public void Shocks_finish_by_themselves()
    {
        var bench = Of(Motorcycle);
        bench.Bench.Shaker!.Start(Shocks);

        var reading = bench.Wait(60).Bench.Shaker!.Read();

        Assert.Equal((OutputState.Finished, 5), (reading.State, reading.Pulses));
    }

    [Fact]
    public void A_faulty_shaker_aborts_a_third_of_the_way_in_and_will_not_restart()
    {
        var bench = Of(Motorcycle, "shaker-aborts");
        var shaker = bench.Bench.Shaker!;
        shaker.Start(Sweep);

        Assert.Equal(Hour, bench.Until(() => shaker.Read().State == OutputState.Tripped), 2.0);
        shaker.Start(Sweep);
        Assert.Equal(OutputState.Tripped, shaker.Read().State);
    }
}
