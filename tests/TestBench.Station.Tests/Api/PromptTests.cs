using System.Net;
using TestBench.Core.Quantities;
using TestBench.Records.Runs;
using TestBench.Station.Json;
using static TestBench.Station.Tests.TestStation;

namespace TestBench.Station.Tests.Api;

public class PromptTests
{
    [Fact]
    public async Task Of_answers_sent_together_one_wins_and_is_recorded_with_its_name_and_photo()
    {
        await using var station = await Open();
        var (id, path) = await Asked(station);
        var photo = Photos.Png;

        var replies = await Task.WhenAll(Enumerable.Range(0, 6).Select(number => station.Post(path, new
        {
            by = $"Person {number}",
            answers = new { resistance = "2,5 MΩ", sound = "yes", note = "<i>dent</i>" },
            photos = new { photo = new { name = "../pack.png", content = photo } },
        })));

        var winner = Array.FindIndex(replies, reply => reply.Status == HttpStatusCode.OK);
        Assert.Equal(5, replies.Count(reply => reply.Status == HttpStatusCode.Conflict));
        Assert.Equal("PASS", (await station.UntilJudged(id)).Text("verdict"));
        using var record = RecordReader.OpenVerified(station.RecordPath());
        var answered = record.Events.Single(happened => happened.Kind == EventKind.Answered);
        Assert.Equal($"Person {winner}", answered.Data[EventData.By]);
        Assert.Equal(2.5e6, answered.Number(EventData.AnswerValue + "resistance"));
        Assert.Equal("<i>dent</i>", answered.Data[EventData.AnswerText + "note"]);
        Assert.Equal(photo, record.Attachment(answered.Data[EventData.AnswerPhoto + "photo"]));
    }

    [Fact]
    public async Task A_wrong_answer_is_refused_by_its_question_and_the_prompt_stays_open()
    {
        await using var station = await Open();
        var (id, path) = await Asked(station);
        var answers = new { resistance = "5 MΩ", sound = "yes" };
        var (png, tooLong) = (new { name = "a.png", content = Photos.Png }, new string('x', 4001));
        (string Field, object Body)[] wrong =
        [
            ("by", new { by = " ", answers }),
            ("resistance", new { by = "Sari", answers = answers with { resistance = "5" } }),
            ("resistance", new { by = "Sari", answers = answers with { resistance = "5 V" } }),
            ("sound", new { by = "Sari", answers = new { resistance = "5 MΩ" } }),
            ("colour", new { by = "Sari", answers = new { colour = "red" } }),
            ("note", new { by = "Sari", answers = new { answers.resistance, answers.sound, note = tooLong } }),
            ("photo", new { by = "Sari", answers, photos = new { photo = png with { content = [1, 2, 3] } } }),
            ("sound", new { by = "Sari", answers, photos = new { sound = png } }),
        ];

        foreach (var (field, body) in wrong)
        {
            var reply = await station.Post(path, body);
            Assert.Equal((HttpStatusCode.UnprocessableEntity, field), (reply.Status, reply.Body.Text("field")));
        }

        Assert.Equal("waiting", Assert.Single((await station.Get("rigs")).Items("rigs")).Text("state"));
        await station.Post(path, new { by = "Sari", answers = answers with { resistance = "5 kΩ" } });
        Assert.Equal("FAIL", (await station.UntilJudged(id)).Text("verdict"));
    }

    [Fact]
    public void Every_unit_that_a_prompt_offers_can_be_read()
    {
        foreach (var dimension in Enum.GetValues<QuantityKind>().Select(Dimension.Of))
        {
            Assert.All(
                PromptJson.Units(dimension), unit => Assert.True(QuantityReader.Parse($"2 {unit}", dimension) > 0));
        }
    }

    private static async Task<(string Id, string PromptPath)> Asked(TestStation station)
    {
        var id = await station.Start(Order("look"));
        var prompt = Assert.Single((await station.UntilState(id, "waiting"))["live"].Items("prompts"));
        return (id, $"runs/{id}/prompts/{prompt.Text("id")}");
    }
}
