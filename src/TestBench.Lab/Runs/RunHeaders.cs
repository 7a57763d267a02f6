using System.Globalization;
using System.Security.Cryptography;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Lab.Runs;

internal static class RunHeaders
{
    public const string NoSerial = "no-serial";

    public static RunHeader For(Preparation run, RigFacts facts, BmsLayout bms, DateTimeOffset start)
    {
        var request = run.Request;
        var day = start.UtcDateTime.ToString("yyyyMMdd", CultureInfo.InvariantCulture);
        return new RunHeader
        {
            RunId = $"{day}-{RandomNumberGenerator.GetHexString(6)}",
            Subject = request.Subject,
            Pack = request.Pack,
            Rig = request.Rig ?? "",
            Standard = request.Standard ?? "",
            Serial = string.IsNullOrWhiteSpace(request.Serial) ? NoSerial : request.Serial.Trim(),
            Operator = request.Operator,
            StartedUtc = start,
            ToolVersion = typeof(RunHeaders).Assembly.GetName().Version?.ToString(3) ?? "",

            // The plan was made with these two, and must come out the same when it is made again from the record.
            RigFacts = facts with
            {
                SensesAtPack = run.Facts?.SensesAtPack ?? false,
                ProbeAtSensor = run.Facts?.ProbeAtSensor ?? false,
            },
            Bms = bms,
            DecisionRule = request.DecisionRule,
            Settings = request.Settings,
            Faults = request.Faults,
            Deviations = run.BenchDeviations(facts, start),
        };
    }
}
