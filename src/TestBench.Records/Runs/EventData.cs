using System.Globalization;

namespace TestBench.Records.Runs;

/// <summary>The keys and values of <see cref="RecordEvent.Data"/>. Records store them.</summary>
public static class EventData
{
    public const string Yes = "yes";
    public const string No = "no";

    /// <summary>Of a step: the name of its ending.</summary>
    public const string Ending = "ending";

    /// <summary>Of a step or a test: yes if it ended before it had done its work.</summary>
    public const string Cut = "cut";

    /// <summary>Of the start of a step: yes if it is of no interest to a person who follows the run.</summary>
    public const string Routine = "routine";

    /// <summary>Of a test: yes if the run must not go on after it.</summary>
    public const string Final = "final";

    /// <summary>Of <see cref="EventKind.StepReady"/>: seconds that do not count as the step's time.</summary>
    public const string Waited = "waited";

    /// <summary>Who answered.</summary>
    public const string By = "by";

    /// <summary>Each of these three is followed by a question's id.</summary>
    public const string AnswerValue = "value.";
    public const string AnswerText = "text.";
    public const string AnswerPhoto = "photo.";

    /// <summary>Of <see cref="EventKind.Captured"/>: the name of the waveform.</summary>
    public const string Waveform = "waveform";

    /// <summary>Of <see cref="EventKind.Resumed"/>: the path of the step that starts again.</summary>
    public const string Repeated = "repeated";

    /// <summary>Of <see cref="EventKind.RunEnded"/>: completed, aborted or interrupted.</summary>
    public const string Status = "status";

    /// <summary>Of <see cref="EventKind.SafeState"/>: yes if every output was read back as off.</summary>
    public const string Confirmed = "confirmed";

    public static string Of(bool flag) => flag ? Yes : No;

    public static string Of(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public static bool Flag(this RecordEvent happened, string key) => happened.Data.GetValueOrDefault(key) == Yes;

    public static double Number(this RecordEvent happened, string key) =>
        double.TryParse(happened.Data.GetValueOrDefault(key), CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN;
}
