using System.Net;
using TestBench.Lab.Files;
using TestBench.Lab.Rigs;
using static TestBench.Station.Tests.TestStation;

namespace TestBench.Station.Tests.Api;

public class StartTests
{
    [Fact]
    public async Task The_catalogue_has_the_labs_files_and_the_built_in_ones_in_the_language_asked_for()
    {
        await using var station = await Open();

        var titles = (await station.Get("catalog?language=id")).Items("procedures")
            .ToDictionary(one => one.Text("name"), one => one.Text("title"));

        Assert.Equal(("Singkat", "Jatuh"), (titles["brief"], titles["drop"]));
    }

    [Fact]
    public async Task The_check_gives_the_duration_and_when_a_person_is_needed_and_starts_nothing()
    {
        await using var station = await Open();

        var plan = (await station.Post("checks", Order("look"))).Body["plan"];

        Assert.Equal(180, (double?)plan?["duration_s"]);
        Assert.Equal(0, (double?)Assert.Single(plan.Items("visits"))["at_s"]);
        Assert.Empty((await station.Get("rigs")).Items("rigs"));
    }

    [Fact]
    public async Task A_fault_in_a_file_fails_the_check_with_its_place_and_leaves_the_rig_free()
    {
        await using var station = await Open();
        station.Folder.Write("procedures/wrong.yaml", "title: Wrong\nsteps:\n  - rest: 5 V\n");

        var (check, start) = (await station.Post("checks", Order("wrong")), await station.Post("runs", Order("wrong")));

        Assert.False((bool?)check.Body["ok"]);
        Assert.StartsWith("procedures/wrong.yaml:3:", check.Body.Items("errors")[0].ToString());
        Assert.Equal(HttpStatusCode.UnprocessableEntity, start.Status);
        Assert.Empty((await station.Get("rigs")).Items("rigs"));
    }

    [Theory]
    [InlineData("procedure", "procedures/brief.yaml")]
    [InlineData("pack", "../molina-24s")]
    [InlineData("rig", "no-such-rig")]
    [InlineData("standard", "")]
    [InlineData("serial", "  ")]
    [InlineData("serial", "two\nlines")]
    [InlineData("operator", "")]
    [InlineData("decision_rule", "lenient")]
    public async Task A_wrong_field_is_refused_by_name(string field, string value)
    {
        await using var station = await Open();
        var order = Order("brief");
        order[field] = value;

        var (status, body) = await station.Post("runs", order);

        Assert.Equal((HttpStatusCode.UnprocessableEntity, field), (status, body.Text("field")));
    }

    [Fact]
    public async Task A_rig_file_that_does_not_load_is_shown_with_its_fault()
    {
        await using var station = await Open();
        station.Folder.Write("rigs/broken.yaml", "title: Broken\ninstrumnts: {}\n");

        var rig = Assert.Single((await station.Get("rigs")).Items("rigs"));

        Assert.Equal("unusable", rig.Text("state"));
        Assert.Contains("rigs/broken.yaml:2:", rig.Text("problem"));
    }

    [Fact]
    public async Task A_rig_takes_one_run_and_its_failure_raises_a_hazard_and_leaves_other_runs_alone()
    {
        Action whileStarting = () => { };
        await using var station = await Open(options => options with
        {
            AdaptHost = host =>
            {
                whileStarting();
                return host;
            },
        });
        var order = Order("drain", speed: null, rig: "served");
        string id, other;
        using (ServedBench.Start(
            new ServeRequest("molina-24s", "rigs/served.yaml"), new FileCatalog(station.Folder.Path)))
        {
            (id, other) = (await station.Start(order), await station.Start(Order("drain", speed: 1, serial: "SN-2")));
            Assert.Equal(HttpStatusCode.Conflict, (await station.Post("runs", order)).Status);
            await station.UntilDraining(id);
        }

        var held = await station.Until($"runs/{id}", json => json.Text("state") == "paused");
        Assert.Equal("load", (string?)Assert.Single(held["progress"]!["may_be_live"]!.AsArray()));
        await station.Post($"runs/{id}/stop");

        var overview = await station.Until("rigs", json => json.Items("hazards").Count > 0);
        Assert.Contains("load", Assert.Single(overview.Items("hazards")).Text("text"));
        Assert.Equal("running", (await station.Get($"runs/{other}")).Text("state"));
        await station.Until($"runs/{id}", json => json.Text("state") == "ended");
        var hazardsWhileStarting = 0;
        whileStarting = () => hazardsWhileStarting = station.Get("rigs").Result.Items("hazards").Count;
        Assert.NotEqual(HttpStatusCode.Created, (await station.Post("runs", order)).Status);
        Assert.Equal(1, hazardsWhileStarting);
        Assert.StartsWith("served: NOT confirmed off", Assert.Single(await station.Server.Close(new("The end."))));
    }
}
