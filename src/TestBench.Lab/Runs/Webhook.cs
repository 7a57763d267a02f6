using System.Text;
using System.Text.Json.Nodes;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Lab.Runs;

/// <summary>
/// Posts to the rig file's webhook when a run needs a person, is in trouble or ends. A failure is only logged.
/// </summary>
internal sealed class Webhook(Preparation run, string recordPath, RunLog log) : IDisposable
{
    private readonly string? address = run.Rig?.Definition?.File.Webhook?.Trim();
    private readonly Lazy<HttpClient> client = new(() => new HttpClient { Timeout = TimeSpan.FromSeconds(10) });
    private Task posting = Task.CompletedTask;

    public void Follow(RecordEvent happened, IReadOnlyList<Prompt> open)
    {
        var kind = happened.Kind switch
        {
            EventKind.Asked when open.Count > 0 => "needs_person",
            EventKind.Paused => "paused",
            EventKind.LimitCrossed => "limit_crossed",
            EventKind.SafeState when !happened.Flag(EventData.Confirmed) => "unsafe",
            _ => null,
        };
        if (kind is not null)
        {
            Post(kind, happened.Text.En);
        }
    }

    public void Announce(FinishedRun finished)
    {
        var verdict = finished.Result is { } result ? RunJson.NameOf(result.Verdict) : null;
        Post("ended", $"{verdict ?? "No verdict"}. {finished.Outcome.Why.En}", verdict);
    }

    public void Dispose()
    {
        posting.Wait(TimeSpan.FromSeconds(15));
        if (client.IsValueCreated)
        {
            client.Value.Dispose();
        }
    }

    private void Post(string kind, string text, string? verdict = null)
    {
        if (address is null)
        {
            return;
        }

        var serial = run.Request.Serial ?? RunHeaders.NoSerial;
        var body = new JsonObject
        {
            ["event"] = kind,
            ["text"] = $"{run.Facts?.Name}, {run.Plan.Name}, {serial}: {text}",
            ["rig"] = run.Facts?.Name,
            ["serial"] = serial,
            ["record"] = recordPath,
            ["verdict"] = verdict,
        };
        posting = posting.ContinueWith(_ => Send(address, body.ToJsonString()), TaskScheduler.Default).Unwrap();
    }

    private async Task Send(string to, string json)
    {
        try
        {
            using var content = new StringContent(json, Encoding.UTF8, "application/json");
            using var response = await client.Value.PostAsync(new Uri(to), content).ConfigureAwait(false);
            response.EnsureSuccessStatusCode();
        }
        catch (Exception error)
            when (error is HttpRequestException or OperationCanceledException or ObjectDisposedException)
        {
            log.Warn($"The webhook failed: {error.Message}");
        }
    }
}
