using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles a step that has the bench do something.</summary>
internal sealed class ActionCompiler(Site site, StepSection section, Step step)
{
    private readonly EndCompiler ends = new(site, section, step);

    /// <returns>The names of the operator's answers, if it asks for any.</returns>
    public Dictionary<string, Binding> Compile()
    {
        var answers = new Dictionary<string, Binding>();
        ends.CompileTimes();
        step.Action = section switch
        {
            { Charge: { } charge } => Charge(charge),
            { Discharge: { } discharge } => Discharge(discharge),
            { Rest: not null } or { Wait: not null } => new IdleAction(),
            { Chamber: { } chamber } => ChamberCompiler.Compile(site, chamber, ends),
            { Short: { } circuit } => Short(circuit),
            { Vibrate: { } vibrate } => new ShakerCompiler(site, step).Random(vibrate),
            { Sweep: { } sweep } => new ShakerCompiler(site, step).Sine(sweep),
            { Shock: { } shock } => new ShakerCompiler(site, step).Shock(shock),
            { Ask: { } ask } => QuestionCompiler.Compile(site, ask, step, answers),
            { Auxiliary: { } isOn } => new AuxiliaryAction(isOn),
            { SetSoc: { } soc } => site.Setting(soc, QuantityKind.Percent) is { } to ? new SetSocAction(to.Term) : null,
            { Stop: { } stop } => Stop(stop),
            _ => null,
        };
        step.IsFaulty |= step.Action is null;
        ends.CompileConditions();
        if (step.Action is null && !site.Diagnostics.HasErrors)
        {
            throw new InvalidOperationException($"{step.Place}: the step has no action, and no reason was given.");
        }

        step.Title = StepTitles.Of(step, section.Wait is null ? null : site.Resolved(section.Wait));
        CompileAlongside();
        return answers;
    }

    private PowerAction? Charge(ChargeSection charge)
    {
        var current = site.Positive(charge.Current, QuantityKind.Current);
        var voltage = charge.Voltage is null
            ? Typed.Of(site.Test.Pack.Cycling.ChargeVoltage, QuantityKind.Voltage)
            : site.Positive(charge.Voltage, QuantityKind.Voltage);
        if (charge.EndCurrent is { } written && site.Positive(written, QuantityKind.Current) is { } end)
        {
            const string Full = "(current <= bound and voltage >= set_voltage - 2 % and (flowing or tapered)) for 5 s";
            ends.Imply("full", Full, end, $"the current has fallen to {end.Show()}");
        }
        else if (charge.EndCurrent is not null)
        {
            ends.NoteFaultyEnd();
        }

        return current is null || voltage is null ? null : new PowerAction(true, current.Term, voltage.Term, null);
    }

    private PowerAction? Discharge(DischargeSection discharge)
    {
        var errors = site.Diagnostics.ErrorsReported;
        var power = discharge.Power is null ? null : site.Positive(discharge.Power, QuantityKind.Power);
        var floor = discharge.Floor is null ? null : site.Setting(discharge.Floor, QuantityKind.Voltage);
        var current = discharge.Current is null ? null : site.Positive(discharge.Current, QuantityKind.Current);
        var most = current?.Term ?? new Constant(site.Test.Pack.Limits.MaxDischargeCurrent);
        return site.Diagnostics.ErrorsReported == errors
            ? new PowerAction(false, most, floor?.Term ?? new Constant(0), power?.Term)
            : null;
    }

    private ShortAction? Short(ShortSection circuit)
    {
        var interval = site.FixedPositive(circuit.SampleInterval, QuantityKind.Time);
        var length = site.FixedPositive(circuit.Capture, QuantityKind.Time);
        return interval is null || length is null ? null : new ShortAction(interval.Value, length.Value);
    }

    private StopAction? Stop(StopSection stop)
    {
        var when = stop.When is null ? Typed.Of(true) : site.Condition(stop.When);
        site.WarnIfNeverKnown(stop.When, when, "this always stops the test");
        return when is null ? null : new StopAction(site.Text(stop.Reason, stop.Place), stop.Unsafe, when.Term);
    }

    private void CompileAlongside()
    {
        if (section.Alongside.Count == 0)
        {
            return;
        }

        var group = site.Test.NewStep(step, "alongside", section.PlaceOf(nameof(section.Alongside)));
        (step.Alongside, group.Title) = (group, new LocalText("Meanwhile", "Sementara itu"));
        StepCompiler.CompileGroup(site.Inner(), section.Alongside, group);
        foreach (var other in group.AndDescendants())
        {
            if (Occupies(other.Action) is { } part && part == Occupies(step.Action))
            {
                site.Diagnostics.Error(
                    other.Place,
                    $"this step and the one that it runs beside both use {part}",
                    "run one after the other");
            }
        }
    }

    private static string? Occupies(StepAction? action) => action switch
    {
        PowerAction or ShortAction => "the power leads",
        ChamberAction or ClimateTableAction => "the chamber",
        ShakeAction => "the shaker",
        AskAction => "the operator",
        _ => null,
    };
}
