using System.Globalization;
using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Bms.Mapping;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Bms.Proposals;

/// <summary>Guesses from names and units which signals of a DBC hold a BMS's values.</summary>
internal sealed class SignalGuesser
{
    private const string NotMeasured =
        "max|min |minimum|lim|req|target|set|thresh|high|low|"
        + "avg|average|mean|delta|diff|spread|allow|nominal|rated|mux";

    private const string OfThePack = "pack|batt|bat |bms|total|hv ";
    private const string OfOtherParts =
        "cell|aux|supply|12 |lv |bus |link|charger|motor|inverter|dcdc|load|fuse|module";

    private readonly List<SignalName> names;

    public SignalGuesser(IReadOnlyList<Message> messages)
    {
        var counts = messages.SelectMany(message => message.Signals)
            .CountBy(signal => signal.Name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        names =
        [
            .. from message in messages
               from signal in message.Signals
               where signal.Bits.Bytes <= message.Length && signal.Factor != 0 && !signal.IsMultiplexer
               where IsPlain(signal.Name) && IsPlain(message.Name)
               select new SignalName(new CanField(message, signal), counts[signal.Name] == 1),
        ];
    }

    public SignalName? Voltage =>
        Best(Measuring(QuantityKind.Voltage, "volt|v ").Where(name => !name.Says(OfOtherParts)));

    public SignalName? Current =>
        Best(Measuring(QuantityKind.Current, "curr|amp|i ").Where(name => !name.Says(OfOtherParts)));

    public SignalName? Soc => Best(names.Where(name =>
        name.Says("soc |state of charge") && !name.IsFlag && name.Kind is QuantityKind.Percent or QuantityKind.Number));

    public SignalName? Contactor => Best(names.Where(name =>
        name.Says("contactor|relay|mosfet|fet ")
        && !name.Says("err|fault|fail|weld|stuck|req|cmd|command|pre|fan|open|override|isolation|p 0")
        && (name.IsFlag || ClosedNames(name).Count > 0)));

    public List<SignalName> Cells =>
        LongestSeries(
            Measuring(QuantityKind.Voltage, "volt|cell|v ").Where(name => !name.Says("temp|bal|res|open|id ")),
            "cell|brick|block");

    public List<SignalName> Temperatures =>
        LongestSeries(AllTemperatures, "cell") is { Count: > 0 } series ? series : [.. AllTemperatures.Take(1)];

    public List<SignalName> Balancing => LongestSeries(names.Where(name => name.IsFlag && name.Says("bal|bleed")), "");

    public IEnumerable<SignalName> OtherAlarms => names.Where(name => name.IsFlag && name.Says("alarm|fault|err"));

    private IEnumerable<SignalName> AllTemperatures => Measuring(QuantityKind.Temperature, "temp|ntc")
        .Where(name => name.Says(OfThePack + "|cell|module") || name.MessageSays(OfThePack + "|cell") || name.IsBare)
        .Where(name => !name.Says("sink|pcb|board|mcu|die |fet|mos|ambient|coolant|inlet|outlet|shunt|cable"));

    public static List<string> ClosedNames(SignalName name) =>
    [
        .. name.Field.Signal.Choices
            .Where(choice => name.Holds(choice.Raw) && SignalName.WordsOf(choice.Name) is var words
                && SignalName.Says(words, "closed ") && !SignalName.Says(words, "not "))
            .Select(choice => choice.Name.Trim()),
    ];

    public List<SignalName> Alarms(BmsAlarms cause)
    {
        var starts = cause switch
        {
            BmsAlarms.OverVoltage => "overvolt|over volt|ov |ovp ",
            BmsAlarms.UnderVoltage => "undervolt|under volt|uv |uvp ",
            BmsAlarms.OverTemperature => "overtemp|over temp|ot |otp ",
            BmsAlarms.UnderTemperature => "undertemp|under temp|ut |utp ",
            BmsAlarms.OverCurrent => "overcurr|over curr|oc |ocp ",
            BmsAlarms.ShortCircuit => "short",
            _ => null,
        };
        var flags = names.FindAll(
            name => starts is not null && name.IsFlag && name.Says(starts) && !name.Says("warn|pcb|mcu|die "));
        return [.. flags.Where(flag => flag.Field.Message == Best(flags)?.Field.Message).Take(4)];
    }

    /// <summary>The flag that is named as the value, with "valid" or "ok" added.</summary>
    public SignalName? ValidFlagOf(SignalName value) => names.Find(name =>
        name.IsFlag
        && name.Field.Message == value.Field.Message
        && name.Words.StartsWith(value.Words, StringComparison.Ordinal)
        && SignalName.Says(name.Words[(value.Words.Length - 1)..], "valid|invalid|ok ")
        && name.Field.ComesWith(value.Field));

    private static bool IsPlain(string name) =>
        name.Length <= 128 && name.All(character => char.IsAsciiLetterOrDigit(character) || character == '_');

    private static SignalName? Best(IEnumerable<SignalName> candidates) => candidates.MaxBy(name =>
        (name.Says(OfThePack) ? 4 : 0) + (name.MessageSays(OfThePack) ? 4 : 0)
        + (name.Kind == QuantityKind.Number ? 0 : 2)
        + (name.Field.Selections.Length == 0 ? 1 : 0) - (name.Says("max|high") ? 1 : 0) - name.Words.Length / 100.0);

    /// <summary>The longest run of signals whose names differ only in a number that counts up.</summary>
    private List<SignalName> LongestSeries(IEnumerable<SignalName> candidates, string preferred)
    {
        var runs =
            from name in candidates
            let digits = NameSeries.Digits.Matches(name.Field.Name).LastOrDefault()
            where digits is { Length: < 6 }
            let number = int.Parse(digits.Value, CultureInfo.InvariantCulture)
            let scope = name.Text == name.Field.Name ? null : name.Field.Message
            orderby number
            group (Name: name, Number: number) by (name.Field.Name.Remove(digits.Index, digits.Length), scope) into same
            let first = same.First().Number
            select same.TakeWhile((one, i) => one.Number == first + i && first <= 1).Select(one => one.Name).ToList();

        // Of two alike, the one that is named like the pack voltage's message is likelier to come from the BMS.
        var sibling = Voltage?.Field.Message.Name ?? "";
        return runs.Where(run => run.Count > 1).MaxBy(run => (
            run[0].Says(preferred) || run[0].MessageSays(preferred),
            run.Count,
            run[0].Field.Message.Name.AsSpan().CommonPrefixLength(sibling))) ?? [];
    }

    private IEnumerable<SignalName> Measuring(QuantityKind kind, string starts) => names.Where(name =>
        name.Field.BitCount >= 7
            && !name.Says(NotMeasured)
            && (name.Kind == kind || (name.Field.Unit.Length == 0 && name.Says(starts))));
}
