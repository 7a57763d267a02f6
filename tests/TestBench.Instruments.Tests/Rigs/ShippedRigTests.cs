using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs;

namespace TestBench.Instruments.Tests.Rigs;

/// <summary>These are loaded and never opened: their hosts are for documentation only.</summary>
public sealed class ShippedRigTests
{
    [Theory, InlineData("motorcycle-bench", 120, 100), InlineData("car-bench", 490, 250)]
    public void An_automatic_bench_fills_every_role_and_is_rated_for_its_reference_pack(
        string name, double volts, double amperes)
    {
        var rig = Load(name);
        Assert.Equal(Enum.GetValues<RigRoles>().Aggregate((all, role) => all | role), rig.Roles);
        Assert.DoesNotContain(rig.Facts.Instruments, info => info.IsOperatedByPerson);
        Assert.True(rig.Facts is { ControlsHumidity: true, IsSimulated: false });
        Assert.True(rig.Facts.Ratings.MeterMaxVoltage >= volts && rig.Facts.Limits.MaxVoltage >= volts);
        Assert.All([rig.Facts.Ratings.Charger, rig.Facts.Ratings.Load], rating =>
            Assert.True(rating?.Voltage >= volts && rating.Current >= amperes && rating.Power >= volts * amperes));
    }

    [Fact]
    public void The_molina_bench_is_set_by_hand_and_measured_by_its_meter()
    {
        var facts = Load("molina-bench").Facts;
        Assert.Equal(new PowerRating(132, 16, 2112) { HoldsPower = false }, facts.Ratings.Charger);
        Assert.Equal(new PowerRating(480, 110, 15000) { MinVoltage = 10 }, facts.Ratings.Load);
        Assert.False(facts.ControlsHumidity);
        Assert.Equal(["charger", "torkel", "climate", "shaker"], Names(facts, info => info.IsOperatedByPerson));
        Assert.Equal(["logger"], Names(facts, info => info.IsReference));
    }

    [Fact]
    public void Every_address_is_for_documentation_only() =>
        Assert.All(
            new TestFiles().Names(FileKind.Rig).SelectMany(name => Load(name).Addresses),
            address => Assert.Matches(@"^[a-z]+\.example:[0-9]+$", address));

    private static IEnumerable<string> Names(RigFacts facts, Func<InstrumentInfo, bool> which) =>
        facts.Instruments.Where(which).Select(info => info.Name);

    private static RigDefinition Load(string name)
    {
        var (files, diagnostics) = (new TestFiles(), new DiagnosticList());
        var rig = RigDefinition.Load(files.Find(FileKind.Rig, name)!, files, diagnostics);
        Assert.Empty(diagnostics);
        return rig!;
    }
}
