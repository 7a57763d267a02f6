using System.Globalization;
using System.Text;
using TestBench.Bms.Dbc;
using TestBench.Bms.Mapping;
using TestBench.Bms.Proposals;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>A first <c>bms</c> key for a pack file, guessed from the names and units in a DBC file.</summary>
public sealed class SignalMapProposal
{
    private const int MostSensorsProposed = 16;
    private const int MostAlarmsListed = 6;

    private readonly StringBuilder map = new();
    private readonly List<SignalName> used = [];
    private readonly SignalGuesser guess;

    private SignalMapProposal(IReadOnlyList<Message> messages, string dbcName, int? cellsInSeries, string? bitrate)
    {
        guess = new SignalGuesser(messages);
        AddValue("voltage", guess.Voltage, "V");
        AddValue("current", guess.Current, "A");
        var comment = guess.Current is null ? "# " : "";
        Add($"{comment}positive_current: discharge   # CHECK: a DBC does not say; the other choice is 'charge'");
        AddValue("soc", guess.Soc, "%");
        AddFlags();
        CellsInSeries = AddCells(cellsInSeries);
        var sensors = guess.Temperatures;
        AddSeries("temperatures", [.. sensors.Take(MostSensorsProposed)], "°C", sensors.Count, "T1..T4");
        var period = Math.Clamp(used.Max(name => name.Field.Message.CycleTime) ?? 1, 0.001, 3600);
        Yaml = string.Create(
            CultureInfo.InvariantCulture,
            $"""
            bms:
              # Guessed from the names and units in the DBC. Check each line against the BMS's manual.
              dbc: {Quoted(dbcName)}
              bitrate: {bitrate ?? "500000   # CHECK: the DBC does not say"}
              {(messages.Any(message => message.IsFd) ? "" : "# ")}data_bitrate: 2000000   # for CAN FD
              period: {period:0.###} s   # CHECK: the longest time between two reports of any one value
            {map}
            """).ReplaceLineEndings("\n");
    }

    /// <summary>The whole key, with comments, ending in a line break.</summary>
    public string Yaml { get; }

    /// <summary>How many cell voltages it maps, if any. The pack file must have as many cells in series.</summary>
    public int? CellsInSeries { get; }

    /// <param name="dbcName">How the pack file is to name the DBC file.</param>
    /// <param name="cellsInSeries">If known. A DBC often has room for more cells than a pack has.</param>
    /// <returns>The proposal, or null after reporting that the file is no DBC.</returns>
    public static SignalMapProposal? From(
        SourceFile dbc, string dbcName, DiagnosticList diagnostics, int? cellsInSeries = null)
    {
        if (DbcReader.ReadBriefly(dbc, diagnostics) is not { } messages)
        {
            return null;
        }

        var proposal = new SignalMapProposal(messages, dbcName, cellsInSeries, BitrateIn(dbc));
        if (proposal.used.Count == 0)
        {
            diagnostics.Warning(
                dbc.Place, "no signal is named like a battery's", "fill in the pack file's 'bms' yourself");
        }

        return proposal;
    }

    private static string? BitrateIn(SourceFile dbc) => DbcStatements.Of(dbc)
        .Where(statement => statement.Keyword == "BA_")
        .Select(statement => DbcSyntax.Bitrate.Match(statement.Body))
        .FirstOrDefault(attribute => attribute.Success)?.Groups["number"].Value;

    private static string Quoted(string text) =>
        text.Length > 0
            && char.IsLetter(text[0])
            && text.All(character => char.IsLetterOrDigit(character) || "_-./".Contains(character))
            ? text
            : $"'{text.ReplaceLineEndings(" ").Replace("'", "''", StringComparison.Ordinal)}'";

    private static string Range(List<SignalName> series, bool withMessage = true) =>
        (withMessage ? series[0].Text : series[0].Field.Name) + (series.Count > 1 ? $"..{series[^1].Field.Name}" : "");

    private void Add(string line) => map.Append("  ").Append(line).Append('\n');

