using TestBench.Core.Diagnostics;
using static TestBench.Instruments.Dialects.Placeholders;

namespace TestBench.Instruments.Dialects;

/// <summary>Finds the faults of a dialect that would otherwise show only with a pack on the bench.</summary>
internal sealed class DialectCheck(Dialect dialect, DiagnosticList diagnostics)
{
    public void Run()
    {
        CheckShape();
        CheckNumbers();
        Query(dialect.Identity.Query, dialect.Identity.Place);
        Text(dialect.Select, dialect.PlaceOf(nameof(Dialect.Select)));
        RefuseSwitchOn(dialect.Select, dialect.PlaceOf(nameof(Dialect.Select)));
        Query(dialect.Errors, dialect.PlaceOf(nameof(Dialect.Errors)));
        Steps([.. dialect.Remote, .. dialect.Setup, .. dialect.Local, .. dialect.Watchdog?.Disarm ?? []]);
        if (dialect.Watchdog is { } watchdog)
        {
            Steps(watchdog.Arm, Placeholders.Timeout);
            Require(watchdog.Arm, watchdog.Place, Placeholders.Timeout);
        }

        CheckLevels(dialect.Charger, Current, Voltage);
        CheckLevels(dialect.Load, dialect.Load?.HoldsPower == true ? [Current, Power] : [Current]);
        if (dialect.Output is { } output)
        {
            Text(output.SwitchOn, output.PlaceOf(nameof(output.SwitchOn)));
            Text(output.SwitchOff, output.PlaceOf(nameof(output.SwitchOff)));
            RefuseSwitchOn(output.SwitchOff, output.PlaceOf(nameof(output.SwitchOff)));
            RefuseSwitchOn(output.ClearTrip, output.PlaceOf(nameof(output.ClearTrip)));
            Text(output.ClearTrip, output.PlaceOf(nameof(output.ClearTrip)));
            foreach (var value in output.Trips.Values.Concat([output.State, output.Voltage, output.Current]))
            {
                Query(value.Query, value.Place);
            }
        }

        if (dialect.Meter is { } meter)
        {
            string[] channel = meter.Scan.Count > 0 ? [Channel] : [];
            Steps(meter.Voltage, channel);
            Steps(meter.Thermocouple, [.. channel, Placeholders.Type]);
            Steps(meter.Scan, Channels);
            Query(meter.Read, meter.PlaceOf(nameof(meter.Read)));
        }
    }

    private void CheckShape()
    {
        var isPower = (dialect.Charger ?? dialect.Load) is not null;
        if (!isPower && dialect.Meter is null)
        {
            diagnostics.Error(dialect.Place, "the dialect fills no role", "add 'charger', 'load' or 'meter'");
        }

        if (isPower && dialect.Output is null)
        {
            diagnostics.Error(dialect.Place, "a charger or load must be switched and read", "add 'output'");
        }

        if (dialect.Identity.Contains.Count == 0 || dialect.Identity.Contains.Any(string.IsNullOrWhiteSpace))
        {
            diagnostics.Error(
                dialect.Identity.Place, "any instrument would pass for this one", "write the maker's name");
        }

        if (dialect.Join is { } join && join.Trim() is not (";" or ";:"))
        {
            diagnostics.Error(dialect.PlaceOf(nameof(Dialect.Join)), $"'{join}' joins no queries", "write ';' or ';:'");
        }
    }

    private void CheckNumbers()
    {
        Range(nameof(Dialect.Decimals), dialect.Decimals is >= 0 and <= 9, "0 to 9");
        Range(nameof(Dialect.Port), dialect.Port is null or <= 65535, "1 to 65535");
        Range(nameof(Dialect.Timeout), dialect.Timeout <= 60, "1 ms to 60 s");
        Range(nameof(Dialect.Pause), dialect.Pause is >= 0 and <= 10, "0 s to 10 s");

        void Range(string key, bool holds, string range)
        {
            if (!holds)
            {
                diagnostics.Error(dialect.PlaceOf(key), "the value is out of range", $"write from {range}");
            }
        }
    }

    private void CheckLevels(PowerDialect? role, params string[] needed)
    {
        if (role is null)
        {
            return;
        }

        Steps([.. role.Prepare, .. role.Levels], Voltage, Current, Power, TripVoltage, CutoffVoltage, MaxVoltage);
        Require(role.Levels, role.Place, needed);
    }

    private void Require(IReadOnlyList<DialectStep> steps, SourcePlace place, params string[] needed)
    {
        foreach (var name in needed.Except(steps.SelectMany(step => In(step.Command))))
        {
            diagnostics.Error(place, $"no step sets {{{name}}}", "add the command that does");
        }
    }

    private void Steps(IEnumerable<DialectStep> steps, params string[] known)
    {
        foreach (var step in steps)
        {
            Text(step.Command, step.Place, known);
            Query(step.Query, step.Place, known);
            Text(step.Expect, step.Place, known);
            RefuseSwitchOn(step.Command, step.Place);
        }
    }

    private static string[] Commands(string? message) =>
        [.. (message ?? "").Split(';').Select(part => part.Trim().TrimStart(':').ToUpperInvariant())];

    // A probe sends queries with nobody watching the outputs, so none may be a command.
    private void Query(string? query, SourcePlace place, params string[] known)
    {
        Text(query, place, known);
        var marksQueries = dialect.Identity.Query.Contains('?', StringComparison.Ordinal);
        var switching = Commands(dialect.Output?.SwitchOn).Concat(Commands(dialect.Output?.SwitchOff)).ToList();
        bool IsCommand(string part) => part != ""
            && !part.Contains('?', StringComparison.Ordinal)
            && (switching.Contains(part) || (marksQueries && part.Contains(' ', StringComparison.Ordinal)));

        if (Commands(query).Any(IsCommand))
        {
            diagnostics.Error(place, $"'{query}' is a command, and this must only ask", "write the query, with its ?");
        }
    }

    private void RefuseSwitchOn(string? command, SourcePlace place)
    {
        if (dialect.Output is { } output
            && command is not null
            && !Commands(output.SwitchOn).Except(Commands(command)).Any())
        {
            diagnostics.Error(
                place,
                $"'{command}' would switch it on",
                "leave that to 'switch_on': only the bench decides when to switch on");
        }
    }

    private void Text(string? text, SourcePlace place, params string[] known)
    {
        if (text is null)
        {
            return;
        }

        if (string.IsNullOrWhiteSpace(text) || text.Any(letter => letter is < ' ' or > '~') || HasStrayBrace(text))
        {
            diagnostics.Error(place, $"'{text}' cannot be sent", "write one line of plain ASCII, with braces in pairs");
        }

        string[] allowed = [.. known, Unit];
        foreach (var name in In(text).Except(allowed))
        {
            diagnostics.Error(place, $"{{{name}}} has no value here", Suggestion.For(name, allowed));
        }
    }
}
