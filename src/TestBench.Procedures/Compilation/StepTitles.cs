using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>The title of a step whose author gave it none.</summary>
internal sealed class StepTitles(Language language)
{
    public static LocalText Of(Step step, string? waitsFor) => LocalText.Compose(language =>
    {
        var title = new StepTitles(language).Title(step, waitsFor);
        return char.ToUpperInvariant(title[0]) + title[1..];
    });

    private string Title(Step step, string? waitsFor) => step.Action switch
    {
        IdleAction when waitsFor is not null => Say("Wait until ", "Tunggu hingga ") + waitsFor,
        IdleAction => Say("Rest", "Istirahat") + With("", "", step.Duration, QuantityKind.Time),
        PowerAction { IsCharge: true } power => Say("Charge", "Isi") + Level(power),
        PowerAction power => Say("Discharge", "Kosongkan") + Level(power),
        ShortAction => Say("Short circuit", "Hubung singkat"),
        ChamberAction { Temperature: null } => Say("Room temperature", "Suhu ruang"),
        ChamberAction chamber =>
            Say("Chamber", "Ruang uji") + With(" to", " ke", chamber.Temperature, QuantityKind.Temperature),
        ClimateTableAction => Say("The chamber follows its table", "Ruang uji mengikuti tabelnya"),
        ShakeAction shake => shake.Program.Describe().In(language).Split(':')[0],
        AskAction => Say("Ask the operator", "Tanya operator"),
        AuxiliaryAction { IsOn: true } => Say("Auxiliary supply on", "Catu bantu dinyalakan"),
        AuxiliaryAction => Say("Auxiliary supply off", "Catu bantu dimatikan"),
        SetSocAction count => Say("Count SOC", "Hitung SOC") + With(" from", " dari", count.Soc, QuantityKind.Percent),
        StopAction stop => Say("Stop if need be: ", "Berhenti bila perlu: ") + stop.Reason.In(language).TrimEnd('.'),
        _ => Say("Step", "Langkah"),
    };

    private string Level(PowerAction power) => power.Power is null
        ? With(" at", " pada", power.Current, QuantityKind.Current)
        : With(" at", " pada", power.Power, QuantityKind.Power);

    private string With(string english, string indonesian, Term? term, QuantityKind kind) =>
        term?.Fixed is { } value ? $"{Say(english, indonesian)} {new Quantity(value, kind).ToString(language)}" : "";

    private string Say(string english, string indonesian) => language.Say(english, indonesian);
}
