using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TestBench.Core;
using TestBench.Lab;
using TestBench.Records.Runs;
using TestBench.Station.History;
using TestBench.Station.Runs;
using TestBench.Station.Web;

namespace TestBench.Station.Api;

/// <summary>Plots and the event log. They are read from the record, so they never hold up a scan.</summary>
internal sealed class RecordEndpoints(Floor floor, Archive archive)
{
    private const double LongestSeconds = 1e10;
    private const int MostChannels = 16;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/runs/{id}/series", context => FromRecord(context, Series));
        api.MapGet("/runs/{id}/events", context => FromRecord(context, Events));
    }

    private static JsonObject Series(HttpContext context, RecordReader record)
    {
        var names = (context.Query("channels") ?? "voltage,current,temperature").Split(',').Distinct().ToList();
        var known = record.Layout.All.Select(column => column.Name).ToList();
        if (names.Count > MostChannels || names.Except(known).Any())
        {
            throw Refusal.Invalid("channels", new($"Name at most {MostChannels} of: {string.Join(", ", known)}."));
        }

        var to = context.Number("to_s", 0, LongestSeconds) ?? record.EndTime.TotalSeconds;
        var from = context.Number("from_s", 0, to)
            ?? Math.Max(to - (context.Number("last_s", 1, LongestSeconds) ?? to), 0);
        var points = (int)(context.Number("points", 1, 4000) ?? 600);
        to = Math.Max(to, from + 0.001);
        JsonNode Envelope(string name)
        {
            var column = known.IndexOf(name);
            var envelope = record.Envelope(column, TimeSpan.FromSeconds(from), TimeSpan.FromSeconds(to), points);
            var kind = record.Layout.All[column].Kind;
            return new JsonObject
            {
                ["min"] = JsonValues.List(envelope.Select(point => JsonValues.Reading(point.Min, kind))),
                ["max"] = JsonValues.List(envelope.Select(point => JsonValues.Reading(point.Max, kind))),
            };
        }

        return new JsonObject
        {
            ["from_s"] = from,
            ["to_s"] = to,
            ["channels"] =
                new JsonObject(names.Select(name => KeyValuePair.Create<string, JsonNode?>(name, Envelope(name)))),
        };
    }

    private static JsonObject Events(HttpContext context, RecordReader record)
    {
        var before = (int)(context.Number("before", 0, int.MaxValue) ?? int.MaxValue);
        var (total, events) = record.EventsBefore(before, (int)(context.Number("count", 1, 5000) ?? 100));
        var (first, language) = (Math.Min(before, total) - events.Count, context.Language());
        return new JsonObject
        {
            ["total"] = total,
            ["events"] = JsonValues.List(events.Select((happened, index) => Of(first + index, happened, language))),
        };
    }

    private static JsonObject Of(int number, RecordEvent happened, Language language) => new()
    {
        ["number"] = number,
        ["time_s"] = JsonValues.Seconds(happened.Time),
        ["kind"] = JsonValues.Name(happened.Kind),
        ["step"] = happened.Step,
        ["routine"] = happened.Flag(EventData.Routine)
            || happened.Kind is EventKind.StepReady or EventKind.StepEnded or EventKind.Commanded,
        ["by"] = happened.Data.GetValueOrDefault(EventData.By),
        ["text"] = happened.Text.In(language),
    };

    private async Task FromRecord(HttpContext context, Func<HttpContext, RecordReader, JsonObject> read) =>
        await context.Reply(await Workshop.OnOwnThread(() =>
        {
            var id = context.Route("id");
            using var record = RecordReader.Open(archive.PathOf(floor.FindActive(id)?.Entry ?? archive.Require(id)));
            return read(context, record);
        }));
}
