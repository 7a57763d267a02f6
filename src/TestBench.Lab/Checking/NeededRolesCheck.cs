using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs;
using TestBench.Procedures.Plans;

namespace TestBench.Lab.Checking;

/// <summary>Sees that a rig file fills every role that a plan needs.</summary>
internal sealed class NeededRolesCheck(RunPlan plan, RigDefinition rig, DiagnosticList diagnostics)
{
    public void Run()
    {
        var needs = plan.Tests.SelectMany(test =>
            test.Steps.SelectMany(step => RolesOf(step).Select(role => (role, test, step))));
        foreach (var (role, test, step) in needs.Where(
            need => !rig.Roles.HasFlag(need.role)).DistinctBy(need => need.role))
        {
            var key = KeyNames.Of(role.ToString());
            Lacks($"'{key}'", $"the step \"{step.Title}\" of {test.Heading.Name} needs", $"add '{key}:'");
        }

        if (plan.Pack.Bms is not null && !rig.Roles.HasFlag(RigRoles.Bms))
        {
            Lacks("'bms'", "the pack's telemetry needs", "add 'bms:' with its adapter");
        }

        if (!rig.Measures.HasFlag(MeterChannels.PackTemperature))
        {
            Lacks("probe on the pack", "the supervisor needs", "add 'pack_temperature' under 'meter'");
        }

        if (!rig.Measures.HasFlag(MeterChannels.AmbientTemperature) && !rig.Roles.HasFlag(RigRoles.Chamber))
        {
            Lacks("probe in the air", "a test's conditions need", "add 'ambient_temperature' under 'meter'");
        }
    }

    private static RigRoles[] RolesOf(Step step) => step.Action switch
    {
        PowerAction power => [power.IsCharge ? RigRoles.Charger : RigRoles.Load],
        ShortAction => [RigRoles.ShortSwitch, RigRoles.Capture],
        ChamberAction { Temperature: not null } or ClimateTableAction => [RigRoles.Chamber],
        ShakeAction => [RigRoles.Shaker],
        AuxiliaryAction => [RigRoles.AuxiliarySupply],
        _ => [],
    };

    private void Lacks(string what, string who, string mend) =>
        diagnostics.Error(rig.File.Place, $"the rig has no {what}, which {who}", $"{mend}, or use another rig");
}
