using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Engine.Scanning;
using TestBench.Procedures.Plans;
using static TestBench.Core.Words;

namespace TestBench.Engine.Activities;

/// <summary>What a technician is told when a current does not do as its step expects.</summary>
internal static class FlowWording
{
    public static LocalText BmsSilent { get; } = new(
        "Values from the BMS were missing, and without them the bench lets no current flow.",
        "Nilai dari BMS hilang, dan tanpa nilai itu bangku uji tidak mengalirkan arus.");

    public static LocalText NoReading(Sampler sampler)
    {
        var what = double.IsNaN(sampler[Channel.Temperature]) ? new LocalText("pack temperature", "suhu pak")
            : double.IsNaN(sampler[Channel.TerminalVoltage]) ? new LocalText("voltage", "tegangan")
            : double.IsNaN(sampler[Channel.Current]) ? new LocalText("current", "arus")
            : new LocalText("air temperature", "suhu udara");
        return Say(
            $"The bench's meter gave no reading of the {what}. Check its leads and its range.",
            $"Meter bangku uji tidak memberi bacaan {what}. Periksa kabel dan rentangnya.");
    }

    public static StepEnd End(Flow flow, string instrument, string? fault) => flow switch
    {
        Flow.InstrumentStopped => StepEnd.Cut(Endings.InstrumentStopped, Say(
            $"The {instrument} switched itself off{(fault is null ? "" : $" ({fault})")}; the pack did not stop the "
                + $"current. Check the instrument's own limits.",
            $"Instrumen {instrument} mati sendiri{(fault is null ? "" : $" ({fault})")}; bukan pak yang "
                + $"menghentikan arus. Periksa batas pada instrumen itu.")),
        Flow.PackInterrupted => StepEnd.Cut(Endings.PackInterrupted, new(
            "The pack broke the current, which this step does not expect.",
            "Pak memutus arus, padahal langkah ini tidak mengharapkannya.")),
        Flow.PackRefused => StepEnd.Cut(Endings.PackRefused, new(
            "The pack was open from the start and let no current flow.",
            "Pak sudah terbuka sejak awal dan tidak mengalirkan arus.")),
        Flow.LeadOff => StepEnd.Cut(Endings.LeadOff, Say(
            $"The current stopped with no sign that the pack had opened. A power lead may have come off, or the "
                + $"{instrument} may have reached a limit of its own.",
            $"Arus berhenti tanpa tanda bahwa pak membuka. Kabel daya mungkin lepas, atau {instrument} mencapai "
                + $"batasnya sendiri.")),
        Flow.Tapered => StepEnd.Cut(Endings.Tapered, Say(
            $"The current faded away at the voltage limit of the {instrument}; the pack did not break it.",
            $"Arus menyusut habis pada batas tegangan {instrument}; bukan pak yang memutusnya.")),
        _ => StepEnd.Cut(Endings.NeverFlowed, Say(
            $"No current ever flowed. Check the power leads, and the {instrument} and its voltage limit.",
            $"Arus tidak pernah mengalir. Periksa kabel daya, serta {instrument} dan batas tegangannya.")),
    };
}
