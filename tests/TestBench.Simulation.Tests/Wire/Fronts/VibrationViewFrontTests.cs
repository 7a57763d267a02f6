using System.Net;
using System.Text.Json.Nodes;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class VibrationViewFrontTests : IDisposable
{
    private static readonly ShockProgram Shocks = new("shock", "+X", 490.3325, 0.006, 3);

    private readonly Wired wired = new();
    private readonly HttpClient http;

    public VibrationViewFrontTests()
    {
        wired.Bench.Prepare([Shocks]);
        http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"http://127.0.0.1:{wired.Bench.PortOf(InstrumentNames.Shaker)}/api/v1/"),
        };
    }

    public void Dispose()
    {
        http.Dispose();
        wired.Dispose();
    }

    [Fact]
    public void A_prepared_profile_runs_to_its_end()
    {
        Call(HttpMethod.Post, "runtest?filename=shock-%2BX.vkp", HttpStatusCode.OK);
        Assert.True((bool?)Get("isrunning"));
        Assert.Equal(50, (double)Get("control")[0]!, 6);

        wired.Wait(60);

        Assert.False((bool?)Get("isrunning"));
        Assert.False((bool?)Get("isaborted"));
        Assert.Equal(["shaker on", "shaker off"], wired.Log);
    }

    [Theory]
    [InlineData("GET", "runtest?filename=shock-%2BX.vkp", HttpStatusCode.MethodNotAllowed)]
    [InlineData("POST", "runtest?filename=shock-+X.vkp", HttpStatusCode.InternalServerError)]
    [InlineData("POST", "starttest", HttpStatusCode.InternalServerError)]
    [InlineData("GET", "running", HttpStatusCode.NotFound)]
    public void A_wrong_request_gets_an_error_object_and_starts_nothing(
        string method, string route, HttpStatusCode status)
    {
        var body = Call(new HttpMethod(method), route, status);

        Assert.False((bool?)body["success"]);
        Assert.NotNull(body["error"]?["message"]);
        Assert.False(wired.Truth.IsOn(Output.Shaker));
    }

    [Fact]
    public void Two_programmes_cannot_share_a_profile_file()
    {
        var refusal = Assert.Throws<InputException>(() => wired.Bench.Prepare([Shocks, Shocks with { Pulses = 4 }]));

        Assert.StartsWith("shock-+X.vkp", refusal.Message);
    }

    private JsonNode Get(string route) => Call(HttpMethod.Get, route, HttpStatusCode.OK)["data"]!["result"]!;

    private JsonNode Call(HttpMethod method, string route, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(method, route);
        using var response = http.Send(request);
        Assert.Equal(expected, response.StatusCode);
        return JsonNode.Parse(response.Content.ReadAsStream())!;
    }
}
