using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Records.Logs;

namespace TestBench.Reports.Analysis;

/// <summary>
/// A log held against what a pack's maker declares. It is no verdict: the bench did not run the test.
/// </summary>
/// <param name="Interruptions">The stops of current that came at a declared limit.</param>
/// <param name="OtherStops">How many stops came with no declared limit near.</param>
public sealed record LogFindings(
    Pack Pack, IReadOnlyList<LimitFinding> Limits, IReadOnlyList<Interruption> Interruptions, int OtherStops)
{
    public LocalText Summary => LocalText.Compose(language =>
    {
        var exceeded = Limits.Where(limit => limit.IsExceeded).Select(found => found.Limit.Title.In(language)).ToList();
        var unknown = Limits.Count(limit => !limit.IsLogged);
        var limits = exceeded.Count > 0
            ? language.Say("Exceeded: ", "Terlampaui: ") + string.Join(", ", exceeded) + "."
            : language.Say(
                "No declared limit was exceeded in the logged values.",
                "Tidak ada batas yang terlampaui pada nilai yang tercatat.");
        return unknown == 0
            ? limits
            : limits + language.Say(
                $" The log has no values for {unknown} of the {Limits.Count} limits.",
                $" Log tidak memuat nilai untuk {unknown} dari {Limits.Count} batas.");
    });

    public LocalText StopsSummary => new(
        $"Stops of the current at a declared limit: {Interruptions.Count}; with none near: {OtherStops}.",
        $"Arus berhenti pada batas yang dinyatakan: {Interruptions.Count}; jauh dari semua batas: {OtherStops}.");
}

/// <summary>A declared limit on something that a log may hold.</summary>
/// <param name="Name">Its key in the pack file.</param>
/// <param name="Title">Of the quantity, as it stands in a sentence.</param>
/// <param name="Read">The quantity in a row; NaN if the log does not have it.</param>
public sealed record LogLimit(
    string Name, LocalText Title, Dimension Dimension, bool IsUpper, double Value, Func<LogRow, double> Read)
{
    /// <summary>The kinds of segment in which it holds.</summary>
    public IReadOnlyList<SegmentKind> During { get; init; } = Enum.GetValues<SegmentKind>();

    /// <summary>The kinds of segment that the BMS ends at this limit.</summary>
    public IReadOnlyList<SegmentKind> Stops { get; init; } = [];

    /// <summary>A stop this close to the limit is put down to it. Negative if the limit must be well passed.</summary>
    public double Reach { get; init; }

    /// <summary>How far a value is beyond the limit; negative inside it.</summary>
    public double Excess(double value) => IsUpper ? value - Value : Value - value;

    /// <summary>Logs are held in single precision, in which 4.2 V is not quite 4.2 V.</summary>
    public bool IsExceededBy(double value) => Excess(value) > 1e-6 * Math.Max(Math.Abs(Value), 1);

    public string Show(double value, Language language)
    {
        var (shown, unit) = new Quantity(value, Dimension).InFixedUnit();
        return double.IsFinite(shown) ? $"{language.Number(shown, "0.###")} {unit}".TrimEnd() : "—";
    }
}

/// <param name="Worst">NaN if the log has no value that the limit applies to.</param>
/// <param name="Time">Of the worst value, in the log's seconds.</param>
public sealed record LimitFinding(LogLimit Limit, double Worst, double Time)
{
    public bool IsLogged => !double.IsNaN(Worst);

    public bool IsExceeded => Limit.IsExceededBy(Worst);

    public LocalText Outcome => IsExceeded ? new("exceeded", "terlampaui")
        : IsLogged ? new("held", "terjaga")
        : new("not logged", "tak tercatat");
}

/// <summary>A stop of the current at a declared limit.</summary>
/// <param name="Segment">The index of the segment that it ends.</param>
/// <param name="Time">Of the last row with current.</param>
/// <param name="Value">The limit's quantity in that row.</param>
public sealed record Interruption(int Segment, SegmentKind During, double Time, LogLimit Limit, double Value)
{
    public LocalText Reason => LocalText.Compose(language =>
    {
        var (title, value) = (Limit.Title.In(language), Limit.Show(Value, language));
        var limit = $"{Limit.Show(Limit.Value, language)} ({Limit.Name})";
        var (kind, time) = (SegmentTable.NameOf(During, language), SegmentTable.Clock(Time));
        return Limit.IsExceededBy(Value)
            ? language.Say(
                $"The {kind} stopped at {time} with the {title} at {value}, beyond its limit of {limit}.",
                $"Arus {kind} berhenti pada {time} dengan {title} {value}, melampaui batasnya {limit}.")
            : language.Say(
                $"The {kind} stopped at {time} with the {title} at {value}, at or near its limit of {limit}.",
                $"Arus {kind} berhenti pada {time} dengan {title} {value}, pada atau dekat batasnya {limit}.");
    });
}
