using System.Globalization;
using TestBench.Core;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Lab.Files;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Lab.Checking;

/// <summary>A time, from the start of the run, at which a person is likely to be needed.</summary>
public sealed record Visit(TimeSpan At, LocalText What);

/// <summary>What a person is told before a run.</summary>
internal static class PlanNotices
{
    public static List<LocalText> Widenings(RunPlan plan) =>
    [
        .. from test in plan.Tests
           from limit in Enum.GetValues<SafetyLimit>()
           let usual = new Quantity(limit.Of(plan.Pack), limit.Kind())
           let widened = usual with { Value = limit.Widest(usual.Value, test.Steps) }
           let side = limit.IsLower() ? new LocalText("lower", "bawah") : new LocalText("upper", "atas")
           where widened != usual
           select Say(
               $"{test.Heading.Title} widens the {side} never-exceed limit on the {limit.Subject()} "
                   + $"from {usual} to {widened}.",
               $"{test.Heading.Title} memperlebar batas mutlak {side} {limit.Subject()} "
                   + $"dari {usual} menjadi {widened}."),
    ];

    /// <summary>What the simulated operator does with a question that has no <c>rehearsal</c>.</summary>
    public static IEnumerable<string> Unrehearsed(RunPlan plan) =>
        plan.Tests.SelectMany(test => test.Steps)
            .SelectMany(step => (step.Action as AskAction)?.Questions ?? [])
            .Where(question =>
                question is { Rehearsal: null, Kind: QuestionKind.YesNo or QuestionKind.Number, IsOptional: false })
            .Select(question => $"The question '{question.Id}' has no 'rehearsal', so the simulated operator "
                + (question.Kind == QuestionKind.YesNo ? "answers yes." : "gives no answer."))
            .Distinct();

    public static List<Visit> Visits(Forecast forecast, RigFacts? rig)
    {
        bool IsByHand(string role) =>
            rig?.Instruments.Any(one =>
                one.IsOperatedByPerson && one.Roles.Contains(role, StringComparison.Ordinal)) == true;

        return
        [
            .. forecast.Steps
                .Where(one => one.Step.Action switch
                {
                    AskAction or ShortAction => true,
                    PowerAction power => IsByHand(power.IsCharge ? "charger" : "load"),
                    ChamberAction { Temperature: not null } or ClimateTableAction => IsByHand("chamber"),
                    ShakeAction => IsByHand("shaker"),
                    _ => false,
                })
                .Select(one => new Visit(TimeSpan.FromSeconds(one.Start), one.Step.Title)),
        ];
    }

    /// <summary>A lab's own copy of a standard's file bears its name, so a change in it must not go unsaid.</summary>
    public static IEnumerable<LocalText> ChangedCopies(IEnumerable<RecordInput> inputs) => inputs
        .Where(input => input.Kind is FileKind.Procedure or FileKind.Standard)
        .DistinctBy(input => input.File.Path)
        .Where(input =>
            FileCatalog.BuiltInLike(input.Kind, input.Name) is { } shipped && !SaysTheSame(shipped, input.File))
        .Select(input => Say(
            $"The file {input.File.Path} is used in place of the built-in '{input.Name}', and differs from it.",
            $"Berkas {input.File.Path} dipakai sebagai ganti '{input.Name}' bawaan, dan isinya berbeda."));

    public static IEnumerable<LocalText> Calibration(RigFacts? rig, DateTimeOffset start, TimeSpan duration)
    {
        var end = DateOnly.FromDateTime(start.UtcDateTime.AddDays(Math.Min(duration.TotalDays, 3650)));
        foreach (var instrument in rig is { IsSimulated: false } ? rig.Instruments.Where(one => one.IsReference) : [])
        {
            var due = instrument.CalibrationDue?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
            if (due is null)
            {
                yield return Say(
                    $"The rig file gives no calibration for the reference instrument '{instrument.Name}'.",
                    $"Berkas rig tidak mencantumkan kalibrasi instrumen acuan '{instrument.Name}'.");
            }
            else if (instrument.CalibrationDue < end)
            {
                yield return Say(
                    $"The calibration of '{instrument.Name}' runs out on {due}, before the end of the run.",
                    $"Kalibrasi '{instrument.Name}' berakhir pada {due}, sebelum sesi uji selesai.");
            }
        }
    }

    private static bool SaysTheSame(SourceFile first, SourceFile second)
    {
        static IEnumerable<string> Lines(SourceFile file) =>
            file.ReadText()
                .Split('\n')
                .Select(line => line.TrimEnd())
                .Where(line => line.TrimStart() is not ("" or ['#', ..]));

        return Lines(first).SequenceEqual(Lines(second));
    }
}