    private void AddValue(string key, SignalName? value, string unit) =>
        AddSeries(key, value is null ? [] : [value], unit, 1, "SIGNAL");

    private void AddSeries(string key, List<SignalName> series, string unit, int available, string example)
    {
        if (series.Count == 0)
        {
            Add($"# {key}: {example}");
            return;
        }

        used.AddRange(series);
        var lacksUnit = series.Exists(name => name.Kind is QuantityKind.Number or null);
        var keys = new List<string>();
        if (lacksUnit)
        {
            // Whole numbers up to thousands are millivolts.
            var isMilli = key == "cells" && series[0].Field.Factor >= 0.5;
            keys.Add($"unit: {Quoted(isMilli ? "mV" : unit)}   # CHECK: the DBC gives none");
        }

        if (series[0].NotAvailable is { } code && series.TrueForAll(name => name.NotAvailable == code))
        {
            keys.Add($"not_available: {Quoted(code)}");
        }

        if (series.Select(guess.ValidFlagOf).OfType<SignalName>().ToList() is var flags && flags.Count == series.Count)
        {
            var valid = flags[0].Field.Named("valid") ?? (flags[0].Says("invalid") ? 0 : 1);
            keys.Add($"valid: {{ signal: {Range(flags, withMessage: false)}, true_when: {(valid == 0 ? 0 : 1)} }}");
        }

        var remark = series.Count > 1 ? $"   # CHECK: the DBC has {available}; name those that the pack has" : "";
        Add(keys.Count == 0 ? $"{key}: {Range(series)}{remark}" : $"{key}:\n    signal: {Range(series)}{remark}");
        keys.ForEach(line => Add("  " + line));
    }

    private int? AddCells(int? cellsInSeries)
    {
        var all = guess.Cells;
        List<SignalName> cells = all.Count < cellsInSeries ? [] : [.. all.Take(cellsInSeries ?? NameSeries.Longest)];
        AddSeries("cells", cells, "V", all.Count, "Cell1..Cell24");
        List<SignalName> balancing = [.. guess.Balancing.Take(cells.Count)];
        var isWhole = cells.Count > 0 && balancing.Count == cells.Count;
        used.AddRange(isWhole ? balancing : []);
        var lastBit = (cells.Count > 0 ? cells.Count : 24) - 1;
        Add(isWhole ? $"balancing: {Range(balancing)}" : $"# balancing: {{ signal: MASK, bit: 0..{lastBit} }}");
        return cells.Count > 0 ? cells.Count : null;
    }

    private void AddFlags()
    {
        if (guess.Contactor is { } contactor)
        {
            used.Add(contactor);
            var closed = string.Join(", ", SignalGuesser.ClosedNames(contactor).Select(Quoted));
            Add(closed.Length > 0
                ? $"contactor: {{ signal: {contactor.Text}, true_when: [{closed}] }}"
                : $"contactor: {contactor.Text}   # CHECK: must be 1 while closed");
        }
        else
        {
            Add("# contactor: { signal: STATE, true_when: [VALUES THAT MEAN CLOSED] }");
        }

        var alarms = Enum.GetValues<BmsAlarms>().Select(cause => (Cause: cause, Flags: guess.Alarms(cause)))
            .Where(alarm => alarm.Flags.Count > 0)
            .ToList();
        Add(alarms.Count > 0 ? "alarms:" : "# alarms: { over_voltage: FLAG, over_temperature: FLAG }");
        foreach (var (cause, flags) in alarms)
        {
            used.AddRange(flags);
            var list = string.Join(", ", flags.Select(flag => flag.Text));
            Add($"  {KeyNames.Of(cause.ToString())}: {(flags.Count > 1 ? $"[{list}]" : list)}");
        }

        if (guess.OtherAlarms.Except(used).Take(MostAlarmsListed).Select(flag => flag.Text).ToList() is [_, ..] others)
        {
            Add($"  # other: [{string.Join(", ", others)}]   # CHECK: these look like alarms too");
        }
    }
}
