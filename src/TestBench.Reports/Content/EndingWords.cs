using TestBench.Core;
using TestBench.Procedures.Plans;

namespace TestBench.Reports.Content;

/// <summary>Why a step ended, in words. A name that a procedure gave to an end condition is shown as it is.</summary>
internal static class EndingWords
{
    public static string Of(string ending, Language language) => ending switch
    {
        "" => language.Say("not ended", "belum berakhir"),
        Endings.Done => language.Say("done", "selesai"),
        Endings.Elapsed => language.Say("time elapsed", "waktu tercapai"),
        Endings.Stopped => language.Say("stopped", "dihentikan"),
        Endings.Timeout => language.Say("time-out", "batas waktu"),
        Endings.PackInterrupted => language.Say("pack interrupted", "pak memutus"),
        Endings.PackRefused => language.Say("pack refused", "pak menolak"),
        Endings.InstrumentStopped => language.Say("instrument stopped", "instrumen berhenti"),
        Endings.InstrumentFailed => language.Say("instrument failed", "instrumen gagal"),
        Endings.LeadOff => language.Say("lead off", "kabel lepas"),
        Endings.NeverFlowed => language.Say("no current flowed", "arus tidak mengalir"),
        Endings.Tapered => language.Say("current tapered", "arus menyusut"),
        Endings.WrongCurrent => language.Say("wrong current", "arus salah"),
        Endings.NoReading => language.Say("no reading", "tanpa bacaan"),
        Endings.BmsSilent => language.Say("BMS silent", "BMS diam"),
        Endings.Declined => language.Say("declined", "ditolak"),
        "full" => language.Say("full", "penuh"),
        "reached" => language.Say("reached", "tercapai"),
        _ => ending.Replace('_', ' '),
    };
}
