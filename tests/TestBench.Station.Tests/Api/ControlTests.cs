using System.Net;
using TestBench.Records.Runs;
using TestBench.Simulation;
using static TestBench.Station.Tests.TestStation;

namespace TestBench.Station.Tests.Api;

public class ControlTests
{
    [Fact]
    public async Task A_live_run_shows_its_step_cells_criteria_plots_and_events()
    {
        await using var station = await Open();
        var id = await station.Start(Order("drain", speed: 10));

        var run = await station.Until(
            $"runs/{id}", json => json["live"]?["readings"]?["bms.current"] is { } amperes && (double)amperes < -1);

        var live = run["live"];
        Assert.Equal("running", Assert.Single(live.Items("steps")).Text("status"));
        Assert.Equal(24, live?["bms"].Items("cells").Count);
        Assert.Null(live.Items("criteria").Single(check => check.Text("id") == "cool")["verdict"]);
        await station.Until($"runs/{id}/series?last_s=60", json =>
            json["channels"]?["current"].Items("min").Any(value => (double)value < -1.9) == true);
        Assert.Equal(
            "run_started", (await station.Get($"runs/{id}/events?before=1")).Items("events").Single().Text("kind"));
    }

    [Fact]
    public async Task Values_are_stale_while_the_engine_is_held_up()
    {
        using var release = new ManualResetEventSlim();
        await using var station = await Open(options => options with
        {
            AdaptHost = host =>
                host with { OnEvent = happened => release.Wait(happened.Kind == EventKind.Paused ? 60_000 : 0) },
        });
        var id = await station.Start(Order("drain", speed: 10));
        await station.Until($"runs/{id}", run => (bool?)run["progress"]?["stale"] == false);

        await station.Post($"runs/{id}/pause");

        var stale = await station.Until($"runs/{id}", run => (bool?)run["progress"]?["stale"] == true);
        release.Set();
        Assert.True((double?)stale["progress"]?["age_s"] > 3);
    }

    [Fact]
    public async Task Pause_switches_the_load_off_and_continue_switches_it_on()
    {
        await using var station = await Open();
        var id = await station.Start(Order("drain", speed: 10));
        await station.UntilDraining(id);

        await station.Post($"runs/{id}/pause");
        await station.UntilState(id, "paused");
        Assert.False(station.Truth(id).IsOn(Output.Load));

        await station.Post($"runs/{id}/continue");
        await station.UntilDraining(id);
        Assert.True(station.Truth(id).IsOn(Output.Load));
    }

    [Fact]
    public async Task Abort_ends_a_run_for_good_and_names_who_asked()
    {
        await using var station = await Open();
        var id = await station.Start(Order("drain", speed: 10));

        await station.Post($"runs/{id}/abort?by=Budi");

        var run = await station.UntilJudged(id);
        Assert.Equal(("aborted", "INCONCLUSIVE", "Aborted by Budi."),
            (run.Text("status"), run.Text("verdict"), run.Text("ending")));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await station.Post($"runs/{id}/resume")).Status);
    }

    [Fact]
    public async Task Stop_reaches_one_run_or_all_of_them()
    {
        await using var station = await Open();
        var ids = await Task.WhenAll(
            Enumerable.Range(1, 3).Select(number => station.Start(Order("drain", 10, $"SN-{number}"))));
        await Task.WhenAll(ids.Select(station.UntilDraining));

        await station.Post($"runs/{ids[0]}/stop");
        await station.UntilState(ids[0], "ended");
        Assert.Equal([false, true, true], ids.Select(id => station.Truth(id).IsAnySourceOn));

        Assert.Equal(2, (int?)(await station.Post("stop")).Body["stopping"]);
        await Task.WhenAll(ids.Select(id => station.UntilState(id, "ended")));
        Assert.DoesNotContain(ids, id => station.Truth(id).IsAnySourceOn);
    }

    [Fact]
    public async Task Closing_makes_every_rig_safe_and_the_run_is_resumed_after_a_restart()
    {
        await using var station = await Open();
        var id = await station.Start(Order("drain", speed: 10));
        await station.UntilDraining(id);

        Assert.Empty(await station.Server.Close(new("The end.")));
        Assert.False(station.Truth(id).IsAnySourceOn);
        Assert.Equal(HttpStatusCode.Conflict, (await station.Post("runs", Order("brief"))).Status);

        await station.Restart();
        Assert.Equal(id, Assert.Single((await station.Get("runs?resumable=true")).Items("runs")).Text("id"));
        Assert.Equal(HttpStatusCode.UnprocessableEntity,
            (await station.Post($"runs/{id}/resume", new { serial = "SN-9" })).Status);
        Assert.Equal(HttpStatusCode.Created, (await station.Post($"runs/{id}/resume", new { speed = 100_000 })).Status);
        Assert.Equal("completed", (await station.UntilJudged(id)).Text("status"));
    }

    [Fact]
    public async Task A_fault_of_the_program_in_one_run_ends_only_that_run()
    {
        var hosts = 0;
        await using var station = await Open(options => options with
        {
            AdaptHost = host =>
                ++hosts == 1 ? host : host with { OnEvent = _ => throw new InvalidOperationException("broken") },
        });

        var (sound, broken) =
            (await station.Start(Order("drain", 10)), await station.Start(Order("drain", 10, "SN-2")));

        Assert.Equal("broken", (await station.UntilState(broken, "ended")).Text("problem"));
        await station.UntilDraining(sound);
        Assert.NotEmpty(station.Faults);
        station.Faults.Clear();
    }
}
