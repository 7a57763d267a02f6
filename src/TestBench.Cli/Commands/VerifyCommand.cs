using System.CommandLine;
using System.Text.Json.Nodes;
using TestBench.Lab;
using TestBench.Records.Verification;

namespace TestBench.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var record = SharedOptions.Record();
        var digest = new Option<string>("--digest") { Description = "The digest that the report prints." };
        var json = SharedOptions.Json();
        var command = new Command(
            "verify",
            "Check that no sample, event, answer or input file in a record was changed. Exits with 1 if one was.\n"
            + "Example: testbench verify reports/SN-001/overcharge.tbrun")
        {
            record, digest, json,
        };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(record);
            var check = RecordVerifier.Verify(terminal.PathOf(path), parsed.GetValue(digest));
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(new JsonObject
                {
                    ["intact"] = check.IsSound,
                    ["digest"] = check.Digest,
                    ["problems"] = JsonValues.Texts(check.Problems),
                });
            }
            else
            {
                Print(terminal.Out, path, check, hasDigest: parsed.GetValue(digest) is not null);
            }

            return check.IsSound ? ExitCode.Pass : ExitCode.Fail;
        });
        return command;
    }

    private static void Print(TextWriter output, string path, RecordCheck check, bool hasDigest)
    {
        if (!check.IsSound)
        {
            output.WriteLine($"{path} is NOT as it was written:");
            check.Problems.ToList().ForEach(problem => output.WriteLine($"  {problem}"));
            return;
        }

        output.WriteLine($"{path} is intact: {check.Entries} entries.");
        output.WriteLine($"Digest: {check.Digest}");
        output.WriteLine(hasDigest
            ? "It is the digest that was given."
            : "Compare it with the report's, or give --digest: only that shows up a record that was rewritten whole.");
    }
}
