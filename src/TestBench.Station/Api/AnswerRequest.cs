using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Lab.Files;

namespace TestBench.Station.Api;

/// <summary>The body of an answer to a prompt. Both dictionaries are by the question's id.</summary>
internal sealed record AnswerRequest(string By)
{
    private const int LongestText = 4000;

    public IReadOnlyDictionary<string, string?> Answers { get; init; } = new Dictionary<string, string?>();

    public IReadOnlyDictionary<string, Upload?> Photos { get; init; } = new Dictionary<string, Upload?>();

    public Reply ReplyTo(Prompt prompt)
    {
        var by = Signature.Required(By, "by");
        var stray = Answers.Keys.Except(prompt.Questions.Select(question => question.Id))
            .Concat(Photos.Keys.Except(
                prompt.Questions.Where(one => one.Kind == QuestionKind.Photo).Select(one => one.Id)));
        return stray.FirstOrDefault() is { } id
            ? throw Refusal.Invalid(id, new("The prompt has no such question.", "Pertanyaan itu tidak ada."))
            : new Reply(by, [.. prompt.Questions.Select(AnswerTo).Where(Lab.Runs.Answers.IsGiven)]);
    }

    private Answer AnswerTo(Question question)
    {
        var text = Answers.GetValueOrDefault(question.Id) ?? "";
        if (text.Length > LongestText)
        {
            throw Refusal.Invalid(question.Id, Words.Say(
                $"Write at most {LongestText} characters.", $"Tulis paling banyak {LongestText} karakter."));
        }

        try
        {
            return Photos.GetValueOrDefault(question.Id) is { } photo
                ? Lab.Runs.Answers.Photo(question, ReportFolder.SafeName(photo.Name), photo.Content)
                : Lab.Runs.Answers.Read(question, text);
        }
        catch (QuantityException error)
        {
            throw Refusal.Invalid(question.Id, new LocalText(error.Message, Indonesian(question)));
        }
    }

    private static string Indonesian(Question question) => question.Kind switch
    {
        QuestionKind.YesNo => "jawab ya atau tidak",
        QuestionKind.Number => $"tulis angka dengan satuannya, misalnya {DisplayUnits.Example(question.Dimension)}",
        QuestionKind.Photo => $"berikan foto PNG atau JPEG, paling besar {Lab.Runs.Answers.LargestPhoto >> 20} MiB",
        _ => "ini harus diisi",
    };
}

/// <param name="Content">In base64.</param>
internal sealed record Upload(string Name, byte[] Content);
