using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Rigs;

/// <summary>Proves that each role is filled by an instrument that can fill it, and safely.</summary>
internal sealed class RoleCheck(RigFile rig, RigInstruments instruments, DiagnosticList diagnostics)
{
    public void Run()
    {
        var uses = RigUse.Of(rig).ToList();
        uses.ForEach(CheckAbility);

        // Where a role's instrument is misspelt, the one that was meant only seems idle.
        var used = uses.Select(use => instruments.Find(use.Section)).ToList();
        foreach (var idle in instruments.All.Where(known => !used.Contains(known) && !used.Contains(null)))
        {
            diagnostics.Warning(idle.Section.Place, $"no role uses '{idle.Name}'", "give it a role, or remove it");
        }

        CheckPower("charger", rig.Charger);
        CheckPower("load", rig.Load);
        CheckAuxiliarySupply();
        CheckChamber();
        CheckShaker();
    }

    private void CheckAbility(RigUse use)
    {
        var (name, place) = (use.Section.Instrument.Trim(), use.Section.PlaceOf(nameof(RoleSection.Instrument)));
        if (!rig.Instruments.ContainsKey(name))
        {
            diagnostics.Error(place, $"there is no instrument '{name}'", Suggestion.For(name, rig.Instruments.Keys));
        }
        else if (instruments.Find(use.Section) is { Driver: var driver } && !driver.Abilities.HasFlag(use.Needs))
        {
            diagnostics.Error(
                place,
                $"'{name}' has the driver '{driver.Name}', which cannot serve for the {use.Role}",
                "name another instrument, or change its driver");
        }
    }

    private void CheckPower(string role, PowerSection? power)
    {
        if (power is null || instruments.Find(power) is not { } instrument)
        {
            return;
        }

        if (instrument.IsOperatedByPerson)
        {
            Require(
                power.Contactor is not null, $"the bench cannot stop a {role} that a person sets", "add 'contactor'");
            Require(
                rig.Meter is { Voltage: not null, Current: not null },
                $"the bench cannot read a {role} that a person sets",
                "add 'voltage' and 'current' under 'meter'");
        }
        else
        {
            Refuse(power, nameof(power.HoldsPower), "the dialect says whether the instrument holds a power");
        }

        Require(
            instrument.Driver.Dialect?.Watchdog is not null
                || (rig.Heartbeat is not null && power.Contactor is not null)
                || rig.StaysOnIfBenchDies,
            $"the {role} '{instrument.Name}' has no watchdog, so it would stay on if this computer hung or died",
            "give it a 'contactor' and the rig a 'heartbeat', or accept that with 'stays_on_if_bench_dies: yes'");

        void Require(bool holds, string problem, string mend)
        {
            if (!holds)
            {
                diagnostics.Error(power.Place, problem, mend);
            }
        }
    }

    private void CheckAuxiliarySupply()
    {
        if (rig.AuxiliarySupply is { Coil: null } supply
            && instruments.Find(supply) is { } instrument
            && (instrument.IsOperatedByPerson
                || instrument == instruments.Find(rig.Charger)
                || instrument == instruments.Find(rig.Load)))
        {
            diagnostics.Error(
                supply.Place,
                $"'{instrument.Name}' cannot be switched as the auxiliary supply",
                "name a programmable supply of its own, or a relay with 'coil'");
        }
    }

    private void CheckChamber()
    {
        if (rig.Chamber is not { } chamber || instruments.Find(chamber)?.Driver is not { } driver)
        {
            return;
        }

        CheckOutput(nameof(chamber.RunOutput), chamber.RunOutput, driver.Kind != DriverKind.WeissSimServ);
        CheckOutput(nameof(chamber.HumidityOutput), chamber.HumidityOutput, chamber.ControlsHumidity);

        void CheckOutput(string key, int? output, bool isNeeded)
        {
            if (driver.EventOutputs == 0 || !isNeeded)
            {
                Refuse(chamber, key, $"the driver '{driver.Name}' uses no such output");
            }
            else if (!(output <= driver.EventOutputs))
            {
                diagnostics.Error(
                    chamber.PlaceOf(key),
                    $"the driver '{driver.Name}' needs a '{KeyNames.Of(key)}' from 1 to {driver.EventOutputs}",
                    "write the output that the chamber's builder wired for it");
            }
        }
    }

    private void CheckShaker()
    {
        if (rig.Shaker is not { } shaker || instruments.Find(shaker)?.Driver is not { } driver)
        {
            return;
        }

        if (driver.Kind != DriverKind.VibrationView)
        {
            Refuse(shaker, nameof(shaker.Profiles), "only VibrationVIEW opens profiles");
        }

        if (!driver.Abilities.HasFlag(Abilities.Switch))
        {
            Refuse(shaker, nameof(shaker.Lines), "only a Modbus board has lines");
        }
        else if (shaker.Lines is null)
        {
            diagnostics.Error(
                shaker.Place, "the shaker is on a Modbus board", "add 'lines' with 'start_coil' and 'running_input'");
        }
    }

    private void Refuse(Section section, string key, string why)
    {
        if (section.Has(key))
        {
            diagnostics.Error(section.PlaceOf(key), why, $"remove '{KeyNames.Of(key)}'");
        }
    }
}
