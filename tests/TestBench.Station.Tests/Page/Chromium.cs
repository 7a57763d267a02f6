using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace TestBench.Station.Tests.Page;

/// <summary>The system's Chromium, started when a test first needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const float PatienceMilliseconds = 120_000;

    private IPlaywright? playwright;
    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    internal async Task<Tab> Open(TestStation station, string route, int width = 1280)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Peers.Find("chromium") });
        var page = await browser.NewPageAsync(
            new() { ViewportSize = new() { Width = width, Height = 800 }, Locale = "en-GB" });
        page.SetDefaultTimeout(PatienceMilliseconds);
        var tab = new Tab(page, station.Server.Address);
        await page.GotoAsync($"{station.Server.Address}#/{route}");
        return tab;
    }
}

/// <summary>
/// A page that fails its test if a script throws, the security policy is broken, or it asks another host.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> complaints = [];

    public Tab(IPage page, Uri station)
    {
        Page = page;
        page.PageError += (_, error) => complaints.Enqueue(error);
        page.Console += (_, message) => ComplainIf(message.Type == "error"
            && !message.Text.StartsWith("Failed to load", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) => ComplainIf(!station.IsBaseOf(new Uri(request.Url)), request.Url);
    }

    public IPage Page { get; }

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Field(string label) => Page.Locator("main").GetByLabel(label).First;

    public Task Shows(string selector, string text) =>
        Page.Locator(selector, new() { HasText = text }).First.WaitForAsync();

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(complaints);
    }

    private void ComplainIf(bool isWrong, string complaint)
    {
        if (isWrong)
        {
            complaints.Enqueue(complaint);
        }
    }
}
