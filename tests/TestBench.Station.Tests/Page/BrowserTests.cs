using Microsoft.Playwright;
using TestBench.Simulation;
using UglyToad.PdfPig;
using static TestBench.Station.Tests.TestStation;

namespace TestBench.Station.Tests.Page;

public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    [FactNeeding(Need.Chromium)]
    public async Task A_technician_runs_a_drop_test_reloads_halfway_and_downloads_the_report()
    {
        await using var station = await Open();
        await using var tab = await chromium.Open(station, "");
        var page = tab.Page;

        await tab.Link("Start a training run").ClickAsync();
        await page.SelectOptionAsync("[name=pack]", "molina-24s");
        await page.SelectOptionAsync("[name=procedure]", "drop");
        await tab.Field("Speed").SelectOptionAsync("36000");
        await tab.Field("Serial number").FillAsync("DROP-7");
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.TypeAsync("Sari");
        await tab.Shows("td", "Unplug the pack");
        await tab.Field("I have read the check").CheckAsync();
        await tab.Button("Start the run").ClickAsync();

        string[] prompts = ["Take every", "bottom", "top", "front", "back", "left side", "right side", "connect every"];
        foreach (var text in prompts)
        {
            await tab.Shows(".prompt h2", text);
            if (text == "front")
            {
                await page.ReloadAsync();
                await tab.Shows(".prompt h2", text);
            }

            await tab.Button("Done").ClickAsync();
        }

        await tab.Shows(".prompt h2", "Inspect the pack");
        foreach (var question in await page.Locator(".prompt fieldset").AllAsync())
        {
            await question.GetByLabel((await question.InnerTextAsync()).Contains("sound") ? "Yes" : "No").CheckAsync();
        }

        await tab.Field("Notes").FillAsync("Scratched corner");
        await page.ReloadAsync();
        await tab.Field("A photo")
            .SetInputFilesAsync(new FilePayload { Name = "pack.png", MimeType = "image/png", Buffer = Photos.Png });
        await tab.Button("Record the answers").ClickAsync();

        await tab.Shows(".outcome .badge", "PASS");
        var download = await page.RunAndWaitForDownloadAsync(() => tab.Link("Report (PDF)").ClickAsync());
        using var pdf = PdfDocument.Open(await download.PathAsync());
        var report = string.Concat(pdf.GetPages().Select(one => one.Text));
        Assert.All(
            new[] { "DROP-7", "PASS", "SIMULATED", "Sari", "Scratched corner" }, text => Assert.Contains(text, report));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Stop_switches_the_outputs_off_with_one_press_and_the_run_can_be_resumed()
    {
        await using var station = await Open();
        var (id, other) = (await station.Start(Order("drain", 1)), await station.Start(Order("drain", 1, "SN-2")));
        await using var tab = await chromium.Open(station, $"runs/{id}", width: 768);
        await tab.Shows(".tile .value", "−");
        await Task.WhenAll(station.UntilDraining(id), station.UntilDraining(other));
        var truth = station.Truth(id);
        Assert.True(truth.IsOn(Output.Load));

        await tab.Page.Locator(".log").ScrollIntoViewIfNeededAsync();
        var stop = await tab.Page.Locator("#stop").BoundingBoxAsync();
        Assert.InRange(stop?.Y ?? -1, 0, 20);
        await tab.Page.ClickAsync("#stop");

        await tab.Shows(".outcome", "STOP was pressed");
        Assert.DoesNotContain(Enum.GetValues<Output>().Where(output => output != Output.Chamber), truth.IsOn);
        Assert.True(station.Truth(other).IsOn(Output.Load));
        await tab.Field("Speed").SelectOptionAsync("10");
        await tab.Button("Resume").ClickAsync();
        await tab.Shows(".run-heading .badge", "Running");
    }

    [FactNeeding(Need.Chromium)]
    public async Task By_keyboard_and_in_Indonesian_a_prompt_is_answered_and_markup_stays_text()
    {
        await using var station = await Open();
        await station.Start(Order("look", serial: "<img src=x>"));
        await using var tab = await chromium.Open(station, "history");

        await tab.Button("Bahasa Indonesia").ClickAsync();
        await tab.Shows("h2", "<img src=x>");
        await tab.Page.Locator("#calls").GetByText("Bangku latihan 1").PressAsync("Enter");
        await tab.Shows(".prompt h2:focus", "Look at the <b>pack</b>.");
        await tab.Page.Keyboard.PressAsync("Tab");
        foreach (var typed in new[] { "2,5", "k", " ", "", "" })
        {
            await tab.Page.Keyboard.TypeAsync(typed);
            await tab.Page.Keyboard.PressAsync("Tab");
        }

        await tab.Page.Keyboard.TypeAsync("Budi\n");

        await tab.Shows(".outcome .badge", "GAGAL");
        await tab.Shows(".log", "Budi");
        Assert.Equal(0, await tab.Page.Locator("main img, main b").CountAsync());
    }

    [FactNeeding(Need.Chromium)]
    public async Task Closing_the_browser_leaves_the_run_alone_and_a_lost_station_strikes_the_values_out()
    {
        await using var station = await Open();
        var id = await station.Start(Order("drain", 1));
        await using (var first = await chromium.Open(station, $"runs/{id}"))
        {
            await first.Shows(".run-heading .badge", "Running");
        }

        await using var tab = await chromium.Open(station, $"runs/{id}");
        await tab.Shows(".run-heading .badge", "Running");
        await tab.Page.Context.SetOfflineAsync(true);

        await tab.Shows("#alerts", "The values shown are old");
        var value = tab.Page.Locator(".tile .value").First;
        Assert.Equal(
            "line-through", await value.EvaluateAsync<string>("value => getComputedStyle(value).textDecorationLine"));
        await tab.Page.ClickAsync("#stop");
        await tab.Shows("#alerts", "STOP did not reach the station");
    }

    [FactNeeding(Need.Chromium)]
    public async Task An_output_that_may_be_live_is_on_every_page_until_someone_signs_for_it()
    {
        await using var station = await Open();
        (await History.Unfinished.BeginOnRealRig(station)).Dispose();
        await station.Restart();
        await using var tab = await chromium.Open(station, "");

        foreach (var name in new[] { "Start", "History", "Overview" })
        {
            await tab.Link(name).ClickAsync();
            await tab.Shows("nav [aria-current]", name);
            await tab.Shows(".alert.danger", "outputs may be LIVE on bay-1");
        }

        await tab.Page.GetByLabel("Operator").FillAsync("Sari");
        await tab.Button("I have checked: all is off").ClickAsync();
        await tab.Page.Locator(".alert.danger").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        Assert.Empty((await station.Get("rigs")).Items("hazards"));
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_station_with_a_token_asks_for_it_once()
    {
        await using var station = await Open(options => options with { Token = "a-token-only-for-this-test" });
        await using var tab = await chromium.Open(station, "");

        await tab.Field("Token").FillAsync("another");
        await tab.Button("Sign in").ClickAsync();
        await tab.Shows(".error", "wrong");
        await tab.Field("Token").FillAsync("a-token-only-for-this-test");
        await tab.Button("Sign in").ClickAsync();

        await tab.Shows(".rig", "Training bench");
    }
}
