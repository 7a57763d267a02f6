using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Rigs;

/// <summary>The instruments of a rig, found by the sections that use them.</summary>
internal sealed class RigInstruments(IReadOnlyList<RigInstrument> all)
{
    public IReadOnlyList<RigInstrument> All => all;

    public RigInstrument this[RoleSection role] => Find(role) ?? throw new KeyNotFoundException(role.Instrument);

    public RigInstrument? Find(RoleSection? role) =>
        all.FirstOrDefault(known => known.Name.Equals(role?.Instrument.Trim(), StringComparison.OrdinalIgnoreCase));
}
