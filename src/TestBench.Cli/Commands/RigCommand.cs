using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Instruments.Transports;
using TestBench.Lab;
using TestBench.Lab.Rigs;

namespace TestBench.Cli.Commands;

internal static class RigCommand
{
    private const string Example = "Example: testbench rig probe my-bench";

    public static Command Create(Terminal terminal) =>
        new("rig", $"Work with a bench's instruments.\n{Example}") { Probe(terminal) };

    private static Command Probe(Terminal terminal)
    {
        var rig = new Argument<string>("RIG") { Description = "A rig's name or path." };
        var dialogue = new Option<bool>("--dialogue")
        {
            Description = "Print every message and reply to standard error.",
        };
        var json = SharedOptions.Json();
        var command = new Command(
            "probe",
            $"Show each instrument's identity and readings, switching nothing. Exits with 2 if one fails.\n{Example}")
        {
            rig, dialogue, json,
        };
        command.SetAction(parsed =>
        {
            var (diagnostics, clock) = (new DiagnosticList(), new SystemClock());
            Action<DialogueLine>? log = parsed.GetValue(dialogue) ? line => terminal.Error.WriteLine(line) : null;
            var files = terminal.Files;
            var instruments = RigProbe.Run(parsed.GetRequiredValue(rig), files, clock, log, diagnostics);
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(
                    new JsonObject { ["instruments"] = JsonValues.List(instruments.Select(ToJson)) });
            }
            else
            {
                var today = DateOnly.FromDateTime(clock.UtcNow.UtcDateTime);
                instruments.ToList().ForEach(instrument => Print(terminal.Out, instrument, today));
            }

            terminal.Error.Print(diagnostics);
            return diagnostics.HasErrors ? ExitCode.BadInput : ExitCode.Pass;
        });
        return command;
    }

    private static void Print(TextWriter output, ProbedInstrument instrument, DateOnly today)
    {
        var info = instrument.Info;
        var standing = info.IsOperatedByPerson ? " (operated by a person)" : instrument.Answers ? "" : " (FAILED)";
        output.WriteLine($"{info.Name}: {info.Identity}{standing}");
        Row("roles", info.Roles);
        if (info.IsReference || info.CalibrationDue is not null)
        {
            Row("calibration", info.CalibrationDue switch
            {
                null => "not stated",
                var due => $"{(due < today ? "OVERDUE since" : "due")} {CalibrationDue(info)}",
            });
        }

        instrument.Values.ToList().ForEach(value => Row(value.Name, value.ToString()));

        void Row(string name, string value) => output.WriteLine($"  {name,-21}{value}");
    }

    private static string? CalibrationDue(InstrumentInfo info) =>
        info.CalibrationDue?.ToString("O", CultureInfo.InvariantCulture);

    private static JsonObject ToJson(ProbedInstrument instrument) => new()
    {
        ["name"] = instrument.Info.Name,
        ["roles"] = JsonValues.Texts(instrument.Info.Roles.Split(", ")),
        ["identity"] = instrument.Info.Identity,
        ["operated_by_person"] = instrument.Info.IsOperatedByPerson,
        ["answers"] = instrument.Answers,
        ["calibration_due"] = CalibrationDue(instrument.Info),
        ["readings"] = new JsonObject(instrument.Values.Select(value =>
            KeyValuePair.Create(value.Name.Replace(' ', '_'), ToJson(value)))),
    };

    private static JsonNode? ToJson(ProbedValue value) =>
        value.Quantity is { IsKnown: true } ? JsonValues.WithUnit(value.Quantity) : value.State;
}
