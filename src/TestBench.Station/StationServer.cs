using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Station.Api;
using TestBench.Station.History;
using TestBench.Station.Runs;
using TestBench.Station.Web;

namespace TestBench.Station;

/// <summary>The station's page and API. Runs belong to it, not to any browser.</summary>
public sealed class StationServer : IAsyncDisposable
{
    private const int LargestRequest = 64 * 1024;

    private readonly WebApplication web;
    private readonly Archive archive;
    private readonly Workshop workshop = new();

    private StationServer(StationOptions options)
    {
        var gate = new Gate(options);
        web = Build(options);
        archive = new Archive(options.ReportFolder, options.OnFault);
        Floor = new Floor(options, archive);
        var shelf = new Shelf(options.WorkingFolder);
        web.Use(new Refusals(options.OnFault).Answer);
        web.Use(gate.Admit);
        web.UseRouting();
        PageAssets.Map(web);
        var api = web.MapGroup(Gate.ApiPath);
        api.MapPost(Gate.SignInPath, gate.SignIn);
        new RigEndpoints(Floor, shelf, new Hazards(Floor, archive)).Map(api);
        new StartEndpoints(Floor, shelf, archive, options).Map(api);
        new RunEndpoints(Floor, archive, workshop).Map(api);
        new RecordEndpoints(Floor, archive).Map(api);
        new HistoryEndpoints(Floor, archive, workshop, options).Map(api);
    }

    public Uri Address => new(web.Urls.First());

    internal Floor Floor { get; }

    /// <exception cref="InputException">The address needs a token, or cannot be listened on.</exception>
    public static async Task<StationServer> Start(StationOptions options)
    {
        var station = new StationServer(options);
        try
        {
            await station.web.StartAsync();
            return station;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await station.DisposeAsync();
            throw new InputException(
                new SourcePlace(new IPEndPoint(options.Address, options.Port).ToString()),
                $"the station cannot listen here ({error.GetBaseException().Message})",
                "stop the program that does, or give another --port");
        }
    }

    /// <summary>Interrupts every run at once and refuses new ones. The page is served until disposal.</summary>
    /// <returns>Once every run has ended: for each rig whose safe state is not confirmed, what may be live.</returns>
    public Task<IReadOnlyList<string>> Close(LocalText why) => Floor.Close(why);

    public async ValueTask DisposeAsync()
    {
        await Close(new LocalText("The station was shut down.", "Stasiun dimatikan."));
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        await web.StopAsync(patience.Token);
        await web.DisposeAsync();
        archive.Dispose();
        workshop.Dispose();
    }

    // The empty builder reads no settings file or variable, so nothing but the options can widen the address.
    private static WebApplication Build(StationOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestRequest;
            kestrel.Listen(options.Address, options.Port);
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, OwnersLifetime>();
        return builder.Build();
    }

    /// <summary>Leaves signals to the station's owner, which must make the rigs safe first.</summary>
    private sealed class OwnersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
