using TestBench.Core.Documents;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Rigs;

/// <summary>One thing that a rig file asks of one of its instruments.</summary>
/// <param name="Role">In words, as a report lists it.</param>
internal sealed record RigUse(string Role, RoleSection Section, Abilities Needs)
{
    public static IEnumerable<RigUse> Of(RigFile rig)
    {
        var auxiliary = rig.AuxiliarySupply?.Coil is null ? Abilities.Charge : Abilities.Switch;
        (string Role, RoleSection? Section, Abilities Needs)[] roles =
        [
            ("charger", rig.Charger, Abilities.Charge),
            ("load", rig.Load, Abilities.Discharge),
            ("charger contactor", rig.Charger?.Contactor, Abilities.Switch),
            ("load contactor", rig.Load?.Contactor, Abilities.Switch),
            ("chamber", rig.Chamber, Abilities.Climate),
            ("shaker", rig.Shaker, Abilities.Shake),
            ("capture", rig.Capture, Abilities.Capture),
            ("short switch", rig.ShortSwitch, Abilities.Switch),
            ("auxiliary supply", rig.AuxiliarySupply, auxiliary),
            ("heartbeat", rig.Heartbeat, Abilities.Switch),
            ("emergency stop", rig.EmergencyStop, Abilities.Switch),
        ];
        foreach (var (role, section, needs) in roles)
        {
            if (section is not null)
            {
                yield return new RigUse(role, section, needs);
            }
        }

        foreach (var (quantity, input) in rig.Meter?.Inputs() ?? [])
        {
            yield return new RigUse(KeyNames.Of(quantity.ToString()).Replace('_', ' '), input, Abilities.Measure);
        }
    }
}
