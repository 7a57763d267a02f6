using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Lab;
using TestBench.Station.Runs;

namespace TestBench.Station.Json;

internal static class PromptJson
{
    public static JsonObject Of(PostedPrompt posted, Language language) => new()
    {
        ["id"] = posted.Id,
        ["text"] = posted.Prompt.Text.In(language),
        ["questions"] = JsonValues.List(posted.Prompt.Questions.Select(question => new JsonObject
        {
            ["id"] = question.Id,
            ["kind"] = JsonValues.Name(question.Kind),
            ["text"] = question.Text.In(language),
            ["optional"] = question.IsOptional,
            ["units"] = JsonValues.Texts(question.Kind == QuestionKind.Number ? Units(question.Dimension) : []),
        })),
    };

    /// <summary>Those that a hand meter shows, since a tablet's keyboard has no Ω or µ.</summary>
    internal static string[] Units(Dimension dimension) => DisplayUnits.Fixed(dimension).Symbol switch
    {
        "Ω" => ["mΩ", "Ω", "kΩ", "MΩ", "GΩ"],
        "V" => ["mV", "V"],
        "A" => ["µA", "mA", "A"],
        "m" => ["mm", "cm", "m"],
        "s" => ["ms", "s", "min", "h"],
        var only => [only],
    };
}
