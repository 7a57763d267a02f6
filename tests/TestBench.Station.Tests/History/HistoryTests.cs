using System.Net;
using Microsoft.Data.Sqlite;
using TestBench.Records.Runs;
using UglyToad.PdfPig;
using static TestBench.Station.Tests.TestStation;

namespace TestBench.Station.Tests.History;

public class HistoryTests
{
    [Fact]
    public async Task Runs_are_found_by_serial_number_and_give_a_dossier_and_every_file_that_they_list()
    {
        await using var station = await Open();
        const string Serial = "../A#1 %2F?";
        var ids = await Task.WhenAll(
            new[] { Serial, Serial, "B-2" }.Select(serial => station.Start(Order("brief", serial: serial))));
        await Task.WhenAll(ids.Select(station.UntilJudged));

        var dossier = await station.Post("dossiers?language=id", new { runs = ids[..2] });
        var history = await station.Get("runs?serial=a%231");

        Assert.Equal([(Serial, "PASS"), (Serial, "PASS")],
            history.Items("runs").Select(run => (run.Text("serial"), run.Text("verdict"))));
        Assert.Equal(dossier.Body.Text("url"), Assert.Single(history.Items("dossiers")).Text("url"));
        using var pdf = PdfDocument.Open(await station.Client.GetByteArrayAsync(dossier.Body.Text("url")));
        Assert.Contains("LULUS", string.Concat(pdf.GetPages().Select(page => page.Text)));
        foreach (var name in new[] { "report", "record", "log", "csv", "parquet", "junit" })
        {
            Assert.NotEmpty(await station.Client.GetByteArrayAsync(history.Items("runs")[0]["files"].Text(name)));
        }
    }

    [Fact]
    public async Task A_verdict_is_known_at_once_after_a_restart_and_is_made_again_if_its_cache_is_spoilt()
    {
        await using var station = await Open();
        var id = await station.Start(Order("brief"));
        await station.UntilJudged(id);
        var cache = station.Folder[$"reports/.station/{id}.json"];
        var written = File.GetLastWriteTimeUtc(cache);

        await station.Restart();
        Assert.Equal("PASS", (await station.Get($"runs/{id}"))["result"].Text("verdict"));
        Assert.Equal(written, File.GetLastWriteTimeUtc(cache));

        await station.Restart(() => File.WriteAllText(cache, "{\"Entry\":"));
        Assert.Equal("PASS", (await station.UntilJudged(id))["result"].Text("verdict"));
    }

    [Fact]
    public async Task A_record_that_was_changed_loses_its_verdict_and_its_report()
    {
        await using var station = await Open();
        var id = await station.Start(Order("brief"));
        await station.UntilJudged(id);

        using (var file = new SqliteConnection($"Data Source={station.RecordPath()};Pooling=False"))
        {
            file.Open();
            using var change = file.CreateCommand();
            change.CommandText = "UPDATE entries SET info = CAST(replace(info, 'Sari', 'Budi') AS BLOB)";
            change.ExecuteNonQuery();
        }

        var run = await station.Until($"runs/{id}", json => json["problem"] is not null);
        Assert.Equal((null, null, null), (run["verdict"], run["result"], run["files"]?["report"]));
        Assert.Equal(
            HttpStatusCode.UnprocessableEntity, (await station.Post("dossiers", new { runs = new[] { id } })).Status);
    }

    [Fact]
    public async Task The_event_log_is_given_a_page_at_a_time()
    {
        await using var station = await Open();
        var id = await station.Start(Order("brief"));
        await station.UntilJudged(id);
        using var record = RecordReader.Open(station.RecordPath());
        var all = record.Events.Select((happened, number) => $"{number} {happened.Text}").ToList();
        async Task<IEnumerable<string>> Page(string query) => (await station.Get($"runs/{id}/events?{query}"))
            .Items("events")
            .Select(one => $"{one.Text("number")} {one.Text("text")}");

        Assert.Equal(all[^3..], await Page("count=3"));
        Assert.Equal(all[2..5], await Page("count=3&before=5"));
        Assert.Empty(await Page("before=0"));
    }

    [Fact]
    public async Task A_file_that_is_no_record_is_listed_with_its_problem()
    {
        await using var station = await Open();
        station.Folder.Write("reports/SN-1/stray.tbrun", "not a record");

        var run = Assert.Single((await station.Get("runs")).Items("runs"));

        Assert.Contains("stray.tbrun", run.Text("problem"));
        Assert.False((bool?)run["resumable"]);
    }

    [Fact]
    public async Task A_real_rig_whose_process_died_is_a_hazard_until_a_named_person_has_checked_it()
    {
        await using var station = await Open();
        using (await Unfinished.BeginOnRealRig(station))
        {
            Assert.Equal("elsewhere", (await station.Get("runs?serial=REAL")).Items("runs").Single().Text("state"));
            Assert.Empty((await station.Get("rigs")).Items("hazards"));
        }

        await station.Restart();
        var overview = await station.Until("rigs", json => json.Items("hazards").Count > 0);
        var path = $"runs/{overview.Items("hazards").Single().Text("run")}/checked-safe";
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await station.Post(path)).Status);
        Assert.Equal(HttpStatusCode.OK, (await station.Post($"{path}?by=Sari")).Status);

        await station.Restart();
        await station.Get("runs");
        Assert.Empty((await station.Get("rigs")).Items("hazards"));
        Assert.Contains("Sari", File.ReadAllText(station.Folder["reports/REAL/died.checked.txt"]));
    }
}
