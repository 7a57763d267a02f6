using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Lab.Runs;

/// <summary>Reads what an operator types or uploads. What is wrong is a <see cref="QuantityException"/>.</summary>
public static class Answers
{
    public const int LargestPhoto = 20 * 1024 * 1024;

    public static Answer Read(Question question, string text)
    {
        text = text.Trim();
        if (text == "")
        {
            return question.IsOptional
                ? new Answer(question.Id, double.NaN)
                : throw new QuantityException("this needs an answer", "type one");
        }

        return question.Kind switch
        {
            QuestionKind.YesNo => ScalarReader.ReadYesNo(text) is { } isYes
                ? new Answer(question.Id, isYes ? 1 : 0)
                : throw new QuantityException($"'{text}' is neither yes nor no", "type yes or no"),
            QuestionKind.Number => new Answer(question.Id, QuantityReader.Parse(text, question.Dimension)),
            QuestionKind.Note => new Answer(question.Id, double.NaN, text),
            _ => throw new QuantityException("this needs a photo", "give a PNG or JPEG file"),
        };
    }

    public static Answer Photo(Question question, string name, byte[] content) =>
        content is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..]
            && content.Length <= LargestPhoto
            ? new Answer(question.Id, double.NaN, name, content)
            : throw new QuantityException(
                $"'{name}' is not a PNG or JPEG of at most {LargestPhoto >> 20} MiB", "give another file");

    /// <summary>False for an optional question that was skipped.</summary>
    public static bool IsGiven(Answer answer) => !double.IsNaN(answer.Value) || answer.Text is not null;
}
